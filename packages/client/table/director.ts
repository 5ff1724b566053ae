import type { Renderer } from '../renderers/renderer.js';
import type { Effect, Scene } from '../scene/scene.js';

/** With this many commands still to show, it jumps to the present. */
const MOST_BEHIND = 12;

interface Cue {
  readonly effects: readonly Effect[];
  /** What the board shows once they have played. */
  readonly then: Scene;
}

/** Plays each command's effects in order, and hurries when it falls behind. */
export class Director {
  speed = 1;
  renderer: Renderer | undefined;
  private readonly cues: Cue[] = [];
  private isSkipping = false;

  constructor(
    private readonly perform: (effect: Effect, speed: number) => Promise<void>,
    private readonly onIdle: () => void,
  ) {}

  get isBusy(): boolean {
    return this.cues.length > 0;
  }

  add(cue: Cue): void {
    if (this.cues.push(cue) === 1) void this.run();
    else if (this.cues.length > MOST_BEHIND) this.skip();
  }

  skip(): void {
    this.isSkipping = this.isBusy;
    this.renderer?.skip();
  }

  private async run(): Promise<void> {
    try {
      while (this.cues.length > 0) {
        const [{ effects, then }] = this.cues;
        for (const effect of effects) {
          if (!this.isSkipping) await this.perform(effect, this.speed * (1 + Math.floor(this.cues.length / 3)));
        }
        this.cues.shift();
        if (this.cues.length > 0 && !this.isSkipping) this.renderer?.draw(then);
      }
    } finally {
      this.cues.length = 0;
      this.isSkipping = false;
      this.onIdle();
    }
  }
}
