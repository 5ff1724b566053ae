// What both contenders draw: two armies that mill about on the part of a large map that is on screen.
import { createRandom, SUBTILES, type ActorView, type Edit, type Patch, type View } from 'tilewright/engine';

export const UNITS = 2000;
export const SCREEN = { width: 1280, height: 800 };
/** Pixels to a tile. */
export const ZOOM = 20;
export const MAP_SIDE = 256;
const TICKS_PER_LAP = 160;
/** In tiles. With the lap, it makes a pace of about 2.4 tiles a second. */
const RADIUS = 3;
const HITS_PER_TICK = 20;
const FOG_CHANGES_PER_TICK = 40;

const svg = (drawing: string): string =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32">${drawing}</svg>`)}`;
export const BODY = svg('<path d="M8 30l4-18h8l4 18z" fill="#fff"/>');
export const HEAD = svg('<circle cx="16" cy="9" r="6" fill="#f6cfa4" stroke="#000"/>');
export const TREE = svg('<path d="M4 30L16 2l12 28z" fill="#2f6238" stroke="#000"/>');

const random = createRandom(1);
/** A tile on screen, at least `margin` from its edge. */
const somewhere = (margin: number): { x: number; y: number } => {
  const along = (pixels: number): number => MAP_SIDE / 2 + (random.next() - 0.5) * (pixels / ZOOM - 2 * margin);
  return { x: along(SCREEN.width), y: along(SCREEN.height) };
};

/** Each unit walks a circle of its own, so that all move in every tick and keep changing their order in depth. */
export const laps = Array.from({ length: UNITS }, () => ({ ...somewhere(RADIUS + 1), phase: random.next() }));

const idOf = (unit: number): number => 1000 + unit * 499_979;

export function placeAt(unit: number, tick: number): { x: number; y: number } {
  const { x, y, phase } = laps[unit];
  const angle = (phase + tick / TICKS_PER_LAP) * 2 * Math.PI;
  return { x: x + Math.cos(angle) * RADIUS, y: y + Math.sin(angle) * RADIUS };
}

function movingFields(unit: number, tick: number): Pick<Required<ActorView>, 'x' | 'y' | 'cx' | 'cy' | 'facing'> {
  const { x, y } = placeAt(unit, tick);
  const [cx, cy] = [Math.round(x * SUBTILES), Math.round(y * SUBTILES)];
  return { x: Math.floor(x), y: Math.floor(y), cx, cy, facing: y > laps[unit].y ? 'w' : 'e' };
}

export function firstView(): View {
  const rows = <T>(valueOf: () => T): T[][] =>
    Array.from({ length: MAP_SIDE }, () => Array.from({ length: MAP_SIDE }, valueOf));
  return {
    game: 'parade',
    seat: 0,
    map: { name: 'Parade', grid: 'square8', width: MAP_SIDE, height: MAP_SIDE },
    settings: {},
    terrain: rows(() => (random.next() < 0.1 ? 'forest' : 'grass')),
    layers: {},
    fog: rows(() => 2),
    actors: laps.map((_lap, unit) => ({
      id: idOf(unit),
      kind: 'soldier',
      seat: unit % 2,
      ...movingFields(unit, 0),
      health: unit % 4 === 0 ? 60 : 100,
    })),
    seats: [0, 1].map((team) => ({ team, out: false })),
    state: {},
    turn: { number: 1, round: 1, phase: null, active: [0, 1], actor: null, undoable: 0, tick: 0 },
    outcome: null,
  };
}

/** What the server would send for a tick. */
export function patchOf(tick: number): Patch {
  const edits: Edit[] = [['turn.tick', 0, tick]];
  const moves = laps.map((_lap, unit) => [movingFields(unit, tick - 1), movingFields(unit, tick)]);
  for (const name of ['x', 'y', 'facing', 'cx', 'cy'] as const) {
    const field = `actor.${name}`;
    moves.forEach(
      ([before, after], unit) => before[name] !== after[name] && edits.push([field, idOf(unit), after[name]]),
    );
  }
  for (let hit = 0; hit < HITS_PER_TICK; hit++)
    edits.push([
      'actor.health',
      idOf(4 * Math.floor((random.next() * UNITS) / 4)),
      10 + Math.floor(random.next() * 80),
    ]);
  for (let change = 0; change < FOG_CHANGES_PER_TICK; change++) {
    const { x, y } = somewhere(0);
    edits.push(['fog', Math.floor(y) * MAP_SIDE + Math.floor(x), change % 4 === 0 ? 1 : 2]);
  }
  return edits;
}
