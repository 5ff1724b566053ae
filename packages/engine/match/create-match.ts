import { NEUTRAL } from '../actors/actor.js';
import { frozenJson, isList, show } from '../json.js';
import { chooseMap } from '../maps/choose-map.js';
import type { GameMap } from '../maps/format.js';
import { decodeRows, mapSize } from '../maps/rows.js';
import type { Game } from '../rules/game.js';
import type { Pieces } from '../rules/pieces.js';
import { Match } from './match.js';
import { seedState, type Seed } from './random.js';
import { readSettings } from './restore-state.js';
import { State, type MapOutline } from './state.js';
import type { WorldWriter } from './world-writer.js';

/** What `createMatch` starts from. The same options and commands give the same match. */
export interface MatchOptions<D extends Pieces = Pieces> {
  readonly game: Game<D>;
  /** A map, or the name of one of the game's. Default: its first that suits the seats. */
  readonly map?: GameMap | string;
  /** Default: as many as the map is for. What the map gives to further seats is left out. */
  readonly seats?: number;
  /** Each seat's team, such as `[0, 1, 0, 1]`. Default: each seat for itself. */
  readonly teams?: readonly number[];
  /** Default 0. */
  readonly seed?: Seed;
}

/** Starts a match. Throws when the map, the seats and the game do not go together. */
export function createMatch<D extends Pieces>(options: MatchOptions<D>): Match<D> {
  const { game, seed = 0 } = options;
  const { map, seats } = chooseMap(game, options.map, options.seats ?? options.teams?.length);
  const teams = game.seats.together
    ? Array<number>(seats).fill(0)
    : (options.teams ?? Array.from({ length: seats }, (_, seat) => seat));
  if (!isList(teams) || teams.length !== seats)
    throw new RangeError(`teams must name a team for each of ${seats} seats.`);
  if (typeof seed !== 'string' && !Number.isFinite(seed)) {
    throw new TypeError(`A seed must be a number or text, not ${show(seed)}.`);
  }

  const terrainNames = [...game.schema.terrainCosts.keys()];
  const terrainCodes = Object.values(map.legend).map((name) => terrainNames.indexOf(name));
  const terrain = decodeRows(map.terrain, map.legend).map((entry) => terrainCodes[entry]);
  const outline = frozenJson({ name: map.name ?? '', grid: map.grid, ...mapSize(map) }) as unknown as MapOutline;
  const settings = readSettings(game, map.settings);
  const state = new State(game, { map: outline, seatCount: seats, settings, terrain });

  teams.forEach((team, seat) => state.team.set(seat, state.team.spec.field.admit(team, 'A team')));
  state.column('engine.random').set(0, seedState(seed));
  if (game.schema.hasFog) state.column('engine.idKey').set(0, seedState(`ids ${seed}`));
  for (const [name, { legend, rows }] of Object.entries(map.layers ?? {})) {
    const column = state.column(`layer.${name}`);
    const values = Object.values(legend).map((value) => frozenJson(value ?? column.spec.field.initial));
    decodeRows(rows, legend).forEach((entry, index) => column.set(index, values[entry]));
  }

  function layOut(world: WorldWriter): void {
    for (const { kind, name, seat = NEUTRAL, x, y, facing, fields } of map.actors ?? []) {
      if (seat < seats) world.spawn(kind, { x, y }, { ...fields, seat, facing, ...(game.story && { name }) });
    }
    world.teller?.layOut(map);
  }
  return new Match(game, state, { layOut });
}
