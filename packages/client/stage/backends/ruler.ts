import { createContext } from '../../renderers/pictures/context.js';

const MAX_KEPT_WIDTHS = 5000;

/** Measures text, and remembers what it has measured, since each frame asks again. */
export class Ruler {
  private readonly context = createContext(1, 1);
  private readonly widths = new Map<string, number>();

  widthOf(line: string, font: string): number {
    const key = `${font}\n${line}`;
    const width = this.widths.get(key) ?? Object.assign(this.context, { font }).measureText(line).width;
    if (this.widths.size > MAX_KEPT_WIDTHS) this.forget();
    this.widths.set(key, width);
    return width;
  }

  forget(): void {
    this.widths.clear();
  }
}
