import type { GameMap, MapProblem } from 'tilewright/engine';

const NOTE_KEYS = ['label', 'hint', 'icon'];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isNote = (note: unknown): boolean =>
  isRecord(note) && Object.entries(note).every(([key, text]) => NOTE_KEYS.includes(key) && typeof text === 'string');

function noteProblems(notes: unknown = {}): MapProblem[] {
  if (!isRecord(notes)) return [{ path: ['settings', 'items'], message: 'must be an object, by type of item.' }];
  return Object.keys(notes)
    .filter((type) => !isNote(notes[type]))
    .map((type) => ({
      path: ['settings', 'items', type],
      message: 'can have only texts for "label", "hint" and "icon".',
    }));
}

export function checkMap({ actors = [], seats, settings }: GameMap): MapProblem[] {
  const count = seats ?? Math.max(1, ...actors.map(({ seat = 0 }) => seat + 1));
  const starts = Array.from({ length: count }, (_, seat) => seat).flatMap((seat): MapProblem[] => {
    const mages = actors.filter((actor) => actor.kind === 'mage' && actor.seat === seat).length;
    return mages === 1 ? [] : [{ path: ['actors'], message: `must have one mage for seat ${seat}, not ${mages}.` }];
  });
  return [...starts, ...noteProblems(settings?.items)];
}
