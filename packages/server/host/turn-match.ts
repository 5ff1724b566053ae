import type { Change, Eyes, Match, Step } from 'tilewright/engine';
import { packUpdate, type Codec, type PackedUpdate, type Welcome } from '#engine';

/** How many commands back a returning client is sent what it missed, rather than a whole view. */
const RECENT_STEPS = 32;

/** A stored command, as each viewer is told of it. */
export class Told {
  constructor(
    readonly seq: number,
    readonly commandId: string | null,
    /** One for all, or one for each seat and then the spectators'. */
    private readonly packed: PackedUpdate | readonly PackedUpdate[],
  ) {}

  for(seat: number | null): PackedUpdate {
    return typeof this.packed === 'string' ? this.packed : this.packed[seat ?? this.packed.length - 1];
  }
}

/** A match in turns in memory, with what its last commands told each viewer. */
export class TurnMatch {
  private readonly recent: Told[] = [];
  private changes: Change[] = [];
  private step: Step | undefined;

  constructor(
    readonly match: Match,
    readonly codec: Codec,
    private readonly spectators: Eyes,
    /** The seq of the latest stored snapshot. */
    public snapshotSeq: number,
  ) {
    match.record((step) => (this.step = step));
    for (let seat = 0; seat <= match.seatCount; seat++) {
      match.watch(seat < match.seatCount ? seat : spectators, (change) => (this.changes[seat] = change));
    }
  }

  /** What the command that has just run did. */
  get lastStep(): Step {
    if (!this.step) throw new Error('No command has run.');
    return this.step;
  }

  /** Notes that the last command is stored. */
  commit(seq: number, commandId: string | null): Told {
    const { changes, codec } = this;
    const [first] = changes;
    const isSameForAll = changes.every(({ patch, events }) => patch === first.patch && events === first.events);
    const told = new Told(
      seq,
      commandId,
      isSameForAll ? packUpdate(codec, seq, first) : changes.map((change) => packUpdate(codec, seq, change)),
    );
    if (this.recent.push(told) > RECENT_STEPS) this.recent.shift();
    this.changes = [];
    this.step = undefined;
    return told;
  }

  /** What a client that has the match up to `since` has missed, where that is known; else its view. */
  catchUp(seat: number | null, seq: number, since?: number): Pick<Welcome, 'view' | 'recent' | 'missed'> {
    const told = this.recent.map((each) => each.for(seat));
    if (since !== undefined && this.remembers(since, seq)) return { missed: told.slice(told.length - (seq - since)) };
    return { view: this.codec.pack(this.match.view(seat ?? this.spectators)), recent: told };
  }

  /** Whether all the commands after `since` are among the recent ones. */
  remembers(since: number, seq: number): boolean {
    return since <= seq && seq - since <= this.recent.length;
  }

  seqOf(commandId: string): number | undefined {
    return this.recent.find((told) => told.commandId === commandId)?.seq;
  }
}
