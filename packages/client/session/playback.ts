import type { CommandJson, View } from 'tilewright/engine';
import { refusal } from '#engine';
import { Listeners } from './listeners.js';
import type { Listener, SendResult, Session } from './session.js';

/** What the sessions of replays share: they can be followed, and take no command. */
export abstract class Playback implements Session {
  abstract readonly view: View;
  readonly canAct = false;
  protected readonly listeners = new Listeners<Parameters<Listener>>();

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
}
