import type { Art } from '../../scene/art.js';
import { rowCountOf } from '../../stage/sprite-sheet.js';
import type { Cutout } from '../pictures/cutouts.js';
import { createPart } from './elements.js';

let sheets = 0;

/** An art without the pictures that are for the canvas alone. */
export function artForDom(art: Art | undefined): Art | undefined {
  return art?.isCanvasOnly
    ? {
        ...art,
        terrain: undefined,
        actors: undefined,
        tile: undefined,
        actor: undefined,
        ghost: undefined,
        effects: undefined,
      }
    : art;
}

/** A length on the plane. */
export const inTiles = (length: number): string => `calc(var(--tile-width) * ${Number(length.toFixed(4))})`;

const urlOf = (address: string | undefined): string => (address ? `url(${JSON.stringify(address)})` : 'none');

/**
 * Shows cutouts as `.tw-art` elements. Each cutout is a class in Tilewright's cascade layer, so any stylesheet overrides
 * it, and an address is parsed once however many tiles have it.
 */
export class ArtSheet {
  private readonly sheet = new CSSStyleSheet();
  private readonly prefix = `tw-art-${sheets++}-`;
  private readonly written = new Set<Cutout>();

  /** @param aspect A tile's height on the plane. On screen a stylesheet may give it another. */
  constructor(private readonly aspect: number) {
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.sheet];
  }

  /** Puts these cutouts in place of those that an element had. */
  dress(element: HTMLElement, cutouts: readonly Cutout[]): [HTMLElement, Cutout][] {
    for (const child of [...element.children]) if (child.classList.contains('tw-art')) child.remove();
    return cutouts.map((cutout) => [createPart(this.classesOf(cutout), element), cutout]);
  }

  /** What lies flat goes into the actor's own element, since its body sways. Returns the parts that have sheets. */
  dressActor(element: HTMLElement, body: HTMLElement, cutouts: readonly Cutout[]): Map<HTMLElement, Cutout> {
    const isFlat = ({ layer }: Cutout): boolean => typeof layer === 'number';
    element.classList.toggle('has-art', cutouts.length > 0);
    const parts = [
      ...this.dress(element, cutouts.filter(isFlat)),
      ...this.dress(
        body,
        cutouts.filter((cutout) => !isFlat(cutout)),
      ),
    ];
    return new Map(parts.filter(([, { sheet }]) => sheet));
  }

  destroy(): void {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== this.sheet);
  }

  private classesOf(cutout: Cutout): string {
    const { id, cloth, layer, turn, sheet } = cutout;
    if (!this.written.has(cutout)) this.write(cutout);
    const traits = [
      cloth && 'has-cloth',
      sheet && 'has-sheet',
      layer === 'standing' && 'is-standing',
      turn && `can-${turn}`,
    ];
    return ['tw-art', this.prefix + id, ...traits.filter(Boolean)].join(' ');
  }

  private write(cutout: Cutout): void {
    const { id, image, cloth, colour, x, y, width, height, layer, sheet, row } = cutout;
    const down = (length: number): string => `calc(var(--tile-height) * ${length / this.aspect})`;
    const declarations = [
      `--picture: ${urlOf(image)}`,
      `--cloth: ${urlOf(cloth)}`,
      `--cloth-colour: ${colour || 'transparent'}`,
      `--layer: ${typeof layer === 'number' ? Math.round(layer * 10) : 0}`,
      ...(sheet ? [`--columns: ${sheet.columns}`, `--rows: ${rowCountOf(sheet)}`, '--column: 0', `--row: ${row}`] : []),
      `width: ${inTiles(width)}`,
      `height: ${down(height)}`,
      `margin: ${down(y - height / 2)} 0 0 ${inTiles(x - width / 2)}`,
    ];
    this.sheet.insertRule(
      `@layer tilewright { .${this.prefix}${id} { ${declarations.join(';')} } }`,
      this.written.size,
    );
    this.written.add(cutout);
  }
}
