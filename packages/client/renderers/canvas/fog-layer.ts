import { ImageSource, Matrix, Texture } from 'pixi.js';
import type { View } from 'tilewright/engine';
import type { Box } from '../camera/box.js';
import type { Scenery } from '../pictures/scenery.js';
import { Veil } from '../pictures/veil.js';
import { Quads, UNTINTED } from './quads.js';

/** The veil as one stretched quad. */
export class FogLayer {
  readonly quads: Quads;
  private readonly veil: Veil;
  private readonly texture: Texture;

  constructor(private readonly scenery: Scenery) {
    this.veil = new Veil(scenery);
    this.texture = new Texture({ source: new ImageSource({ resource: this.veil.canvas }) });
    this.quads = new Quads(this.texture);
  }

  /** Says whether it wants another frame. */
  update({ fog }: View, area: Box, ms: number): boolean {
    const { quads, veil, texture } = this;
    quads.container.visible = fog !== undefined && this.scenery.geometry.isSquareGrid;
    if (!fog || !quads.container.visible) return false;
    if (veil.update(fog, area, ms)) {
      const { width, height } = veil.canvas;
      texture.source.update();
      quads.container.setFromMatrix(new Matrix(...veil.matrix));
      quads.begin();
      quads.add(texture, width / 2, height / 2, width, height, UNTINTED);
      quads.end();
    }
    return veil.isLifting;
  }

  destroy(): void {
    this.texture.destroy(true);
  }
}
