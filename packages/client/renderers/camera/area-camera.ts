import type { Point } from 'tilewright/engine';
import type { Framing } from '../../scene/scene.js';
import { createPart } from '../dom/elements.js';
import type { Studio } from '../painter.js';
import { boxAround, clamp, grown, type Box } from './box.js';

/** Of what is left of a glide, a third remains after this long. */
const GLIDE_MS = 150;
/** An area that would need smaller tiles to fit is scrolled instead. In pixels. */
const LEGIBLE_ZOOM = 42;
/** With no area, about so many tiles show across the shorter side. */
const USUAL_TILES = 11;
/** So much shows of what lies round an area, in tiles, so that there is somewhere to click. */
const MARGIN = 0.7;
const AT_REST = 0.004;

type Aim = Box & Point & { readonly zoom: number };

/** Shows the area that an actor is in, glides to the next, and dims all the rest. */
export class AreaCamera {
  private readonly mask: HTMLElement;
  private aim: Aim | undefined;

  constructor(
    private readonly studio: Studio,
    private readonly onMove: () => void,
  ) {
    this.mask = createPart('tw-area', studio.board);
  }

  /** The next frame goes straight there. */
  cut(): void {
    this.aim = undefined;
  }

  /** Says whether it wants another frame. */
  advance(framing: Framing | undefined, ms: number): boolean {
    const wanted = framing && this.aimFor(framing);
    if (!wanted) return false;
    const before = this.aim;
    const keys = Object.keys(wanted) as (keyof Aim)[];
    const isThere = !before || keys.every((key) => Math.abs(wanted[key] - before[key]) < AT_REST);
    if (before && keys.every((key) => wanted[key] === before[key])) return false;
    const left = Math.exp(-ms / GLIDE_MS);
    const eased = keys.map((key) => [key, isThere ? wanted[key] : wanted[key] + (before[key] - wanted[key]) * left]);
    this.show((this.aim = Object.fromEntries(eased) as Aim));
    return !isThere;
  }

  private aimFor({ actor, area }: Framing): Aim | undefined {
    const { camera, cast, scenery } = this.studio;
    const figure = cast.find(actor);
    if (!figure) return undefined;
    const { width, height } = camera.screen;
    const corners =
      area &&
      [0, 1].flatMap((right) =>
        [0, 1].map((down) => ({ x: area.x + right * area.width, y: area.y + down * area.height })),
      );
    const box = corners ? boxAround(corners.map((corner) => scenery.geometry.toPlane(corner))) : camera.bounds;
    const shown = grown(box, area ? MARGIN : 0);
    const [across, down] = [width / (shown.right - shown.left), height / (shown.bottom - shown.top)];
    const fitting = area ? Math.min(across, down) : Math.min(width, height) / USUAL_TILES;
    const zoom = Math.floor(Math.max(fitting, area ? Math.min(LEGIBLE_ZOOM, Math.max(across, down)) : LEGIBLE_ZOOM));
    const within = (at: number, low: number, high: number, pixels: number): number => {
      const slack = Math.max(0, (high - low - pixels / zoom) / 2);
      return clamp(at, (low + high) / 2 - slack, (low + high) / 2 + slack);
    };
    return {
      ...box,
      zoom,
      x: within(figure.x, shown.left, shown.right, width),
      y: within(figure.y, shown.top, shown.bottom, height),
    };
  }

  private show({ left, top, right, bottom, x, y, zoom }: Aim): void {
    const { camera } = this.studio;
    camera.zoomTo(Math.round(zoom));
    // Past the camera's own bounds, so that an area at the board's edge is in the middle too.
    camera.centre = { x, y };
    const [from, to] = [camera.toScreen({ x: left, y: top }), camera.toScreen({ x: right, y: bottom })];
    const edges = [from.y, camera.screen.width - to.x, camera.screen.height - to.y, from.x];
    this.mask.style.borderWidth = edges.map((pixels) => `${Math.round(Math.max(0, pixels))}px`).join(' ');
    this.onMove();
  }
}
