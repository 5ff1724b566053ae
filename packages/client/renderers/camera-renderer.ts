import type { Point, Tile, View } from 'tilewright/engine';
import { plainScene, type BoardEffect, type Scene, type Shot } from '../scene/scene.js';
import { AreaCamera } from './camera/area-camera.js';
import { grown } from './camera/box.js';
import { Camera } from './camera/camera.js';
import { listenForHero } from './camera/hero-controls.js';
import { LiveControls } from './camera/live-controls.js';
import { boundsOf, homeOf } from './camera/opening.js';
import { TurnControls } from './camera/turn-controls.js';
import { Viewfinder } from './camera/viewfinder.js';
import { watchScreen } from './camera/watch-screen.js';
import { describeBoard } from './dom/board-data.js';
import { createPart } from './dom/elements.js';
import { Cast } from './motion/cast.js';
import { Effects } from './motion/effects.js';
import { Frames } from './motion/frames.js';
import { looksTheSame } from './motion/looks-the-same.js';
import { isMotionReduced } from './motion/reduced-motion.js';
import { Minimap, type MinimapListener } from './overlays/minimap.js';
import { OrderMarks } from './overlays/order-marks.js';
import type { Medium, Painter, Studio } from './painter.js';
import { createScenery } from './pictures/scenery.js';
import type { LiveInput, Renderer, RendererOptions } from './renderer.js';

/** A picture stands still, so it can afford so many times the tiles. */
const PICTURE_ALLOWANCE = 10;
/** Bars, rings and lunges reach this far beyond a figure's pictures, in tile widths. */
const FIGURE_MARGIN = 0.5;

/** A board seen through a camera. It has all that canvas and DOM share, and leaves the drawing to a painter. */
export class CameraRenderer implements Renderer {
  readonly lens: Viewfinder;
  private readonly lifetime = new AbortController();
  private readonly frames = new Frames((now, ms) => this.frame(now, ms), this.lifetime.signal);
  private readonly studio: Studio;
  private readonly effects: Effects;
  private readonly painter: Painter;
  private readonly marks: OrderMarks;
  private readonly minimap: Minimap | undefined;
  private readonly turnControls: TurnControls | undefined;
  private readonly liveControls: LiveControls | undefined;
  private readonly areaCamera: AreaCamera | undefined;
  private scene: Scene;
  private hasCameraMoved = false;
  /** Under initiative, the camera goes to each actor as its turn comes. */
  private followedTurn = 0;

  constructor(
    host: HTMLElement,
    view: View,
    private readonly options: RendererOptions,
    medium: Medium,
  ) {
    const { kinds, art, input, liveInput, heroInput, outlook } = options;
    const { signal } = this.lifetime;
    const scenery = createScenery(host, view, kinds, art);
    const { geometry, isLive } = scenery;
    const isPicture = !input && !liveInput && !heroInput;
    const cast = new Cast(view, scenery);
    const tileArea = (geometry.size.width * geometry.size.height) / (view.map.width * view.map.height);
    const widestView = medium.mostTiles * tileArea * (isPicture ? PICTURE_ALLOWANCE : 1);
    const camera = new Camera(boundsOf(geometry, scenery.ground, cast), widestView);

    const board = createPart('tw-board has-camera', host);
    board.classList.toggle('is-live', isLive);
    board.classList.toggle('is-pixel-art', art?.isPixelArt === true);
    board.inert = isPicture;
    Object.assign(board.dataset, { game: view.game, shape: geometry.shape, renderer: medium.name });
    board.dataset.geometry = JSON.stringify({ map: view.map, projection: art?.projection, aspect: art?.aspect });

    this.scene = plainScene(view);
    this.effects = new Effects(cast, geometry);
    const { sparks } = this.effects;
    this.studio = { board, scenery, camera, cast, sparks, signal, requestFrame: this.frames.request };
    this.painter = medium.createPainter(this.studio);
    this.marks = new OrderMarks(board, scenery, camera, cast);
    const fit = isPicture ? 'always' : isLive ? 'never' : 'if-legible';
    this.lens = new Viewfinder(camera, geometry, cast, { fit, home: homeOf(view, cast), outlook }, () => this.moved());
    if (heroInput) {
      this.areaCamera = new AreaCamera(this.studio, () => this.moved());
      listenForHero(this.studio, heroInput);
    } else if (!isPicture) this.minimap = this.createMinimap(host, liveInput);
    if (liveInput && (isLive || !input))
      this.liveControls = new LiveControls(this.studio, this.lens, liveInput, this.marks);
    else if (input) this.turnControls = new TurnControls(this.studio, this.lens, input, this.scene);
    watchScreen(board, (screen) => (this.lens.resize(screen), this.areaCamera?.cut()), signal);
  }

