// Reads the Tiled maps of the prototype, whose tile ids are listed in docs/druids.md.
import {
  MapError,
  mapSize,
  mapTiles,
  type GameMap,
  type Json,
  type MapActor,
  type MapProblem,
} from 'tilewright/engine';
import { DRUIDS, SEAT_NAMES } from './pieces.js';

const LEGEND = { ' ': 'outside', '.': 'void', o: 'land', '=': 'bridge', T: 'obstacle', '*': 'relic' };
const OWNER_LEGEND = { '.': null, B: 0, Y: 1, R: 2, K: 3 };
const OWNER_SYMBOLS = 'BYRK';

const FIRST_ID = { land: 1, bridge: 3, obstacle: 5, freeRelic: 11, ownedRelic: 12, owner: 17, unit: 21 };
const UNITS_PER_SEAT = 8;
const LAYERS = {
  ground_tiles: { min: FIRST_ID.land, max: FIRST_ID.obstacle - 1 },
  obstacles: { min: FIRST_ID.obstacle, max: FIRST_ID.ownedRelic + SEAT_NAMES.length - 1 },
  ownership: { min: FIRST_ID.owner, max: FIRST_ID.unit - 1 },
  units: { min: FIRST_ID.unit, max: FIRST_ID.unit + UNITS_PER_SEAT * SEAT_NAMES.length - 1 },
};

function toActor(id: number, x: number, y: number): MapActor {
  const kinds = Object.entries(DRUIDS);
  const shape = (id - FIRST_ID.unit) % UNITS_PER_SEAT;
  const [kind, { animal }] = kinds[shape % kinds.length];
  const seat = Math.floor((id - FIRST_ID.unit) / UNITS_PER_SEAT);
  return { kind, seat, x, y, ...(shape >= kinds.length && { fields: { form: animal } }) };
}

function terrainSymbol(ground: number, obstacle: number): keyof typeof LEGEND {
  if (obstacle >= FIRST_ID.freeRelic) return '*';
  if (obstacle !== 0) return 'T';
  return ground === 0 ? '.' : ground < FIRST_ID.bridge ? 'o' : '=';
}

/** The prototype's properties are all text. What is no number is passed on, for the map's checks to name. */
function toNumber(value: Json | undefined): Json | undefined {
  if (value === '' || value === undefined) return undefined;
  return typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value;
}

export function adoptMap(map: GameMap, warn: (warning: string) => void): GameMap {
  const { width, height } = mapSize(map);
  const tiles = mapTiles(map);
  // A map with owners was adopted before, and may have been edited since.
  if (!map.art || !tiles.art('ground_tiles') || map.layers?.owner) return map;

  const problems: MapProblem[] = [];
  const isOutside = (x: number, y: number): boolean => y === height - 1 || (y % 2 === 1 && x === width - 1);
  const [ground, obstacles, ownership, units] = Object.entries(LAYERS).map(([name, { min, max }]) => {
    const rows = tiles.art(name);
    return (x: number, y: number): number => {
      const id = rows?.[y][x] ?? 0;
      if (id === 0) return 0;
      const place = `The layer "${name}" has tile ${id} at ${x},${y}`;
      if (isOutside(x, y)) warn(`${place}, outside the board; it is left out.`);
      else if (id >= min && id <= max) return id;
      else problems.push({ path: [], message: `${place}; its tiles are ${min} to ${max}.` });
      return 0;
    };
  });

  const terrain: string[] = new Array<string>(height).fill('');
  const owners = [...terrain];
  const actors: MapActor[] = [];
  let seatsSeen = 2;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [obstacle, owned, unit] = [obstacles(x, y), ownership(x, y), units(x, y)];
      const symbol = terrainSymbol(ground(x, y), obstacle);
      let owner = obstacle >= FIRST_ID.ownedRelic ? obstacle - FIRST_ID.ownedRelic : owned - FIRST_ID.owner;
      if (owner >= 0 && symbol !== 'o' && symbol !== '*') {
        warn(`The ${LEGEND[symbol]} at ${x},${y} cannot be owned; its owner is left out.`);
        owner = -1;
      }
      if (unit !== 0 && (symbol === 'o' || symbol === '=')) actors.push(toActor(unit, x, y));
      else if (unit !== 0) warn(`The druid at ${x},${y} stands on ${LEGEND[symbol]}; it is left out.`);
      terrain[y] += isOutside(x, y) ? ' ' : symbol;
      owners[y] += OWNER_SYMBOLS[owner] ?? '.';
      seatsSeen = Math.max(seatsSeen, owner + 1, (actors.at(-1)?.seat ?? 0) + 1);
    }
  }
  if (problems.length > 0) throw new MapError(problems);

  const { title, author, numPlayers, tileManaValue, relicValue, ...others } = map.settings ?? {};
  const declared = toNumber(numPlayers);
  if (declared !== undefined && declared !== seatsSeen) {
    warn(`numPlayers is ${JSON.stringify(numPlayers)}, but the board is set for ${seatsSeen} seats, which counts.`);
  }
  const mana = Object.entries({ landMana: toNumber(tileManaValue), relicMana: toNumber(relicValue) });
  const settings = {
    ...others,
    ...Object.fromEntries(mana.flatMap(([key, value]) => (value === undefined ? [] : [[key, value] as const]))),
  };
  return {
    ...map,
    ...(typeof title === 'string' && { name: title }),
    ...(typeof author === 'string' && { author }),
    seats: seatsSeen,
    settings,
    legend: LEGEND,
    terrain,
    layers: { owner: { legend: OWNER_LEGEND, rows: owners } },
    actors,
    // The game draws its own board.
    art: {
      ...map.art,
      layers: map.art.layers.map((layer) => (Object.hasOwn(LAYERS, layer.name) ? { ...layer, visible: false } : layer)),
    },
  };
}
