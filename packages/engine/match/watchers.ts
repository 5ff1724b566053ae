import type { Step } from './view.js';
import { ALL, type Viewer } from './viewer.js';

interface Watcher {
  readonly viewer: Viewer;
  readonly hearsTicks: boolean;
  listen(step: Step): void;
}

/** Those who follow a match. Each hears of every command, in order, even if another submits or throws meanwhile. */
export class Watchers {
  private readonly all = new Set<Watcher>();
  private readonly waiting: [Watcher, Step][] = [];
  private delivering = false;

  get size(): number {
    return this.all.size;
  }

  /** A record of everything leaves ticks out, as they follow from the commands. */
  add(viewer: Viewer, listen: Watcher['listen'], { hearsTicks = viewer !== ALL } = {}): () => void {
    const watcher = { viewer, listen, hearsTicks };
    this.all.add(watcher);
    return () => void this.all.delete(watcher);
  }

  queue(isTick: boolean, stepFor: (viewer: Viewer) => Step): void {
    for (const watcher of this.all) {
      if (watcher.hearsTicks || !isTick) this.waiting.push([watcher, stepFor(watcher.viewer)]);
    }
  }

  deliver(): void {
    if (this.delivering || this.waiting.length === 0) return;
    this.delivering = true;
    const errors: unknown[] = [];
    for (const [watcher, step] of this.waiting) {
      try {
        if (this.all.has(watcher)) watcher.listen(step);
      } catch (error) {
        errors.push(error);
      }
    }
    this.waiting.length = 0;
    this.delivering = false;
    if (errors.length > 0) throw errors[0];
  }
}
