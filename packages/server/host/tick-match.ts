import type { Change, Eyes, Match, TimedCommand } from 'tilewright/engine';
import { FrameWriter, type Codec, type Welcome } from '#engine';

/** A repeat of one of so many last commands is known without asking the database. */
const RECENT_COMMANDS = 256;

/** The changes of one view, which all clients that have it share. */
interface Feed {
  readonly writer: FrameWriter;
  readonly waiting: Change[];
  stop(): void;
}

/** A match in real time in memory. It makes patches only for the views that someone has. */
export class TickMatch {
  /** The tick of the latest stored keyframe. */
  keyframeTick: number;
  /** Whether that is known to hold the match as it stands. */
  isKeyframed = false;
  private readonly feeds = new Map<number | null, Feed>();
  private readonly recent = new Map<string, number>();
  /** Every command after this seq is in `recent`, if it has an id. */
  private knownFrom = Infinity;
  private step: TimedCommand | undefined;

  constructor(
    readonly match: Match,
    readonly codec: Codec,
    private readonly spectators: Eyes,
  ) {
    this.keyframeTick = match.tick;
    match.record(({ seat, command }) => (this.step = { tick: match.tick, seat, command }));
  }

  /** The command that has just run. */
  get lastStep(): TimedCommand {
    if (!this.step) throw new Error('No command has run.');
    return this.step;
  }

  /** A returning client gets its whole view too: it is small beside the ticks that even a short gap misses. */
  catchUp(seat: number | null): Pick<Welcome, 'view'> {
    const eyes = seat ?? this.spectators;
    const view = this.match.view(eyes);
    if (!this.feeds.has(seat)) {
      const waiting: Change[] = [];
      const stop = this.match.watch(eyes, (change) => waiting.push(change));
      this.feeds.set(seat, { writer: new FrameWriter(this.codec, view), waiting, stop });
    }
    return { view: this.codec.pack(view) };
  }

  /** Notes that the last command is stored. */
  commit(seq: number, commandId: string | null): void {
    this.isKeyframed = false;
    this.knownFrom = Math.min(this.knownFrom, seq - 1);
    if (commandId !== null) this.recent.set(commandId, seq);
    for (const [oldest, itsSeq] of this.recent) {
      if (this.recent.size <= RECENT_COMMANDS) break;
      this.recent.delete(oldest);
      this.knownFrom = itsSeq;
    }
  }

  /**
   * For each of the seats that are there, what has changed since the last call. Another seat's command that changes
   * nothing in a view makes no frame.
   */
  takeFrames(
    seq: number,
    present: ReadonlySet<number | null>,
    sender?: number | null,
  ): Map<number | null, Uint8Array[]> {
    const frames = new Map<number | null, Uint8Array[]>();
    for (const [seat, { writer, waiting, stop }] of this.feeds) {
      const changes = waiting
        .splice(0)
        .filter(({ patch, events }) => seat === sender || patch.length + events.length > 0);
      if (present.has(seat))
        frames.set(
          seat,
          changes.map((change) => writer.write(seq, change)),
        );
      else if (this.feeds.delete(seat)) stop();
    }
    return frames;
  }

  remembers(since: number): boolean {
    return since >= this.knownFrom;
  }

  seqOf(commandId: string): number | undefined {
    return this.recent.get(commandId);
  }
}
