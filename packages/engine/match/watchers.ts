import type { Step } from './view.js';
import type { Viewer } from './viewer.js';

interface Watcher {
  readonly viewer: Viewer;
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

  add(viewer: Viewer, listen: Watcher['listen']): () => void {
    const watcher = { viewer, listen };
    this.all.add(watcher);
    return () => void this.all.delete(watcher);
  }

  queue(stepFor: (viewer: Viewer) => Step | undefined): void {
    for (const watcher of this.all) {
      const step = stepFor(watcher.viewer);
      if (step) this.waiting.push([watcher, step]);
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
