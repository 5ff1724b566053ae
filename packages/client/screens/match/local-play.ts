import type { VNode } from 'preact';
import { loadMatch, type Match, type Save } from 'tilewright/engine';
import type { Recording } from '#engine';
import { lookOnMap } from '../../renderers/map-art/with-map-art.js';
import type { Look } from '../../scene/look.js';
import { faultOf, Faults } from '../../session/faults.js';
import { HotSeatSession } from '../../session/hot-seat.js';
import { Listeners } from '../../session/listeners.js';
import type { LocalBots } from '../../session/local-bots.js';
import { LocalSession } from '../../session/local-session.js';
import { toSave, type HotSeatSave, type StoredHotSeat } from '../../storage/hot-seat-saves.js';
import { openRecording } from '../../storage/recordings.js';
import { openHotSeatTable } from '../../table/hot-seat-table.js';
import type { LogLine } from '../../table/log.js';
import { openTickTable } from '../../table/open-table.js';
import type { Table } from '../../table/table.js';
import { Keeper, keepStored } from './keeper.js';

/** Whoever runs the match for now: its players, or the inspector. */
export interface Runner {
  readonly table: Table;
  /** In turns. */
  readonly bots?: LocalBots;
  /** The inspector's. */
  readonly panel?: VNode;
  save(): Save | Promise<Save>;
  /** The player's seat and log, to be stored and handed on. */
  kept(): { readonly seat: number | undefined; readonly log: readonly LogLine[] };
  close(): void;
}

/** A match on this device, with its recording and its place in the browser's storage. */
export class LocalPlay {
  readonly look: Look;
  readonly recording: Recording;
  readonly faults = new Faults();
  readonly keeper: Keeper;
  private current: { readonly runner: Runner; stopStoring(): void } | undefined;
  private isSwitching = false;
  private isClosed = false;
  private readonly listeners = new Listeners<[]>();

  private constructor(
    id: string,
    readonly hotSeat: StoredHotSeat,
    readonly worker: (() => Worker) | undefined,
  ) {
    this.look = lookOnMap(hotSeat.look, hotSeat.map);
    this.recording = openRecording(id, hotSeat);
    this.keeper = new Keeper(id, this.recording, () => this.listeners.notify());
  }

  static async open(id: string, hotSeat: StoredHotSeat, worker?: () => Worker): Promise<LocalPlay> {
    const play = new LocalPlay(id, hotSeat, worker);
    const { match, log, seat } = hotSeat;
    const runner = await play.seatPlayers(match, { seat, log }).catch((error: unknown) => {
      play.close();
      throw error;
    });
    const isNew = match.game.turns.realTime ? match.tick === 0 : log.length === 0 && match.turn.number === 1;
    if (isNew) runner.table.programme.open();
    // One in real time that is taken up again waits until its player has got their bearings.
    if (isNew && play.look.stagecraft) runner.table.setBookend('opening');
    else if (isNew) runner.table.programme.resumeAfter();
    play.show(runner);
    return play;
  }

  get runner(): Runner {
    if (!this.current) throw new Error('The match is not open.');
    return this.current.runner;
  }

  subscribe(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  withExtras(save: Save): HotSeatSave {
    return toSave(save, { ...this.hotSeat, ...this.runner.kept() });
  }

  /** Hands the match from its players to the inspector, or back. It moves by its save, and waits meanwhile. */
  async toggleInspector(): Promise<void> {
    if (this.isSwitching || this.runner.table.isAway) return;
    this.isSwitching = true;
    try {
      const inspector = this.runner.panel ? undefined : await import('../inspector/open-inspector.js');
      const before = this.runner;
      await before.table.session.setPace?.({ paused: true });
      const save = await before.save();
      if (this.isClosed) return;
      const [match, kept] = [loadMatch(this.look.game, save), before.kept()];
      this.keeper.store(this.withExtras(save));
      const runner = inspector?.openInspector(this, match, kept) ?? (await this.seatPlayers(match, kept));
      this.show(runner);
      before.close();
    } catch (error) {
      this.runner.table.warn(`The inspector failed. ${String(error)}`);
    } finally {
      this.isSwitching = false;
    }
  }

  /** Puts a runner's table on the screen, in place of the one before. */
  show(runner: Runner): void {
    if (this.isClosed) return runner.close();
    const { current } = this;
    const { table } = runner;
    current?.stopStoring();
    if (this.look.game.turns.realTime) table.opensAt = current?.runner.table.outlook;
    const store = (save: Save): void => this.keeper.store(this.withExtras(save));
    this.current = { runner, stopStoring: keepStored(table.session, () => runner.save(), store) };
    this.listeners.notify();
  }

  close(): void {
    this.isClosed = true;
    this.current?.stopStoring();
    this.current?.runner.close();
    this.keeper.close();
    this.listeners.clear();
  }

  private async seatPlayers(match: Match, { seat, log }: ReturnType<Runner['kept']>): Promise<Runner> {
    const { look, recording, faults, worker } = this;
    const runnerOf = (table: Table, save: Runner['save'], stop?: () => void): Runner => ({
      table: table.withCutscenes(),
      save,
      kept: () => ({ seat: table.session.view.seat ?? undefined, log: table.logToKeep }),
      close: () => (stop?.(), table.close()),
    });
    if (look.game.turns.realTime) {
      const onFault = faults.add.bind(faults);
      const session = await LocalSession.open(look.game, match.save(), { seat, worker, recording, onFault });
      return runnerOf(openTickTable(session, look, log), () => session.save());
    }
    const stop = recording.follow(match);
    const onFailure = (error: unknown): void => faults.add(faultOf(error, recording.last));
    const session = new HotSeatSession(match, { bots: this.hotSeat.bots, seat, worker, onFailure });
    const isAnothers = look.game.schema.hasSecrets && seat !== undefined && seat !== session.view.seat;
    return {
      ...runnerOf(openHotSeatTable(session, look, isAnothers ? [] : log), () => match.save(), stop),
      bots: session.bots,
    };
  }
}
