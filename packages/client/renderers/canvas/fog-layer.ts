import { BufferImageSource, Matrix } from 'pixi.js';
import type { View } from 'tilewright/engine';
import type { Box } from '../camera/box.js';
import type { Scenery } from '../pictures/scenery.js';
import { Veil } from '../pictures/veil.js';
import { CELL_SPAN } from './quad-mesh.js';
import { Quads, type Cell } from './quads.js';
import { UNTINTED } from './tint.js';

const WHOLE: Cell = { left: 0, top: 0, right: CELL_SPAN, bottom: CELL_SPAN };

/** The veil as one stretched quad. */
export class FogLayer {
  readonly quads: Quads;
  private readonly veil: Veil;
  private readonly texture: BufferImageSource;

  constructor(private readonly scenery: Scenery) {
    this.veil = new Veil(scenery);
    this.texture = new BufferImageSource({
      resource: this.veil.image.data,
      width: 1,
      height: 1,
      format: 'rgba8unorm',
      alphaMode: 'no-premultiply-alpha',
    });
    this.quads = new Quads(this.texture);
  }

  /** Says whether it wants another frame. */
  update({ fog }: View, area: Box, ms: number): boolean {
    const { quads, veil, texture } = this;
    quads.mesh.visible = fog !== undefined && this.scenery.geometry.isSquareGrid;
    if (!fog || !quads.mesh.visible) return false;
    if (veil.update(fog, area, ms)) {
      const { data, width, height } = veil.image;
      texture.resource = data;
      if (!texture.resize(width, height)) texture.update();
      quads.mesh.setFromMatrix(new Matrix(...veil.matrix));
      quads.begin();
      quads.add(WHOLE, width / 2, height / 2, width, height, UNTINTED);
      quads.end();
    }
    return veil.isLifting;
  }

  destroy(): void {
    this.texture.destroy();
  }
}
