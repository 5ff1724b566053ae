import { clamp } from '../camera/box.js';
import { conditionOf } from '../motion/trimmings.js';
import { createPart, setAttribute } from './elements.js';

/** The health and progress bars of one actor. They get elements only while they show. */
export class Bars {
  private readonly bars: Partial<Record<'health' | 'progress', HTMLElement>> = {};
  private health: number | undefined;
  private progress: number | undefined;

  constructor(private readonly parent: HTMLElement) {}

  show(health: number | undefined, progress: number | undefined): void {
    if (health !== this.health) this.fill('health', (this.health = health));
    if (progress !== this.progress) this.fill('progress', (this.progress = progress));
  }

  private fill(name: 'health' | 'progress', share: number | undefined): void {
    if (share === undefined) {
      this.bars[name]?.remove();
      this.bars[name] = undefined;
      return;
    }
    const bar = (this.bars[name] ??= createPart('tw-actor-bar', this.parent));
    setAttribute(bar, 'data-bar', name);
    if (name === 'health') setAttribute(bar, 'data-condition', conditionOf(share));
    bar.style.setProperty('--share', String(clamp(share, 0, 1)));
  }
}
