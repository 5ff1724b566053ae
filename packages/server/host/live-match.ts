import { packUpdate, type Change, type Codec, type Match, type PackedUpdate, type Step } from 'tilewright/engine';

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

/** A match in memory, with what its last commands told each viewer. */
export class LiveMatch {
  readonly recent: Told[] = [];
  private changes: Change[] = [];
  private step: Step | undefined;

  constructor(
    readonly match: Match,
    readonly codec: Codec,
    /** The seq of the latest stored snapshot. */
    public snapshotSeq: number,
  ) {
    match.record((step) => (this.step = step));
    for (let seat = 0; seat <= match.seatCount; seat++) {
      match.watch(seat < match.seatCount ? seat : null, (change) => (this.changes[seat] = change));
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

  /** The commands after `since`, if all of them are remembered. */
  toldSince(since: number, seq: number): Told[] | undefined {
    const count = seq - since;
    return count >= 0 && count <= this.recent.length ? this.recent.slice(this.recent.length - count) : undefined;
  }

  seqOf(commandId: string): number | undefined {
    return this.recent.find((told) => told.commandId === commandId)?.seq;
  }
}
