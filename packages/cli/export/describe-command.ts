import {
  actorIn,
  createGrid,
  type CommandJson,
  type Facing,
  type Game,
  type Json,
  type Tile,
  type View,
} from 'tilewright/engine';
import { heroOf } from './scene.js';
import { inWords, nounFor } from './words.js';

/** A command as a player is offered it: in words, and where it has one, on a tile. */
interface Offer {
  readonly text: string;
  readonly at?: Tile;
}

const COMPASS: Readonly<Record<Facing, string>> = {
  n: 'north',
  ne: 'north-east',
  e: 'east',
  se: 'south-east',
  s: 'south',
  sw: 'south-west',
  w: 'west',
  nw: 'north-west',
};

/** The same words for the same step anywhere, so that a key can repeat it. */
function wayTo(view: View, from: Tile | undefined, to: Tile): string {
  if (!from) return `${to.x},${to.y}`;
  const grid = createGrid(view.map.grid);
  const steps = grid.distance(from, to);
  return steps === 0 ? 'here' : `${steps > 1 ? `${steps} ` : ''}${COMPASS[grid.facing(from, to)]}`;
}

export function describeCommand(game: Game, view: View, command: CommandJson): Offer {
  const isAlone = view.actors.filter(({ seat }) => seat === 0).length === 1;
  const words = [inWords(command.type)];
  let from: Tile | undefined = heroOf(view);
  let at: Tile | undefined;
  for (const { name, rule } of game.commands.get(command.type)?.choices ?? []) {
    const value = Object.hasOwn(command, name) ? command[name] : null;
    if (value === null || value === false) continue;
    if (rule.picks === 'tile') {
      at = value as unknown as Tile;
      words.push(wayTo(view, from, at));
    } else if (rule.picks === 'actor' || rule.picks === 'actors') {
      for (const actor of [value as Json[]].flat().flatMap((id) => actorIn(view, Number(id)) ?? [])) {
        if (actor.seat === 0) from = actor;
        else at = { x: actor.x, y: actor.y };
        if (actor.seat !== 0 || !isAlone) words.push(nounFor(actor));
      }
    } else words.push(value === true ? name : typeof value === 'string' ? value : JSON.stringify(value));
  }
  return { text: words.join(' '), at };
}
