import type { Art } from '../../scene/art.js';
import type { Mark } from '../../scene/scene.js';
import { createContext } from './context.js';

export const FOG_COLOUR = [9, 13, 22] as const;
const NO_SEAT = '#9aa3b2';
const OPEN_GROUND = '#55805a';

/** So that a game without art still shows water as blue. */
const USUAL_TERRAIN: readonly (readonly [RegExp, string])[] = [
  [/water|sea|river|lake|ocean/i, '#3d74b0'],
  [/forest|tree|wood/i, '#2d5a38'],
  [/rock|wall|mountain|stone|cliff|obstacle/i, '#666b78'],
  [/marsh|swamp|mud|bog/i, '#4d6a58'],
  [/road|path|bridge|dirt/i, '#a58e66'],
  [/sand|desert|beach/i, '#cdb97e'],
  [/hill/i, '#8f9c56'],
  [/snow|ice/i, '#d3e0e8'],
  [/lava|fire/i, '#c4522b'],
  [/void|pit|chasm|gap/i, '#1a2133'],
  [/grass|land|plain|field|floor|ground|open/i, OPEN_GROUND],
];

const USUAL_MARKS: Readonly<Record<string, string | undefined>> = { attack: '#ff3b24', target: '#ff3b24' };

/** The art's CSS colour for a terrain, or else one that is guessed from its name. */
export function terrainColour(art: Art | undefined, terrain: string): string {
  const given = art?.colours && Object.hasOwn(art.colours, terrain) ? art.colours[terrain] : undefined;
  const known = given ?? USUAL_TERRAIN.find(([name]) => name.test(terrain))?.[1];
  return known ?? `hsl(${[...terrain].reduce((hue, letter) => (hue * 31 + letter.charCodeAt(0)) % 360, 0)} 26% 44%)`;
}

/** The board's colours. Those of the seats are read from the stylesheet, so that a theme holds in every renderer. */
export class Palette {
  private readonly seats = new Map<number, string>();
  private readonly packed = new Map<string, number>();

  constructor(
    private readonly host: HTMLElement,
    private readonly art: Art | undefined,
  ) {}

  terrain(name: string): string {
    return terrainColour(this.art, name);
  }

  mark(mark: Mark): string {
    return this.art?.marks?.[mark] ?? USUAL_MARKS[mark] ?? '#fff';
  }

  seat(seat: number): string {
    let colour = this.seats.get(seat);
    if (colour === undefined) {
      const probe = this.host.appendChild(document.createElement('i'));
      probe.dataset.seat = String(seat);
      colour = getComputedStyle(probe).getPropertyValue('--seat').trim() || NO_SEAT;
      probe.remove();
      this.seats.set(seat, colour);
    }
    return colour;
  }

  /** Any CSS colour as the four bytes of a pixel, red lowest. */
  pixel(colour: string): number {
    let pixel = this.packed.get(colour);
    if (pixel === undefined) {
      const context = createContext(1, 1);
      context.fillStyle = colour;
      context.fillRect(0, 0, 1, 1);
      [pixel] = new Int32Array(context.getImageData(0, 0, 1, 1).data.buffer);
      this.packed.set(colour, pixel);
    }
    return pixel;
  }
}
