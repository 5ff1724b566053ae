import {
  areaAt,
  itemsOf,
  nameOf,
  sizeOf,
  storyOf,
  type ActorView,
  type Area,
  type Game,
  type Tile,
  type View,
} from 'tilewright/engine';
import { inWords, itemTypeOf } from './words.js';

/** How an actor is drawn. */
export interface Figure {
  readonly id: number;
  /** The pictures that would suit it, the best first. */
  readonly names: readonly string[];
  readonly role: 'hero' | 'item' | 'solid' | 'flat';
  readonly width: number;
  readonly height: number;
  /** Its own fields that are numbers, or true. */
  readonly badge: string;
}

/** All that a page shows of a state. It is made from the seat's view, so it holds no secret. */
export interface Scene {
  readonly actors: readonly (Tile & { readonly figure: Figure })[];
  /** The tiles that differ from the start. */
  readonly terrain: readonly (Tile & { readonly name: string })[];
  readonly hero?: Tile;
  readonly area?: Area;
  readonly items: readonly (readonly [type: string, count: number])[];
  readonly figures: readonly string[];
  readonly end?: { readonly isWin: boolean; readonly text: string };
}

/** The actor that the camera follows. */
export const heroOf = ({ actors, turn }: View): ActorView | undefined =>
  actors.find(({ id }) => id === turn.actor) ?? actors.find(({ seat }) => seat === 0);

/** The plain values among the fields that a game has declared. */
function valuesOf(holder: object, fields: object = {}): [string, string | number | boolean][] {
  return Object.entries(holder).filter(
    (entry): entry is [string, string | number | boolean] =>
      Object.hasOwn(fields, entry[0]) && typeof entry[1] !== 'object',
  );
}

function figureOf(game: Game, actor: ActorView): Figure {
  const spec = game.pieces.actors[actor.kind];
  const type = itemTypeOf(actor);
  const values = valuesOf(actor, spec.fields);
  const flags = values.flatMap(([key, value]) => (value === true ? key : []));
  const numbers = values.filter(([key, value]) => typeof value === 'number' && !(key === 'count' && value === 1));
  const names = [type, nameOf(actor), actor.kind].flatMap((name) =>
    name ? [...flags.map((flag) => `${name}.${flag}`), name] : [],
  );
  const role = actor.seat === 0 ? 'hero' : type ? 'item' : spec.solid === false ? 'flat' : 'solid';
  const badge = numbers.map(([, value]) => value).join(' ');
  return { id: actor.id, names, role, ...sizeOf(spec), badge };
}

function changedTerrain(view: View, start: View): Scene['terrain'] {
  const changed: (Tile & { name: string })[] = [];
  for (const [y, row] of view.terrain.entries()) {
    for (let x = 0; x < row.length; x++) if (row[x] !== start.terrain[y][x]) changed.push({ x, y, name: row[x] });
  }
  return changed;
}

export function sceneOf(game: Game, view: View, start: View): Scene {
  const hero = heroOf(view);
  const items = new Map<string, number>();
  for (const actor of view.actors.filter(({ seat }) => seat === 0)) {
    for (const [type, count] of Object.entries(itemsOf(actor))) items.set(type, (items.get(type) ?? 0) + count);
  }
  const figures = [
    ...valuesOf(view.seats[0], { ...game.pieces.seatState, points: true }),
    ...valuesOf(view.seats[0], { score: true }).filter(([, score]) => score !== 0),
    ...valuesOf(view.state, game.pieces.state),
    ...valuesOf(view.turn, { phase: true }),
    ...valuesOf(hero ?? {}, { equipped: true }),
  ];
  return {
    actors: view.actors.map((actor) => ({ x: actor.x, y: actor.y, figure: figureOf(game, actor) })),
    terrain: changedTerrain(view, start),
    hero: hero && { x: hero.x, y: hero.y },
    area: hero && areaAt(view, hero),
    items: [...items].sort(([a], [b]) => (a < b ? -1 : 1)),
    figures: figures.flatMap(([key, value]) =>
      value === false || value === '' ? [] : value === true ? inWords(key) : `${inWords(key)}: ${value}`,
    ),
    end: view.outcome ? { isWin: view.outcome.winners.includes(0), text: storyOf(view).ending } : undefined,
  };
}