  draw(scene: Scene): void {
    const { board, scenery, cast } = this.studio;
    const before = this.scene;
    this.scene = scene;
    describeBoard(board, scene.view, scenery.kinds);
    scenery.ground.follow(scene.view);
    cast.follow(scene, performance.now());
    this.turnControls?.follow(scene);
    const { number, actor } = scene.view.turn;
    if (this.turnControls && actor !== null && number !== this.followedTurn) this.lens.follow(actor);
    this.followedTurn = number;
    // Ticks keep coming while nothing happens.
    if (scenery.isLive && !scene.shot && looksTheSame(before, scene)) return;
    this.minimap?.show(scene.view);
    this.frames.request();
  }

  play(effect: BoardEffect, speed: number): Promise<void> {
    const { scenery } = this.studio;
    // A hidden tab gets no frames, so its effects would pile up.
    if (document.hidden || this.lifetime.signal.aborted) return Promise.resolve();
    if (effect.kind === 'ping') {
      const at = scenery.geometry.toPlane(effect.at);
      this.marks.ping(effect.mark, at);
      if (effect.mark === 'alarm') this.minimap?.alarm(at);
    } else if (!isMotionReduced()) {
      const played = this.effects.play(effect, speed, this.scene.live?.tickMs);
      this.frames.request();
      // Real time waits for nothing.
      if (!scenery.isLive) return played;
    }
    return Promise.resolve();
  }

  skip(): void {
    this.effects.skip();
  }

  focus(tile: Tile): void {
    if (this.turnControls) this.turnControls.focus(tile);
    else this.lens.lookAt({ x: tile.x + 0.5, y: tile.y + 0.5 });
  }

  destroy(): void {
    if (this.lifetime.signal.aborted) return;
    this.skip();
    this.lifetime.abort();
    this.painter.destroy();
    this.studio.board.remove();
  }

  private createMinimap(host: HTMLElement, input: LiveInput | undefined): Minimap {
    const { scenery, cast, signal } = this.studio;
    const look = (at: Point): void => void this.lens.steer((camera) => camera.lookAt(at));
    const order: MinimapListener['order'] = (at, button, shift) => {
      if (button === 'left' && !input?.isAiming) return false;
      input?.click({ at: scenery.geometry.nearestOnBoard(at), button, shift, isDouble: false });
      return true;
    };
    return new Minimap(host, this.scene.view, scenery, cast, { look, order }, signal);
  }

  private moved(): void {
    const { board, camera, scenery } = this.studio;
    const { origin, zoom } = camera;
    board.dataset.camera = `${origin.x} ${origin.y} ${zoom}`;
    this.options.onCamera?.({ ...origin, zoom });
    this.minimap?.element.classList.toggle('is-needless', !scenery.isLive && camera.showsAll);
    this.minimap?.frame(camera.visible);
    this.hasCameraMoved = true;
    this.frames.request();
  }

  private shoot(shot: Shot): boolean {
    const { board, camera, cast, scenery } = this.studio;
    const zoom = Math.min(camera.screen.width, camera.screen.height) / shot.camera.tiles;
    camera.aim(scenery.geometry.amongCentres(shot.camera), zoom);
    // Tiles are a whole number of pixels wide, so a slow zoom would go in jerks.
    board.style.scale = String(zoom / camera.zoom);
    cast.hold(shot);
    cast.cull(grown(camera.visible, FIGURE_MARGIN));
    return this.painter.paint({ scene: this.scene, ms: Infinity, hovered: undefined, cursor: undefined });
  }

  private frame(now: number, ms: number): boolean {
    const { camera, cast } = this.studio;
    if (this.scene.shot) return this.shoot(this.scene.shot);
    const isCalm = isMotionReduced();
    const isScrolling = this.liveControls?.advance(ms) ?? false;
    const isPlaying = this.effects.advance(now);
    const isMoving = cast.advance(now, ms, isCalm);
    this.lens.track();
    const isGliding = this.areaCamera?.advance(this.scene.live?.framing, isCalm ? Infinity : ms) ?? false;
    if (this.hasCameraMoved) this.liveControls?.pointAgain();
    this.hasCameraMoved = false;
    cast.cull(grown(camera.visible, FIGURE_MARGIN));

    const { scene, turnControls } = this;
    const [hovered, cursor] = [turnControls?.hovered, turnControls?.cursor];
    const isUnfinished = this.painter.paint({ scene, ms: isCalm ? Infinity : ms, hovered, cursor });
    this.marks.draw(scene.live?.routes ?? []);
    if (isMoving) this.minimap?.show(scene.view);
    this.frames.requestAt(cast.nextFrameAt);
    return isScrolling || isGliding || isPlaying || isMoving || isUnfinished;
  }
}
