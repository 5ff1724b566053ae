import {
  createMatch,
  mapSize,
  type CommandJson,
  type Game,
  type GameEvent,
  type GameMap,
  type Step,
  type View,
} from 'tilewright/engine';
import { chooseMap } from '#engine';
import { demandWithin } from './limits.js';
import { positionKeys } from './position-key.js';
import { Positions, type Position } from './positions.js';
import { watchCounters } from './watch-counters.js';

/** A legal command, what its seat was told, and the number of the state that it leads to. */
export interface Link {
  readonly command: CommandJson;
  readonly events: readonly GameEvent[];
  readonly to: number;
}

/** All that can happen on a map. State 0 is the start. */
export interface Graph {
  readonly links: readonly (readonly Link[])[];
  viewOf(state: number): View;
}

const MOST_NAMED = 3;

function demandExportable({ name, turns, seats, schema }: Game): void {
  const reason =
    (turns.realTime && 'it runs in real time, and a page without script has no clock') ||
    (seats.min > 1 && `it needs ${seats.min} seats, and an export has one`) ||
    (schema.hasFog && 'it is under fog, where each set of tiles seen would be a state of its own');
  if (reason) throw new Error(`"${name}" cannot be exported: ${reason}.`);
}

/** Names what takes the most values, which is where an author can save states. */
function whatVaries(found: readonly Position[], countsTurns: boolean): string {
  if (countsTurns) return "Its rules read the turn's number or round, so every turn makes new states.";
  const values = new Map<string, Set<number>>();
  for (const { edit, code } of found.flatMap((position) => [...position.values()])) {
    const [field, key] = edit;
    const name = field === 'actor' ? `actor ${key}` : field;
    if (!/^(turn|engine)\./.test(field)) values.set(name, (values.get(name) ?? new Set<number>()).add(code));
  }
  const most = [...values].sort(([, a], [, b]) => b.size - a.size).slice(0, MOST_NAMED);
  const names = most.map(([name, { size }]) => `${name} (${size} values)`).join(', ');
  return `A page holds every state that play can reach.${names && ` What varies most: ${names}.`}`;
}

/** Breadth first. Undefined if the counters were left out and a rule turns out to read one. */
function search(game: Game, map: GameMap, seed: number, countsTurns: boolean): Graph | undefined {
  let reads = 0;
  const played = { ...(countsTurns ? game : watchCounters(game, () => reads++)), undo: false };
  const match = createMatch({ game: played, map, seats: 1, seed });
  // The setup runs once, always in the first turn.
  const readsAtSetup = reads;
  demandWithin('MAX_EXPORT_ACTORS', match.view(0).actors.length);
  const positions = new Positions(match);
  const keyOf = positionKeys(positions, map.triggers ?? [], countsTurns);
  let last: Pick<Step, 'patch' | 'events'> = { patch: [], events: [] };
  match.record(({ patch }) => (last = { ...last, patch }));
  match.watch(0, ({ events }) => (last = { ...last, events }));

  function play(command: CommandJson): Position {
    const result = match.submit(0, command);
    const failure =
      (!result.ok && `failed. ${result.reason}`) ||
      (result.ok && result.failures && `failed. ${(result.failures[0] as Partial<Error> | null)?.message}`) ||
      (last.patch.some(([field]) => field === 'engine.random') && 'draws on chance, and a page has no dice.');
    if (failure)
      throw new Error(`"${game.name}" cannot be exported: the command ${JSON.stringify(command)} ${failure}`);
    return positions.advance(last.patch);
  }

  const found: Position[] = [new Map()];
  const numbers = new Map([[keyOf(found[0]), 0]]);
  const links: Link[][] = [];
  const advice = (): string => whatVaries(found, countsTurns);
  let moves = 0;
  for (const position of found) {
    positions.goTo(position);
    const commands: CommandJson[] = [];
    for (const command of match.legalCommands(0)) {
      demandWithin('MAX_EXPORT_MOVES', ++moves, advice);
      commands.push(command);
    }
    const out: Link[] = [];
    for (const command of commands) {
      positions.goTo(position);
      const next = play(command);
      const key = keyOf(next);
      let to = numbers.get(key);
      if (to === undefined) numbers.set(key, (to = found.push(next) - 1));
      demandWithin('MAX_EXPORT_STATES', found.length, advice);
      out.push({ command, events: last.events, to });
    }
    if (reads > readsAtSetup) return undefined;
    links.push(out);
  }
  return { links, viewOf: (state) => (positions.goTo(found[state]), match.view(0)) };
}

/**
 * Tries every legal command in every state. States that differ only in the turn's counters are taken for one. That is
 * sound if no rule reads a counter in any of them; when one does, the search starts again and tells them apart.
 */
export function explore(game: Game, wanted: GameMap | string | undefined, seed: number): Graph {
  demandExportable(game);
  const { map } = chooseMap(game, wanted, 1);
  const { width, height } = mapSize(map);
  demandWithin('MAX_EXPORT_TILES', width * height);
  return search(game, map, seed, false) ?? (search(game, map, seed, true) as Graph);
}
