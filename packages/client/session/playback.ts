import type { CommandJson, View } from 'tilewright/engine';
import { refusal } from '#engine';
import { Listeners } from './listeners.js';
import type { Listener, SendResult, Session, Update } from './session.js';

/** What the sessions of replays share: they can be followed and sought in, and take no command. */
export abstract class Playback implements Session {
  readonly canAct = false;
  private readonly listeners = new Listeners<Parameters<Listener>>();
  private sought: number | undefined;

  abstract readonly view: View;
  /** The first position. */
  abstract readonly start: number;
  /** The last position. */
  abstract readonly end: number;

  /** In turns, how many commands have been played. In real time, the tick. */
  get position(): number {
    return this.sought ?? this.start;
  }

  /** A short step ahead comes with its patch and events; any other seek is a jump. */
  seek(position: number): void {
    const target = Math.max(this.start, Math.min(this.end, Math.floor(position)));
    if (target === this.position || Number.isNaN(target)) return;
    const update = this.moveTo(target) ?? { patch: null, events: [] };
    this.sought = target;
    this.listeners.notify(this.view, update);
  }

  legalCommands(): CommandJson[] {
    return [];
  }

  send(): Promise<SendResult> {
    return Promise.resolve(refusal('spectator', 'This is a replay.'));
  }

  subscribe(listener: Listener): () => void {
    return this.listeners.add(listener);
  }

  close(): void {
    this.listeners.clear();
  }

  /** @internal Goes from `position` to the target. Gives nothing for a jump. */
  protected abstract moveTo(target: number): Update | undefined;
}
