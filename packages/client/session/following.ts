import type { Change, CommandJson, Game, GameEvent, MatchInfo, View } from 'tilewright/engine';
import { Codec, FrameReader, LegalListReader, unpackUpdate, type PackedUpdate, type Welcome } from '#engine';
import { Forecast } from './forecast.js';
import { NO_CHANGE } from './session.js';

/** A match as the server has told it, from one welcome until the next. It knows no socket. */
export class Following {
  readonly epoch: string;
  readonly forecast: Forecast;
  info: MatchInfo;
  seq: number;
  /** The seat's legal commands, or null if they are too many to list. */
  listed: CommandJson[] | null = [];
  private readonly codec: Codec;
  private readonly lists: LegalListReader;
  /** Only in real time. */
  private readonly frames: FrameReader | undefined;

  /** A welcome without a view goes on from the one `before`. */
  constructor({ version, epoch, info, words, view }: Welcome, games: readonly Game[], before: Following | undefined) {
    const codec = (this.codec = new Codec(words));
    const game = games.find((each) => each.name === info.game && each.version === version);
    const forecast = view === undefined ? before?.forecast : new Forecast(codec.unpack(view) as unknown as View, game);
    if (!forecast) throw new Error("The server's first welcome has no view.");
    this.epoch = epoch;
    this.forecast = forecast;
    this.info = info;
    this.seq = info.seq;
    this.lists = new LegalListReader(codec, forecast.view.map.width);
    this.frames = info.pace ? new FrameReader(codec, forecast.view) : undefined;
  }

  /** Applies the updates that were missed while the connection was down. */
  catchUp(missed: readonly PackedUpdate[]): Change[] {
    // An unanswered command may or may not be in what the server has just sent, so none is predicted any longer.
    return [NO_CHANGE, ...missed.map((update) => this.unpack(update))].map((change) =>
      this.forecast.confirm(change, 'all'),
    );
  }

  eventsAfter(heard: number, updates: readonly PackedUpdate[]): GameEvent[] {
    return updates.map((update) => this.unpack(update)).flatMap(({ seq, events }) => (seq > heard ? events : []));
  }

  /** Gives the change to show, or nothing if the update is not the next. */
  readUpdate(update: PackedUpdate, answered: 'none' | 'first'): Change | undefined {
    const change = this.unpack(update);
    return change.seq === this.seq + 1 ? this.confirm(change, answered) : undefined;
  }

  readFrame(frame: ArrayBuffer | Uint8Array): Change | undefined {
    const change = this.frames?.read(frame);
    return change && this.confirm(change, 'none');
  }

  readLegal(legal: string | undefined): void {
    this.listed = legal === undefined ? [] : this.lists.read(legal);
  }

  private unpack(update: PackedUpdate): ReturnType<typeof unpackUpdate> {
    return unpackUpdate(this.codec, update);
  }

  private confirm(change: Change & { readonly seq: number }, answered: 'none' | 'first'): Change {
    const shown = this.forecast.confirm(change, answered);
    const { turn, outcome } = this.forecast.confirmed;
    const seq = (this.seq = change.seq);
    this.info = { ...this.info, seq, active: turn.active, outcome, status: outcome ? 'finished' : 'running' };
    return shown;
  }
}
