import { readReplay, type Match, type Replay, type TickReplay } from 'tilewright/engine';
import { Recording } from '#engine';
import { readStored, storedKeys, writeStored } from './browser-store.js';
import { RECORDING_PREFIX } from './hot-seat-list.js';

/** All recordings together take no more characters than this, which leaves most of the storage to the matches. */
const ROOM = 1_500_000;

type Whole = Replay | TickReplay;

/** Whole even if the browser has no room for it. */
let latest: { readonly id: string; readonly replay: Whole } | undefined;

const textOf = (id: string): string => {
  const text = readStored(RECORDING_PREFIX + id);
  return typeof text === 'string' ? text : '';
};

/** With half the keyframes it takes less room, and seeks more slowly. */
function thinned(replay: Whole): Whole | undefined {
  if (!('keyframes' in replay) || replay.keyframes.length <= 2) return undefined;
  const { keyframes } = replay;
  return { ...replay, keyframes: keyframes.filter((_, place) => place % 2 === 0 || place === keyframes.length - 1) };
}

function deleteRecording(id: string): void {
  writeStored(RECORDING_PREFIX + id, undefined);
}

/** Returns whether there was any. */
export function deleteAllRecordings(): boolean {
  const ids = storedKeys(RECORDING_PREFIX);
  ids.forEach(deleteRecording);
  return ids.length > 0;
}

/** Keeps a match's past if it fits, and lets go of the oldest matches' to make room. */
export function storeRecording(id: string, replay: Whole): void {
  latest = { id, replay };
  deleteRecording(id);
  for (let kept: Whole | undefined = replay; kept; kept = thinned(kept)) {
    const text = JSON.stringify(kept);
    let room = ROOM - text.length;
    if (room < 0) continue;
    // Ids start with the time.
    for (const other of storedKeys(RECORDING_PREFIX).sort().reverse())
      if ((room -= textOf(other).length) < 0) deleteRecording(other);
    if (writeStored(RECORDING_PREFIX + id, text)) return;
  }
}

/** The stored past that leads to the match as it stands; without one, a recording that starts here. */
export function openRecording(id: string, { match, hash }: { match: Match; hash: string }): Recording {
  try {
    const replay = latest?.id === id && latest.replay.hash === hash ? latest.replay : readReplay(textOf(id));
    if (!('hash' in replay) || replay.hash !== hash) return Recording.of(match);
    const recording = Recording.from(match.game, replay);
    // It throws if the rules can no longer load its start.
    recording.playheadAt(recording.first);
    return recording;
  } catch {
    return Recording.of(match);
  }
}
