import { mapSize, type GameMap, type Path, type Point, type Tile } from 'tilewright/engine';
import { clamp, grown } from '../../renderers/camera/box.js';
import { Camera } from '../../renderers/camera/camera.js';
import type { Geometry } from '../../renderers/camera/geometry.js';
import { withMapArt } from '../../renderers/map-art/with-map-art.js';
import type { Editor } from '../editor.js';
import { Ways } from '../ways.js';
import { Overlays } from './overlays.js';
import { TerrainPainter } from './terrain-painter.js';

/** The most that a tile is wide when the whole board is fitted, in pixels. */
const FITTED_ZOOM = 96;
/** Round the board, as a share of its longer side. */
const MARGIN = 0.04;

interface Setting {
  /** All that the painter and the camera take as fixed. */
  readonly key: string;
  readonly painter: TerrainPainter;
  readonly camera: Camera;
  readonly stop: AbortController;
}

/** Draws an editor's map on a canvas, at most once a frame and only after a change. */
export class Board {
  private setting: Setting | undefined;
  private settingFor: GameMap | undefined;
  private frame: number | undefined;
  private isFitted = true;
  private way: { ways: Ways; to?: Tile; path?: Path | null } | undefined;

  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly editor: Editor,
    signal: AbortSignal,
  ) {
    const observer = new ResizeObserver(() => {
      this.measure(this.camera);
      this.draw();
    });
    observer.observe(canvas);
    const unwatch = editor.watch(() => this.redraw());
    signal.addEventListener('abort', () => {
      observer.disconnect();
      unwatch();
      cancelAnimationFrame(this.frame ?? 0);
      // No frame is asked for while one seems to be due.
      this.frame = 0;
      this.setting?.stop.abort();
    });
  }

  get camera(): Camera {
    return this.set().camera;
  }

  get geometry(): Geometry {
    return this.set().painter.pictures.scenery.geometry;
  }

  /** The tile under a point of the canvas, or the nearest one. */
  tileAt(point: Point): { tile: Tile; isOnBoard: boolean } {
    const { x, y } = this.geometry.tileAt(this.camera.toPlane(point));
    const { width, height } = this.geometry.map;
    const tile = { x: clamp(x, 0, width - 1), y: clamp(y, 0, height - 1) };
    return { tile, isOnBoard: tile.x === x && tile.y === y };
  }

  steer(move: (camera: Camera) => void): void {
    this.isFitted = false;
    move(this.camera);
    this.redraw();
  }

  fit(camera = this.camera): void {
    this.isFitted = true;
    camera.zoomTo(Math.min(camera.fittingZoom, FITTED_ZOOM));
    this.redraw();
  }

  /** Brings a tile on screen, close enough to make it out if `isClose`. */
  show(tile: Tile, isClose = false): void {
    const centre = this.geometry.centreOf(tile);
    if (isClose && this.camera.zoom < 24) this.steer((camera) => camera.zoomTo(32));
    if (!this.camera.showsAll)
      this.steer((camera) => (isClose ? camera.lookAt(centre) : camera.keepInView(centre, 0.1)));
  }

  /** The reach from the chosen tile and the path from there to the cursor, while that tool is chosen. */
  findWay(): typeof this.way {
    const { game, map, choices, cursor } = this.editor;
    const { tool, wayFrom, actor } = choices;
    if (tool !== 'path' || !wayFrom) return undefined;
    const old = this.way?.ways;
    const ways =
      old?.map === map && old.kind === actor.kind && old.from === wayFrom
        ? old
        : new Ways(game, map, actor.kind, wayFrom);
    if (ways !== old || this.way?.to !== cursor) this.way = { ways, to: cursor, path: cursor && ways.pathTo(cursor) };
    return this.way;
  }

  private redraw(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.draw();
    });
  }

  private set(): Setting {
    const { look, map, choices } = this.editor;
    if (this.setting && this.settingFor === map) return this.setting;
    this.settingFor = map;
    const { projection, aspect } = withMapArt(look.art, map) ?? {};
    const key = JSON.stringify([look.game.name, map.grid, mapSize(map), projection, aspect]);
    if (this.setting?.key === key) return this.setting;
    this.setting?.stop.abort();
    const stop = new AbortController();
    const painter = new TerrainPainter(
      this.canvas.parentElement ?? document.body,
      look,
      map,
      choices,
      () => this.redraw(),
      stop.signal,
    );
    const { geometry } = painter.pictures.scenery;
    const { width, height } = geometry.size;
    const camera = new Camera(
      grown({ left: 0, top: 0, right: width, bottom: height }, Math.max(width, height) * MARGIN),
      Infinity,
    );
    this.canvas.dataset.geometry = JSON.stringify({ map: geometry.map, projection, aspect });
    this.isFitted = true;
    this.measure(camera);
    return (this.setting = { key, painter, camera, stop });
  }

  private measure(camera: Camera): void {
    camera.resize({ width: this.canvas.clientWidth || 1, height: this.canvas.clientHeight || 1 });
    if (this.isFitted) this.fit(camera);
  }

  private draw(): void {
    const { canvas, editor } = this;
    const { painter, camera } = this.set();
    const context = canvas.getContext('2d');
    if (!context) return;
    const map = editor.preview.map ?? editor.map;
    painter.follow(map, editor.choices);
    const ratio = devicePixelRatio;
    const [width, height] = [camera.screen.width, camera.screen.height].map((length) => Math.round(length * ratio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const { zoom, visible } = camera;
    const origin = { x: camera.origin.x * ratio, y: camera.origin.y * ratio };
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    const isPainting = painter.chunks.draw(context, visible, origin, zoom * ratio) === 0;
    if (isPainting) this.redraw();

    context.setTransform(zoom * ratio, 0, 0, zoom * ratio, origin.x, origin.y);
    const overlays = new Overlays(context, painter.pictures, editor, zoom);
    const way = this.findWay();
    if (way) overlays.ways(way.ways, way.path?.tiles);
    overlays.actors(map, visible);
    overlays.areas(map);
    overlays.findings();
    overlays.marks(map);
    canvas.dataset.camera = `${camera.origin.x} ${camera.origin.y} ${zoom}`;
    canvas.ariaBusy = String(isPainting);
  }
}
