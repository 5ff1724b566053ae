import {
  applyPatch,
  Perspective,
  type Change,
  type CommandJson,
  type PaceInfo,
  type PaceRequest,
  type View,
} from 'tilewright/engine';
import { refusal, type Viewer } from '#engine';
import { thrownBy } from '../session/faults.js';
import { Listeners } from '../session/listeners.js';
import { NO_CHANGE, type Listener, type PaceResult, type SendResult, type Session } from '../session/session.js';
import type { Inspection } from './inspection.js';

/** `'turn'` is whichever person is to act. */
export type InspectorEyes = Viewer | 'turn';

/** What an inspection shows, through one pair of eyes. It takes a person's commands, and only in the present. */
export class InspectedSession implements Session {
  view: View;
  /** A table may send something as it opens, and merely looking must not change the match. */
  takesCommands = false;
  private viewer: Viewer;
  private stopWatching: () => void;
  private readonly stops: (() => void)[];
  private readonly listeners = new Listeners<Parameters<Listener>>();

  constructor(
    private readonly inspection: Inspection,
    readonly eyes: InspectorEyes,
  ) {
    this.viewer = this.viewerNow(inspection.options.seat ?? inspection.people[0]);
    this.view = inspection.probe.view(this.viewer);
    this.stopWatching = inspection.probe.watch(this.viewer, this.follow);
    let { isPlaying, speed } = inspection;
    this.stops = [
      inspection.jumps.add(() => this.look()),
      inspection.news.add(() => {
        if (!this.pace || (isPlaying === inspection.isPlaying && speed === inspection.speed)) return;
        ({ isPlaying, speed } = inspection);
        this.listeners.notify(this.view, NO_CHANGE);
      }),
    ];
  }

  get canAct(): boolean {
    const { isInPast, people } = this.inspection;
    return this.takesCommands && !isInPast && people.some((seat) => seat === this.viewer);
  }

  get pace(): PaceInfo | undefined {
    const { match, isPlaying, speed } = this.inspection;
    const pausedBy = isPlaying ? null : this.view.seat;
    return match.game.turns.realTime && { running: isPlaying, pausedBy, awaited: [], speed, speedFixed: false };
  }

  setPace(request: PaceRequest): Promise<PaceResult> {
    this.inspection.setPace(request);
    return Promise.resolve({ ok: true });
  }

  legalCommands(): CommandJson[] {
    return this.canAct && !this.pace ? new Perspective(this.inspection.match.game, this.view).legalCommands() : [];
  }

  send(command: CommandJson): Promise<SendResult> {
    const { inspection, viewer } = this;
    if (inspection.isInPast)
      return Promise.resolve(refusal('unavailable', 'This is the past. Go to the present, or play on from here.'));
    if (!this.canAct || typeof viewer !== 'number')
      return Promise.resolve(refusal('spectator', "Look through a player's eyes to give commands."));
    const result = inspection.match.submit(viewer, command);
    thrownBy(result).forEach(inspection.fail);
    return Promise.resolve(result.ok ? { ok: true, seq: inspection.options.recording.seq } : result);
  }

  subscribe(listener: Listener): () => void {
    return this.listeners.add(listener);
  }

  close(): void {
    this.takesCommands = false;
    for (const stop of [this.stopWatching, ...this.stops]) stop();
    this.listeners.clear();
  }

  private viewerNow(last: Viewer): Viewer {
    if (this.eyes !== 'turn') return this.eyes;
    const { probe, people } = this.inspection;
    const waiting = probe.match.activeSeats.filter((seat) => people.includes(seat));
    return waiting.find((seat) => seat === last) ?? waiting.at(0) ?? last;
  }

  private readonly follow = (change: Change): void => {
    this.view = applyPatch(this.view, change.patch);
    this.listeners.notify(this.view, change);
    if (this.viewerNow(this.viewer) !== this.viewer) this.look();
  };

  private look(): void {
    const { probe } = this.inspection;
    this.stopWatching();
    this.viewer = this.viewerNow(this.viewer);
    this.view = probe.view(this.viewer);
    this.stopWatching = probe.watch(this.viewer, this.follow);
    this.listeners.notify(this.view, { patch: null, events: [] });
  }
}
