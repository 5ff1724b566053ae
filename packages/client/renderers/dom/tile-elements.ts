import type { Tile, View } from 'tilewright/engine';
import type { Scene } from '../../scene/scene.js';
import { variantOf } from '../pictures/cutouts.js';
import type { TileCutouts } from '../pictures/ground.js';
import type { Scenery } from '../pictures/scenery.js';
import type { ArtSheet } from './art-sheet.js';
import { createPart, setAttribute, setData } from './elements.js';
import type { Layout } from './layout.js';
import { showGround, VARIANTS } from './tile-data.js';

/** An element for each tile, in rows, as a grid that a screen reader can walk. */
export class TileElements {
  readonly all: HTMLElement[] = [];
  private readonly map: View['map'];
  private readonly drawn: TileCutouts[] = [];

  constructor(
    board: HTMLElement,
    layout: Layout,
    private readonly scenery: Scenery,
    private readonly sheet: ArtSheet,
    private readonly isInteractive: boolean,
  ) {
    const map = (this.map = scenery.geometry.map);
    for (let y = 0; y < map.height; y++) {
      const row = createPart('tw-row', board);
      if (isInteractive) row.role = 'row';
      for (let x = 0; x < map.width; x++) {
        const element = createPart('tw-tile', row);
        Object.assign(element.dataset, { x, y, variant: variantOf({ x, y }) % VARIANTS });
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
    this.scenery.ground.follow(view);

    this.all.forEach((element, index) => {
      const tile = { x: index % width, y: Math.floor(index / width) };
      const cutouts = this.scenery.ground.at(tile);
      if (cutouts !== this.drawn[index]) {
        this.drawn[index] = cutouts;
        showGround(element, this.scenery, view, tile);
        this.sheet.dress(element, [...(cutouts.isPlain ? [] : cutouts.flat), ...cutouts.standing]);
      }
      setData(element, 'fog', view.fog?.[tile.y][tile.x]);
      if (!this.isInteractive) return;
      const mark = marks.get(index);
      setAttribute(element, 'data-mark', mark);
      element.classList.toggle('is-path', onPath.has(index));
      element.classList.toggle('is-selected', underSelected.has(index));
      setAttribute(element, 'aria-selected', underSelected.has(index) ? 'true' : undefined);
      setAttribute(element, 'aria-label', mark ? `${describe(tile)}. Choose to ${mark}` : describe(tile));
    });
  }
}
