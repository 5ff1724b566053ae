import { decodeRows, type GameMap, type JsonObject, type MapProblem } from 'tilewright/engine';
import { isGround, MOST_CREATURES, MOST_OF_AN_ITEM, NEST_CAP, type Quest } from './pieces.js';

type Path = MapProblem['path'];

/** The rules keep the other fields for themselves. */
const OPEN_FIELDS = [
  'items',
  'equipped',
  'health',
  'type',
  'count',
  'isOn',
  'label',
  'hint',
  'wants',
  'kinds',
  'seconds',
  'cap',
];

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

function fieldProblems(at: Path, fields: JsonObject = {}): MapProblem[] {
  return Object.entries(fields).flatMap(([key, value]): MapProblem[] => {
    const path = [...at, 'fields', key];
    if (!OPEN_FIELDS.includes(key)) return [{ path, at: 'key', message: 'is not for a map to set.' }];
    const most = key === 'count' ? MOST_OF_AN_ITEM : key === 'cap' ? MOST_CREATURES : Infinity;
    if (Number(value) > most) return [{ path, message: `must be at most ${most}.` }];
    const isLacking =
      key === 'equipped' && typeof value === 'string' && !(isRecord(fields.items) && value in fields.items);
    return isLacking ? [{ path, message: 'must be one of its "items".' }] : [];
  });
}

function actorProblems({ actors = [], triggers = [] }: GameMap): MapProblem[] {
  const brood = actors.reduce(
    (sum, { kind, fields }) => sum + (kind === 'nest' ? Number(fields?.cap ?? NEST_CAP) : 0),
    0,
  );
  return [
    ...(brood > MOST_CREATURES
      ? [{ path: ['actors'], message: `has nests for ${brood} creatures; the most is ${MOST_CREATURES}.` }]
      : []),
    ...actors.flatMap(({ fields }, index) => fieldProblems(['actors', index], fields)),
    ...triggers.flatMap((trigger, index) =>
      (['do', 'else'] as const).flatMap((key) =>
        (trigger[key] ?? []).flatMap((deed, place) =>
          'fields' in deed ? fieldProblems(['triggers', index, key, place], deed.fields) : [],
        ),
      ),
    ),
  ];
}

function entranceProblems(map: GameMap): MapProblem[] {
  if (!map.areas?.length) return [];
  const [names, terrain] = [Object.values(map.legend), decodeRows(map.terrain, map.legend)];
  const width = terrain.length / map.terrain.length;
  return map.areas.flatMap(({ entrance }, index) => {
    const isTaken = map.actors?.some(
      ({ kind, x, y }) => ['thing', 'nest'].includes(kind) && x === entrance?.x && y === entrance.y,
    );
    const isFit =
      !entrance || (isGround(names[terrain[entrance.y * width + entrance.x]] as keyof Quest['terrain']) && !isTaken);
    return isFit ? [] : [{ path: ['areas', index, 'entrance'], message: 'must be on ground, with no thing there.' }];
  });
}

export function checkMap(map: GameMap): MapProblem[] {
  const { actors = [], seats, settings } = map;
  const count = seats ?? Math.max(1, ...actors.map(({ seat = 0 }) => seat + 1));
  const starts = Array.from({ length: count }, (_, seat) => seat).flatMap((seat): MapProblem[] => {
    const mages = actors.filter((actor) => actor.kind === 'mage' && actor.seat === seat).length;
    return mages === 1 ? [] : [{ path: ['actors'], message: `must have one mage for seat ${seat}, not ${mages}.` }];
  });
  return [...starts, ...actorProblems(map), ...entranceProblems(map), ...noteProblems(settings?.items)];
}
