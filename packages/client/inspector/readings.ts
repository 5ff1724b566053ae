import type { Save, Snapshot } from 'tilewright/engine';
import { hashOfSave, Probe } from '#engine';
import type { Inspection } from './inspection.js';

export interface Reading {
  readonly state: Snapshot;
  readonly hash: string;
  /** The state a moment earlier. There is none at the start, or while real time runs. */
  readonly before: Snapshot | undefined;
}

/** Reads the whole state of what an inspection shows, once for each change of it. */
export function createReader(inspection: Inspection): () => Reading {
  let last: { revision: number; moment: number; wantsBefore: boolean; reading: Reading } | undefined;
  function stateBefore(moment: number): Snapshot | undefined {
    const { recording } = inspection.options;
    if (moment <= recording.first) return undefined;
    if (last?.moment === moment && last.reading.before) return last.reading.before;
    try {
      return new Probe(recording.playheadAt(moment - 1).match).snapshot();
    } catch {
      // A seek there says why.
      return undefined;
    }
  }
  return () => {
    const { revision, moment, probe, isPlaying, bots } = inspection;
    const wantsBefore = !isPlaying || bots !== undefined;
    if (last?.revision === revision && last.wantsBefore === wantsBefore) return last.reading;
    const state = probe.snapshot();
    const reading = { state, hash: hashOfSave(state as Save), before: wantsBefore ? stateBefore(moment) : undefined };
    last = { revision, moment, wantsBefore, reading };
    return reading;
  };
}
