import type { Point, Size } from 'tilewright/engine';
import type { Cast } from '../motion/cast.js';
import { figuresIn } from '../motion/picking.js';
import type { Lens, Outlook } from '../renderer.js';
import { clamp } from './box.js';
import type { Camera } from './camera.js';
import type { Geometry } from './geometry.js';

/** The share of the screen that a followed actor keeps from each edge. */
const FOLLOW_MARGIN = 0.33;
/** In turns, a board whose tiles would be smaller than this does not start fitted. */
const SMALLEST_FITTED_ZOOM = 14;

interface Opening {
  /** A picture fits at any size, a board in turns while its tiles can be told apart, and one in real time starts near. */
  readonly fit: 'always' | 'if-legible' | 'never';
  readonly home: Point | undefined;
  readonly outlook: Outlook | undefined;
}

/** Aims the camera: at the opening until the player takes over, or after an actor. */
export class Viewfinder implements Lens {
  private followed: number | undefined;
  private isUntouched = true;

  constructor(
    private readonly camera: Camera,
    private readonly geometry: Geometry,
    private readonly cast: Cast,
    private readonly opening: Opening,
    private readonly onMove: () => void,
  ) {}

  get outlook(): Outlook {
    return { centre: this.geometry.fromPlane(this.camera.centre), zoom: this.camera.zoom };
  }

  lookAt(centre: Point): void {
    this.steer((camera) => camera.lookAt(this.geometry.toPlane(centre)));
  }

  follow(actor: number | undefined): void {
    this.followed = actor;
    this.track();
  }

  actorsOnScreen(): number[] {
    return figuresIn(this.cast.figures, this.camera.visible).map(({ id }) => id);
  }

  /** A move by the player, which ends following. Says whether anything came of it. */
  steer(move: (camera: Camera) => void): boolean {
    this.followed = undefined;
    return this.adjust(move);
  }

  /** Says whether anything came of it. */
  adjust(move: (camera: Camera) => void): boolean {
    const { camera } = this;
    const { centre, zoom } = camera;
    move(camera);
    if (camera.zoom === zoom && camera.centre.x === centre.x && camera.centre.y === centre.y) return false;
    this.isUntouched = false;
    this.onMove();
    return true;
  }

  track(): void {
    const figure = this.followed === undefined ? undefined : this.cast.find(this.followed);
    if (figure) this.adjust((camera) => camera.keepInView(figure, FOLLOW_MARGIN));
  }

  resize(screen: Size): void {
    this.camera.resize(screen);
    if (this.isUntouched) this.open();
    this.onMove();
  }

  private open(): void {
    const { camera, geometry } = this;
    const { fit, home, outlook } = this.opening;
    const isFitted = fit === 'always' || (fit === 'if-legible' && camera.fittingZoom >= SMALLEST_FITTED_ZOOM);
    const near =
      clamp(Math.min(camera.screen.width / 28, camera.screen.height / 16), 28, 56) / Math.sqrt(geometry.tile.height);
    camera.zoomTo(outlook?.zoom ?? (isFitted ? camera.fittingZoom : near));
    camera.lookAt(outlook ? geometry.toPlane(outlook.centre) : (home ?? camera.centre));
    if (!outlook) camera.hugBoard();
  }
}
