import type { Tile, View } from 'tilewright/engine';
import type { Scene } from '../../scene/scene.js';
import { createPart, setAttribute, setData } from './elements.js';
import type { Layout } from './layout.js';

/** A stylesheet can vary a terrain's picture by it. */
const VARIANTS = 3;

/** An element for each tile, in rows, as a grid that a screen reader can walk. */
export class TileElements {
  readonly all: HTMLElement[] = [];
  private drawn: View | undefined;

  constructor(
    board: HTMLElement,
    layout: Layout,
    private readonly map: View['map'],
    private readonly isInteractive: boolean,
  ) {
    for (let y = 0; y < map.height; y++) {
      const row = createPart('tw-row', board);
      if (isInteractive) row.role = 'row';
      for (let x = 0; x < map.width; x++) {
        const element = createPart('tw-tile', row);
        Object.assign(element.dataset, {
          x,
          y,
          variant: (Math.imul(x * 73 + y * 151 + x * y, 0x9e3779b1) >>> 16) % VARIANTS,
        });
        if (isInteractive) Object.assign(element, { role: 'gridcell', tabIndex: -1 });
        layout.place(element, { x, y });
        createPart('tw-face', element);
        this.all.push(element);
      }
    }
  }

  at({ x, y }: Tile): HTMLElement | undefined {
    return x >= 0 && x < this.map.width ? this.all[y * this.map.width + x] : undefined;
  }

  draw({ view, marks, path, selected, describe }: Scene): void {
    const { width } = this.map;
    const indexOf = ({ x, y }: Tile): number => y * width + x;
    const onPath = new Set(path.slice(1).map(indexOf));
    const underSelected = new Set(view.actors.filter(({ id }) => selected.has(id)).map(indexOf));
    const hasNewGround = view.terrain !== this.drawn?.terrain || view.layers !== this.drawn.layers;
    const layers = Object.entries(view.layers);

    this.all.forEach((element, index) => {
      const tile = { x: index % width, y: Math.floor(index / width) };
      if (hasNewGround) {
        for (const [name, rows] of layers) setData(element, `layer-${name}`, rows[tile.y][tile.x]);
        setData(element, 'terrain', view.terrain[tile.y][tile.x]);
      }
      if (!this.isInteractive) return;
      const mark = marks.get(index);
      setAttribute(element, 'data-mark', mark);
      element.classList.toggle('is-path', onPath.has(index));
      element.classList.toggle('is-selected', underSelected.has(index));
      setAttribute(element, 'aria-selected', underSelected.has(index) ? 'true' : undefined);
      setAttribute(element, 'aria-label', mark ? `${describe(tile)}. Choose to ${mark}` : describe(tile));
    });
    this.drawn = view;
  }
}
