import type { Save } from 'tilewright/engine';
import type { Recording } from '#engine';
import type { Session } from '../../session/session.js';
import { storeHotSeat, type HotSeatSave } from '../../storage/hot-seat-saves.js';
import { storeRecording } from '../../storage/recordings.js';

const STORE_EVERY_MS = 2000;

/** Keeps a match in the browser as it is played, and its recording, which is larger, when it ends or is left. */
export class Keeper {
  /** False once the browser has refused it. */
  isStored = true;
  private readonly lifetime = new AbortController();
  private writeRecording: (() => void) | undefined;

  constructor(
    private readonly id: string,
    private readonly recording: Recording,
    private readonly onRefusal: () => void,
  ) {
    const { signal } = this.lifetime;
    addEventListener('pagehide', () => this.flush(), { signal });
    document.addEventListener('visibilitychange', () => this.flush(), { signal });
  }

  /** The save must be of the recording's last moment. */
  store(save: HotSeatSave): void {
    const wasStored = this.isStored;
    const past = this.recording.copy();
    this.isStored = storeHotSeat(this.id, save);
    // Without the extras, which hold the whole map.
    const { hotSeat: _, ...end } = save;
    this.writeRecording = () => storeRecording(this.id, past.toReplay(end));
    if (document.hidden || this.lifetime.signal.aborted) this.flush();
    if (wasStored !== this.isStored) this.onRefusal();
  }

  flush(): void {
    this.writeRecording?.();
    this.writeRecording = undefined;
  }

  close(): void {
    this.lifetime.abort();
    this.flush();
  }
}

/** In turns after every command; in real time every few seconds, and whenever it stops or is left. */
export function keepStored(
  session: Session,
  save: () => Save | Promise<Save>,
  store: (save: Save) => void,
): () => void {
  const storeNow = (): void => {
    const saving = save();
    if (saving instanceof Promise) void saving.then(store);
    else store(saving);
  };
  if (!session.pace) return session.subscribe(storeNow);

  let [storedAt, storedTick] = [performance.now(), session.view.turn.tick];
  const stop = session.subscribe(({ outcome, turn }, { patch }) => {
    const isStill = outcome !== null || !session.pace?.running;
    if (isStill ? turn.tick === storedTick && patch?.length === 0 : performance.now() - storedAt < STORE_EVERY_MS)
      return;
    [storedAt, storedTick] = [performance.now(), turn.tick];
    storeNow();
  });
  const pauseUnseen = (): void => void (document.hidden && session.setPace?.({ paused: true }));
  document.addEventListener('visibilitychange', pauseUnseen);
  return () => {
    document.removeEventListener('visibilitychange', pauseUnseen);
    if (session.view.turn.tick !== storedTick && session.pace?.running) storeNow();
    stop();
  };
}
