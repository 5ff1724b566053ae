import type { Showing, View } from 'tilewright/engine';
import { Reel, type CutsceneFrame } from '#engine';
import { forgivingArt } from '../editor/draft-view.js';
import { Geometry } from '../renderers/camera/geometry.js';
import { renderers } from '../renderers/create-renderer.js';
import { createPart } from '../renderers/dom/elements.js';
import type { Renderer, RendererKind } from '../renderers/renderer.js';
import type { Look } from '../scene/look.js';
import { plainScene } from '../scene/scene.js';
import type { Stagecraft } from '../scene/stagecraft.js';
import { createStage, group, type Stage } from '../stage/index.js';
import { actorsOf, fogOf } from './actors.js';
import { SLIDES, type Slide } from './shape-nodes.js';

const LONGEST_WAIT_MS = 8000;

interface ProjectorOptions {
  readonly look: Look;
  readonly view: View;
  readonly renderer: RendererKind;
  /** Takes it off the page. */
  readonly signal: AbortSignal;
}

/** Shows the frames of cutscenes on one view: the board by a renderer, and the rest on a stage over it. */
export class Projector {
  private readonly geometry: Geometry;
  private readonly layer = group({ inert: true });
  private slides = new Map<string, Slide>();
  private shown: [CutsceneFrame, number] | undefined;

  private constructor(
    private readonly options: ProjectorOptions,
    private readonly craft: Stagecraft,
    private readonly stage: Stage,
    private readonly board: { readonly element: HTMLElement; readonly renderer: Renderer },
    private readonly captions: HTMLElement,
  ) {
    this.geometry = new Geometry(options.view.map, options.look.art);
    stage.add(this.layer);
    const observer = new ResizeObserver(() => this.shown && this.show(...this.shown));
    observer.observe(stage.element);
    stage.signal.addEventListener('abort', () => observer.disconnect());
  }

  static async open(host: HTMLElement, options: ProjectorOptions): Promise<Projector> {
    const { look, view, signal } = options;
    const craft = (await look.stagecraft?.()) ?? {};
    signal.throwIfAborted();
    const root = createPart('tw-projector', host);
    signal.addEventListener('abort', () => root.remove());
    const [element, over, captions] = ['tw-projector-board', 'tw-overlay', 'tw-unseen'].map((name) =>
      createPart(name, root),
    );
    captions.role = 'status';
    const drawn = { kinds: look.game.pieces.actors, art: forgivingArt(look.game, look.art) };
    const { createLiveDomRenderer: inDom } = await import('../renderers/live-dom/create-live-dom-renderer.js');
    const renderer =
      (options.renderer === 'canvas' && (await renderers.canvas(element, view, drawn).catch(() => undefined))) ||
      inDom(element, view, drawn);
    if (signal.aborted) renderer.destroy();
    signal.throwIfAborted();
    signal.addEventListener('abort', () => renderer.destroy());
    const stage = await createStage(over, { signal, pixelArt: look.art?.isPixelArt });
    return new Projector(options, craft, stage, { element, renderer }, captions);
  }

  /** Resolves when the board has the pictures for what was last shown, or has had long enough to get them. */
  async whenDrawn(): Promise<void> {
    const isBusy = (): boolean => this.board.element.querySelector('[aria-busy="true"]') !== null;
    for (const deadline = performance.now() + LONGEST_WAIT_MS; isBusy() && performance.now() < deadline;)
      await new Promise(requestAnimationFrame);
  }

  /** Throws a `MapError` for a faulty cutscene. */
  load({ cutscene, hero }: Pick<Showing, 'cutscene' | 'hero'>, isCalm: boolean): Reel {
    const { look, view } = this.options;
    const heroes = look.game.story?.heroes;
    const own = view.actors.find(({ seat, kind }) => seat === (view.seat ?? 0) && (heroes?.includes(kind) ?? true));
    return new Reel(cutscene, { view, game: look.game, hero: hero ?? own?.id, effects: this.craft.effects, isCalm });
  }

  show(frame: CutsceneFrame, fps: number): void {
    const { look, view } = this.options;
    this.shown = [frame, fps];
    this.board.element.style.visibility = frame.showsBoard ? '' : 'hidden';
    const stances = new Map(frame.stances.map((stance) => [stance.actor.id, stance]));
    const shot = { camera: frame.camera, stances, ms: (1000 * frame.number) / fps };
    const staged = { ...view, actors: actorsOf(look.game, view, stances), fog: fogOf(view, stances) };
    this.board.renderer.draw({ ...plainScene(staged), shot });
    this.showShapes(frame);
    const words = [...new Set(frame.shapes.map(({ label, text = '' }) => label ?? text))].filter(Boolean).join(' ');
    if (this.captions.textContent !== words) this.captions.textContent = words;
  }

  private showShapes({ shapes, camera }: CutsceneFrame): void {
    const { geometry, layer, craft } = this;
    const { width, height } = this.stage.size;
    const [screenUnit, zoom] = [100, camera.tiles].map((parts) => Math.min(width, height) / parts);
    const centre = geometry.amongCentres(camera);
    const imageOf = (name: string): string | undefined =>
      Object.hasOwn(craft.images ?? {}, name) ? craft.images?.[name] : undefined;
    const slides = new Map<string, Slide>();
    for (const shape of shapes) {
      const { key, type, on, x = 50, y = 50, scale = 1, rotation = 0, opacity = 1 } = shape;
      const slide = this.slides.get(type + key) ?? SLIDES[type]();
      const spot = on === 'board' ? geometry.amongCentres({ x, y }) : undefined;
      const place = spot
        ? { x: width / 2 + (spot.x - centre.x) * zoom, y: height / 2 + (spot.y - centre.y) * zoom }
        : { x: (x * width) / 100, y: (y * height) / 100 };
      Object.assign(slide.node, place, { scale, rotation, opacity });
      slide.show(shape, {
        unit: spot ? zoom : screenUnit,
        screenUnit,
        screenWidth: width,
        screenHeight: height,
        imageOf,
      });
      slides.set(type + key, slide);
    }
    const nodes = [...slides.values()].map(({ node }) => node);
    this.slides = slides;
    if (nodes.length === layer.children.length && nodes.every((node, place) => node === layer.children[place])) return;
    layer.clear();
    for (const node of nodes) layer.add(node);
  }
}
