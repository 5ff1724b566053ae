import type { Tile, View } from 'tilewright/engine';
import type { Scenery } from '../pictures/scenery.js';
import { setData } from './elements.js';

/** A stylesheet can vary a terrain's picture by so many. */
export const VARIANTS = 3;

/** Shows a tile's terrain and layers as attributes, and gives it a colour where the art has no ground for it. */
export function showGround(element: HTMLElement, { ground, palette }: Scenery, view: View, { x, y }: Tile): void {
  const { isPlain } = ground.at({ x, y });
  for (const [name, rows] of Object.entries(view.layers)) setData(element, `layer-${name}`, rows[y][x]);
  setData(element, 'terrain', view.terrain[y][x]);
  element.classList.toggle('has-art', !isPlain);
  element.style.setProperty('--plain', isPlain ? palette.terrain(view.terrain[y][x]) : null);
}
