import { Container, type WebGLRenderer } from 'pixi.js';
import { surroundings, type Box } from '../camera/box.js';
import type { Frame, Painter, Studio } from '../painter.js';
import { Images } from '../pictures/images.js';
import { Atlas } from './atlas.js';
import { BackdropLayer } from './backdrop-layer.js';
import { Brush } from './brush.js';
import { drawFigures } from './draw-figures.js';
import { drawGauges, drawGhost } from './draw-gauges.js';
import { drawCursor, drawRings, drawTileMarks } from './draw-marks.js';
import { FogLayer } from './fog-layer.js';
import { returnGpu } from './gpu.js';
import { GroundLayer } from './ground-layer.js';
import { createShapes } from './shapes.js';
import { faded, UNTINTED } from './tint.js';

/** The ground near the screen is laid out in steps of so many tile widths. */
const AREA_STEP = 4;
/** Pictures are painted afresh once the zoom has rested for this long. */
const SHARPEN_MS = 160;
/** Pictures have more pixels than the screen, since one that lies between pixels is blurred otherwise. */
const OVERSAMPLING = 1.5;

/** Paints a board with PixiJS, in four draw calls: ground, things, fog and what lies over the fog. */
export class CanvasPainter implements Painter {
  private readonly plane = new Container();
  private readonly images: Images;
  private readonly atlas: Atlas;
  private readonly ground: GroundLayer;
  private readonly backdrop: BackdropLayer | undefined;
  private readonly things: Brush;
  private readonly fog: FogLayer;
  private readonly overFog: Brush;
  private density = 0;
  private msAtDensity = 0;

  constructor(
    private readonly studio: Studio,
    private readonly gpu: WebGLRenderer,
  ) {
    const { board, scenery, signal } = studio;
    const shapes = createShapes(scenery);
    const repaint = (): void => {
      this.ground.invalidate();
      studio.requestFrame();
    };
    this.images = new Images(repaint, signal, scenery.art?.isPixelArt);
    this.atlas = new Atlas(this.images);
    this.ground = new GroundLayer(scenery, this.atlas, shapes);
    this.things = new Brush(this.atlas, shapes);
    this.fog = new FogLayer(scenery);
    this.overFog = new Brush(this.atlas, shapes);
    this.backdrop = scenery.ground.backdrop && new BackdropLayer(studio, scenery.ground.backdrop);
    this.plane.addChild(this.ground.quads.mesh);
    if (this.backdrop) this.plane.addChild(this.backdrop.container, this.ground.shade.mesh);
    for (const { quads } of [this.things, this.fog, this.overFog]) this.plane.addChild(quads.mesh);
    for (const shape of Object.values(shapes)) this.images.has(shape);
    gpu.canvas.addEventListener('webglcontextrestored', repaint, { signal });
    board.append(gpu.canvas);
    board.ariaBusy = 'true';
  }

  paint(frame: Frame): boolean {
    const { camera, board } = this.studio;
    const area = surroundings(camera.visible, AREA_STEP);
    // A cutscene's zoom never rests, so its pictures are painted afresh only at each doubling.
    const zoom = frame.scene.shot ? 2 ** Math.round(Math.log2(camera.zoom)) : camera.zoom;
    const isBlurred = this.sharpen(zoom * devicePixelRatio * OVERSAMPLING, frame.ms);
    this.atlas.fill(() => this.compose(frame, area));
    const isLifting = this.fog.update(frame.scene.view, area, frame.ms);
    const isPatchy = this.backdrop?.update() ?? false;
    // At first it waits for all its pictures, so that the board does not come in bits.
    if (board.ariaBusy && (this.images.isLoading || this.backdrop?.isLoading)) return false;
    if (board.ariaBusy && !isPatchy) board.ariaBusy = null;
    this.render();
    return isBlurred || isLifting || isPatchy;
  }

  destroy(): void {
    this.backdrop?.destroy();
    this.ground.shade.mesh.destroy();
    this.plane.destroy({ children: true });
    this.fog.destroy();
    this.atlas.destroy();
    returnGpu(this.gpu);
  }

  /** Says whether the pictures are still of another density. */
  private sharpen(density: number, ms: number): boolean {
    this.msAtDensity = density === this.density ? this.msAtDensity + ms : 0;
    this.density = density;
    if (density === this.atlas.density) return false;
    if (this.atlas.density > 0 && this.msAtDensity < SHARPEN_MS) return true;
    this.atlas.repaintAt(density);
    return false;
  }

  private compose(frame: Frame, area: Box): void {
    const { studio, things, overFog } = this;
    const { scene } = frame;
    this.ground.compose(scene.view, area);

    things.quads.begin();
    drawTileMarks(things, studio, frame);
    drawRings(things, studio, scene);
    drawFigures(things, studio, scene, this.ground.props);
    for (const spark of studio.sparks) {
      const cutout = studio.scenery.wardrobe.effect(spark.kind, spark.name);
      things.turned(cutout, spark, faded(UNTINTED, spark.opacity), spark.angle, spark.scale);
    }
    drawGauges(things, studio, scene);
    things.quads.end();

    overFog.quads.begin();
    drawCursor(overFog, studio, frame);
    drawGhost(overFog, studio, scene);
    overFog.quads.end();
  }

  private render(): void {
    const { gpu, plane } = this;
    const { screen, origin, zoom } = this.studio.camera;
    const [width, height] = [screen.width, screen.height].map((length) => Math.round(length * devicePixelRatio));
    if (gpu.canvas.width !== width || gpu.canvas.height !== height) gpu.resize(width, height);
    plane.scale.set(zoom * devicePixelRatio);
    plane.position.set(origin.x * devicePixelRatio, origin.y * devicePixelRatio);
    gpu.render(plane);
  }
}
