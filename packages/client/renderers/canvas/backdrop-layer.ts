import { Container, ImageSource, Sprite, Texture } from 'pixi.js';
import type { Backdrop } from '../../scene/art.js';
import { intersection } from '../camera/box.js';
import { Alarm } from '../map-art/alarm.js';
import type { Studio } from '../painter.js';
import { Chunks, type Chunk } from '../pictures/chunks.js';

/** A map's own art, as a sprite for each chunk of it. */
export class BackdropLayer {
  readonly container = new Container();
  isLoading = true;
  private readonly sprites = new Map<Chunk, { sprite: Sprite; version: number }>();
  private readonly chunks: Chunks;
  private readonly alarm: Alarm;
  private version = 0;

  constructor(
    private readonly studio: Studio,
    private readonly backdrop: Backdrop,
  ) {
    this.alarm = new Alarm(studio.requestFrame, studio.signal);
    this.chunks = new Chunks({
      paint: (context, box, now) => backdrop.paint(context, box, this.alarm.timeOf(now)),
      mostDensity: backdrop.density,
      onDrop: (chunk) => {
        this.sprites.get(chunk)?.sprite.destroy({ texture: true, textureSource: true });
        this.sprites.delete(chunk);
      },
    });
    void backdrop.ready.then(() => {
      this.isLoading = false;
      studio.requestFrame();
    });
  }

  /** Says whether some chunks are still to be painted. */
  update(): boolean {
    if (this.isLoading) return false;
    const { backdrop, container } = this;
    const { visible, zoom } = this.studio.camera;
    if (this.version !== backdrop.version) this.chunks.invalidate();
    this.version = backdrop.version;
    const density = zoom * devicePixelRatio;
    const { chunks, msFresh } = this.chunks.cover(intersection(visible, backdrop.bounds), density);
    container.removeChildren();
    for (const chunk of chunks) {
      const sprite = container.addChild(this.spriteOf(chunk));
      const { style } = sprite.texture.source;
      const scaleMode = density > backdrop.density ? 'nearest' : 'linear';
      if (style.scaleMode !== scaleMode) Object.assign(style, { scaleMode }).update();
    }
    if (msFresh > 0) this.alarm.set(msFresh);
    return msFresh === 0;
  }

  destroy(): void {
    this.chunks.clear();
  }

  private spriteOf(chunk: Chunk): Sprite {
    const { canvas, box, version } = chunk;
    let shown = this.sprites.get(chunk);
    if (!shown) {
      const texture = new Texture({ source: new ImageSource({ resource: canvas }) });
      const sprite = new Sprite({
        texture,
        x: box.left,
        y: box.top,
        width: box.right - box.left,
        height: box.bottom - box.top,
      });
      this.sprites.set(chunk, (shown = { sprite, version }));
    }
    if (shown.version !== version) shown.sprite.texture.source.update();
    shown.version = version;
    return shown.sprite;
  }
}
