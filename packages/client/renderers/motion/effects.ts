import { facingOf, type Point } from 'tilewright/engine';
import type { BoardEffect } from '../../scene/scene.js';
import type { Geometry } from '../camera/geometry.js';
import type { Cast } from './cast.js';
import type { Figure } from './figure.js';
import {
  BURST_LEAD_MS,
  BURST_MS,
  COLLECT_LIFT,
  COLLECT_MS,
  LEAP_LIFT,
  LEAP_MS,
  MISSILE_MS,
  STEP_LIFT,
  STEP_MS,
  VANISH_MS,
} from './timing.js';

/** A battle makes more than anyone can see. */
const MOST_SPARKS = 200;

/** A burst or a missile, on the plane. */
export interface Spark {
  readonly kind: 'burst' | 'missile';
  readonly name: string;
  readonly angle: number;
  x: number;
  y: number;
  scale: number;
  opacity: number;
}

interface Tween {
  readonly start: number;
  readonly ms: number;
  /** Is given 1 exactly once, at the end. */
  step(progress: number): void;
}

const between = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

/** Plays effects by moving figures and sparks, frame by frame. */
export class Effects {
  readonly sparks = new Set<Spark>();
  private readonly tweens = new Set<Tween>();

  constructor(
    private readonly cast: Cast,
    private readonly geometry: Geometry,
  ) {}

  /** Resolves when the next may start. */
  async play(effect: Exclude<BoardEffect, { kind: 'ping' }>, speed: number, tickMs = 0): Promise<void> {
    if (effect.kind === 'burst') return this.burst(effect, speed);
    if (effect.kind === 'missile') return this.shoot(effect, speed);
    const figure = this.cast.find(effect.actor);
    if (!figure) return;
    if (effect.kind === 'act') figure.lunge = 1;
    else if (effect.kind === 'flinch') figure.flinch = 1;
    else if (effect.kind === 'collect') await this.collect(figure, speed);
    // Its move is shown about a tick after the event.
    else if (effect.kind === 'jump')
      await this.run(
        (effect.ticks + 1) * tickMs,
        (share) => (figure.lift = share < 1 ? 4 * share * (1 - share) * LEAP_LIFT : undefined),
      );
    else if (effect.kind === 'vanish') await this.borrow(figure, VANISH_MS / speed, (share) => (figure.fade = share));
    // In real time an actor's place comes with the ticks.
    else if (figure.actor.cx === undefined) {
      const tiles = effect.kind === 'walk' ? effect.path : [effect.to];
      const points = tiles.map((tile) => this.geometry.centreOf(tile, figure.footprint));
      if (effect.kind === 'walk') await this.travel(figure, points, STEP_LIFT, STEP_MS / speed);
      else await this.travel(figure, [{ x: figure.x, y: figure.y }, ...points], LEAP_LIFT, LEAP_MS / speed);
    }
  }

  /** Says whether anything is still playing. */
  advance(now: number): boolean {
    for (const tween of this.tweens) {
      const progress = Math.max(0, Math.min(1, (now - tween.start) / tween.ms));
      if (progress === 1) this.tweens.delete(tween);
      tween.step(progress);
    }
    return this.tweens.size > 0;
  }

  skip(): void {
    this.advance(Infinity);
  }

  private async travel(figure: Figure, points: readonly Point[], lift: number, stepMs: number): Promise<void> {
    const steps = points.length - 1;
    if (steps < 1) return;
    return this.borrow(figure, stepMs * steps, (progress) => {
      const step = Math.min(Math.floor(progress * steps), steps - 1);
      const [from, to, share] = [points[step], points[step + 1], progress * steps - step];
      figure.putAt(between(from, to, share));
      figure.swayY = -4 * share * (1 - share) * lift * this.geometry.tile.height;
      if (to.x !== from.x || to.y !== from.y) figure.face(facingOf({ x: to.x - from.x, y: to.y - from.y }));
      if (to.x !== from.x) figure.isMirrored = to.x < from.x;
    });
  }

  private collect(figure: Figure, speed: number): Promise<void> {
    figure.isCollected = true;
    return this.borrow(figure, COLLECT_MS / speed, (share) => {
      figure.swayY = -COLLECT_LIFT * (1 - (1 - share) ** 2);
      figure.fade = share ** 3;
    });
  }

  private burst({ name, at }: Extract<BoardEffect, { kind: 'burst' }>, speed: number): Promise<void> {
    const spark: Spark = { kind: 'burst', name, angle: 0, ...this.geometry.centreOf(at), scale: 0.4, opacity: 1 };
    void this.show(spark, BURST_MS, (progress) => {
      spark.scale = 1.3 - 0.9 * (1 - progress) ** 3;
      spark.opacity = 1 - progress ** 2;
    });
    return this.run(BURST_LEAD_MS / speed, () => undefined);
  }

  private shoot({ name, ...way }: Extract<BoardEffect, { kind: 'missile' }>, speed: number): Promise<void> {
    const [from, to] = [this.geometry.centreOf(way.from), this.geometry.centreOf(way.to)];
    const angle = Math.atan2(to.y - from.y, to.x - from.x);
    const spark: Spark = { kind: 'missile', name, angle, ...from, scale: 1, opacity: 1 };
    return this.show(spark, MISSILE_MS / speed, (progress) => Object.assign(spark, between(from, to, progress)));
  }

  private show(spark: Spark, ms: number, step: Tween['step']): Promise<void> {
    if (this.sparks.size >= MOST_SPARKS) return Promise.resolve();
    this.sparks.add(spark);
    return this.run(ms, (progress) => (progress < 1 ? step(progress) : this.sparks.delete(spark)));
  }

  private borrow(figure: Figure, ms: number, step: Tween['step']): Promise<void> {
    figure.isBorrowed = true;
    return this.run(ms, (progress) => {
      figure.isBorrowed = progress < 1;
      step(progress);
    });
  }

  private run(ms: number, step: Tween['step']): Promise<void> {
    return new Promise((resolve) => {
      const stepAndEnd = (progress: number): void => {
        step(progress);
        if (progress === 1) resolve();
      };
      this.tweens.add({ start: performance.now(), ms, step: stepAndEnd });
    });
  }
}
