import { Listeners } from '../session/listeners.js';
import { readStored, writeStored } from '../storage/browser-store.js';

export interface Levels {
  readonly muted: boolean;
  readonly effectsVolume: number;
  readonly musicVolume: number;
}

const KEY = 'sound';
let current: Levels | undefined;

export const levelListeners = new Listeners<[]>();

const volumeOr = (value: unknown, fallback: number): number =>
  typeof value === 'number' && value >= 0 && value <= 1 ? value : fallback;

/** The player's settings, which all mixers share. */
export function levels(): Levels {
  if (current) return current;
  const { muted, effectsVolume, musicVolume } = (readStored(KEY) ?? {}) as Record<string, unknown>;
  current = {
    muted: muted === true,
    effectsVolume: volumeOr(effectsVolume, 0.8),
    musicVolume: volumeOr(musicVolume, 0.6),
  };
  return current;
}

export function setLevels(changes: Partial<Levels>): void {
  current = { ...levels(), ...changes };
  writeStored(KEY, current);
  levelListeners.notify();
}
