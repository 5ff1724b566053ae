import type { VNode } from 'preact';
import { createGrid, type Game, type GridSpec } from 'tilewright/engine';
import { gridLayout } from '#engine';

const GRIDS: readonly (readonly [string, GridSpec])[] = [
  ['Squares, 8 neighbours', 'square8'],
  ['Squares, 4 neighbours', 'square4'],
  ['Hexagons in rows', 'hex'],
  ['Hexagons in rows, even ones shifted', { type: 'hex', shift: 'even' }],
  ['Hexagons in columns', { type: 'hex', top: 'flat' }],
  ['Hexagons in columns, even ones shifted', { type: 'hex', top: 'flat', shift: 'even' }],
  ['Diamonds in rows', 'staggered'],
  ['Diamonds in rows, even ones shifted', { type: 'staggered', shift: 'even' }],
  ['Diamonds in columns', { type: 'staggered', axis: 'x' }],
  ['Diamonds in columns, even ones shifted', { type: 'staggered', axis: 'x', shift: 'even' }],
];

/** The same for all ways to write one grid. */
const keyOf = (grid: GridSpec): string => JSON.stringify([createGrid(grid).name, gridLayout(grid)]);

function suits({ grid, turns }: Game, spec: GridSpec): boolean {
  const { name } = createGrid(spec);
  return grid ? name === grid : !turns.realTime || name.startsWith('square');
}

/** That of the game's first map, or else the first that it can be played on. */
export const usualGrid = (game: Game): GridSpec =>
  [...game.maps.values()].at(0)?.grid ?? GRIDS.find(([, spec]) => suits(game, spec))?.[1] ?? 'square8';

/** Offers the grids that a game can be played on. */
export function GridField({
  game,
  value,
  onChange,
}: {
  game: Game;
  value: GridSpec;
  onChange: (grid: GridSpec) => void;
}): VNode {
  const offered = GRIDS.filter(([, spec]) => suits(game, spec) || keyOf(spec) === keyOf(value));
  return (
    <label class="tw-field">
      Grid
      <select value={keyOf(value)} onChange={({ currentTarget }) => onChange(offered[currentTarget.selectedIndex][1])}>
        {offered.map(([label, spec]) => (
          <option key={label} value={keyOf(spec)}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}
