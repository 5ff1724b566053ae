import { NEUTRAL, type ActorView } from '../actors/actor.js';
import { sameJson } from '../json.js';
import { freeSymbol } from '../maps/legend.js';
import { Match } from '../match/match.js';
import type { View } from '../match/view.js';
import { OBSERVER } from '../match/viewer.js';
import { createGrid } from '../playground/index.js';
import type { Pieces } from '../rules/pieces.js';
import type { Symbols } from './from-rows.js';

const UNEXPLORED = '?';
const UNIT = { width: 2, height: 2 };

function symbolOfActor(actor: ActorView, symbols: Symbols): string {
  const fits = Object.entries(symbols).flatMap(([symbol, placed]) => {
    if (typeof placed === 'string' || placed.kind !== actor.kind || (placed.seat ?? NEUTRAL) !== actor.seat) return [];
    const fields = Object.entries(placed.fields ?? {});
    return fields.every(([key, value]) => sameJson(actor[key], value)) ? [{ symbol, fields: fields.length }] : [];
  });
  return (
    fits.sort((a, b) => b.fields - a.fields).at(0)?.symbol ?? actor.kind[0] + (actor.seat === NEUTRAL ? '' : actor.seat)
  );
}

/**
 * A board as rows of text, as `matchFromRows` reads them. What `symbols` lack gets a character that suits the terrain,
 * or an actor's initial and seat. A match is shown without fog, and a view with `?` where it has never seen.
 */
export function printBoard<D extends Pieces>(board: Match<D> | View<D>, symbols: NoInfer<Symbols<D>> = {}): string {
  const view = (board instanceof Match ? board.view(OBSERVER) : board) as unknown as View;
  const known: Record<string, unknown> = { ...symbols };
  const symbolOfTerrain = (name: string): string => {
    const symbol = Object.keys(known).find((key) => known[key] === name) ?? freeSymbol(name, known);
    known[symbol] = name;
    return symbol;
  };
  const cells = view.terrain.map((row, y) =>
    row.map((name, x) => (view.fog?.[y][x] === 0 ? UNEXPLORED : symbolOfTerrain(name))),
  );
  // Of several on one tile, a seat's is the one that matters.
  for (const actor of view.actors.toSorted((a, b) => a.seat - b.seat))
    cells[actor.y][actor.x] = symbolOfActor(actor, symbols as Symbols);

  const width = cells.flat().reduce((most, cell) => Math.max(most, cell.length), 1);
  const grid = createGrid(view.map.grid);
  const isShifted = (y: number): boolean => grid.toPixel({ x: 0, y }, UNIT).x > UNIT.width / 2;
  const line = (row: readonly string[], y: number): string =>
    (isShifted(y) ? ' ' : '') + row.map((cell) => cell.padEnd(width)).join(' ');
  return cells.map((row, y) => line(row, y).trimEnd()).join('\n');
}
