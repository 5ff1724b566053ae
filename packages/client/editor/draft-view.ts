import {
  decodeRows,
  mapSize,
  NEUTRAL,
  type ActorView,
  type Game,
  type GameMap,
  type Json,
  type MapActor,
  type MapLayer,
  type Rows,
  type View,
} from 'tilewright/engine';
import { own } from '#engine';
import type { Art } from '../scene/art.js';
import { symbolsOf } from './layers.js';
import { fieldsOf, initialOf, misfitOf, type Fields } from './pieces.js';

/** The given values where the fields take them, and else their defaults: a game's art expects no others. */
function valuesOf(fields: Fields, given: Readonly<Record<string, Json>> = {}): Record<string, Json> {
  return Object.fromEntries(
    Object.entries(fields).map(([name, declared]) => {
      const value = own(given, name);
      return [name, value === undefined || misfitOf(declared, value) ? initialOf(declared) : value];
    }),
  );
}

export function viewOfActor(
  game: Game,
  { kind, seat = NEUTRAL, x, y, facing = 's', fields }: MapActor,
  id = 1,
): ActorView {
  return { ...valuesOf(fieldsOf(game, kind), fields), id, kind, seat, x, y, facing };
}

/** A draft may have terrain, kinds and neighbours that a game's art was never meant for. Those get plain shapes. */
export function forgivingArt(game: Game, art: Art | undefined): Art | undefined {
  const attempt = <T>(isKnown: boolean, draw: () => T): T | undefined => {
    try {
      return isKnown ? draw() : undefined;
    } catch {
      return undefined;
    }
  };
  const { terrain, actors } = game.pieces;
  return (
    art && {
      ...art,
      tile: (view, at) => attempt(Object.hasOwn(terrain, view.terrain[at.y][at.x]), () => art.tile?.(view, at)) ?? [],
      actor: (actor) => attempt(Object.hasOwn(actors, actor.kind), () => art.actor?.(actor)),
    }
  );
}

/** Shows the states of a draft as a match's views, without actors. They share the rows that did not change. */
export class DraftViews {
  private readonly kept = new Map<string, { readonly layer: MapLayer; readonly rows: Rows<Json> }>();

  constructor(private readonly game: Game) {}

  of(map: GameMap): View {
    const { name, pieces } = this.game;
    const size = mapSize(map);
    const layers = Object.entries(pieces.layers).map(([key, declared]) => {
      const layer = symbolsOf(map, { type: 'data', name: key });
      const admit = (value: Json): Json => (value === null || misfitOf(declared, value) ? initialOf(declared) : value);
      return [key, this.decode(`layer ${key}`, layer, admit)] as const;
    });
    return {
      game: name,
      seat: null,
      map: { name: map.name ?? '', grid: map.grid, ...size },
      settings: valuesOf(pieces.settings, map.settings),
      terrain: this.decode('terrain', symbolsOf(map, { type: 'terrain' }), (value) => value) as Rows<string>,
      layers: Object.fromEntries(layers),
      actors: [],
      seats: [],
      state: valuesOf(pieces.state),
      turn: {
        number: 1,
        round: 1,
        active: [],
        phase: null,
        actor: null,
        undoable: 0,
        ...(this.game.turns.realTime && { tick: 0 }),
      },
      outcome: null,
    };
  }

  private decode(key: string, layer: MapLayer, admit: (value: Json) => Json): Rows<Json> {
    const before = this.kept.get(key);
    const { legend } = layer;
    const isLegendKept = Object.entries(before?.layer.legend ?? {}).every(
      ([symbol, value]) => legend[symbol] === value,
    );
    const values = Object.values(legend).map(admit);
    const rows = layer.rows.map((row, y) =>
      isLegendKept && before?.layer.rows[y] === row
        ? before.rows[y]
        : Array.from(decodeRows([row], legend), (entry) => values[entry]),
    );
    this.kept.set(key, { layer, rows });
    return rows;
  }
}
