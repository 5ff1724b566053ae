import { formatPath, type MapProblem } from '../maps/problems.js';
import { compose } from './compose.js';
import type { Cutscene } from './format.js';
import type { CutsceneFrame } from './frame.js';
import { Moment, type Memory, type Production } from './moment.js';
import { planCutscene } from './plan/plan-cutscene.js';
import type { Known, Plan } from './plan/plan.js';
import { problemOf } from './plan/reader.js';
import { castOf, type CutsceneSet } from './cast.js';
import { coversAt } from './transitions.js';

/** In a scene that uses `previous`, a seek works out at most so many frames that it has seen before. */
const FRAMES_PER_BOOKMARK = 32;

interface Take {
  readonly production: Production;
  /** What each frame was given as its past, for the bookmarks and for the frame after the last. */
  readonly pasts: Map<number, Memory | undefined>;
}

/** A cutscene as frames. Each depends on its number alone, so they can be asked for in any order. */
export class Reel {
  readonly fps: number;
  /** In frames. */
  readonly length: number;
  /** The starts of its scenes, and their markers. */
  readonly landmarks: readonly { readonly frame: number; readonly name: string }[];
  readonly sounds: readonly { readonly frame: number; readonly name: string }[];
  private readonly failures = new Map<string, MapProblem & { readonly isUncertain: boolean }>();
  private readonly plan: Plan;
  private readonly takes: Take[] = [];

  /** Throws a `MapError` for a faulty cutscene. */
  constructor(
    cutscene: Cutscene,
    private readonly set: CutsceneSet,
    known: Known = {},
  ) {
    const { fps, frames, scenes } = (this.plan = planCutscene(cutscene, known));
    [this.fps, this.length] = [fps, frames];
    this.landmarks = scenes.flatMap(({ start, name, markers, frames: length }, place) => [
      { frame: start, name: name ?? `Scene ${place + 1}` },
      ...[...markers].flatMap(([marker, at]) => (at < length ? { frame: start + at, name: marker } : [])),
    ]);
    this.sounds = scenes.flatMap(({ start, sounds, frames: length }) =>
      sounds.flatMap(({ start: at, name }) => (at <= length ? { frame: start + Math.min(at, length - 1), name } : [])),
    );
  }

  /** The expressions that have failed in the frames so far. Each left its field as it was. */
  get problems(): readonly (MapProblem & { readonly isUncertain: boolean })[] {
    return [...this.failures.values()];
  }

  /** A number beyond either end gives the frame at that end. */
  frameAt(wanted: number): CutsceneFrame {
    const { plan } = this;
    const number = Math.min(this.length - 1, Math.max(0, Math.floor(wanted) || 0));
    const scene = plan.scenes.findLastIndex(({ start }) => start <= number);
    const { start, showsBoard } = plan.scenes[scene];
    const picture = this.pictureAt((this.takes[scene] ??= this.prepare(scene)), number - start);
    const covers = coversAt(plan, scene, number - start).map((shape, place) => ({ ...shape, key: `cover ${place}` }));
    return { number, scene, showsBoard, ...picture, shapes: [...picture.shapes, ...covers] };
  }

  /** What `frameAt` would cost now, at most, in the units of `MAX_FRAME_WORK`. */
  costOf(frame: number): number {
    const place = Math.max(
      0,
      this.plan.scenes.findLastIndex(({ start }) => start <= frame),
    );
    const { start, looksBack, work } = this.plan.scenes[place];
    const known = [...(this.takes[place]?.pasts.keys() ?? [])].filter((past) => past <= frame - start);
    return work * (looksBack ? 1 + frame - start - Math.max(0, ...known) : 1);
  }

  private prepare(place: number): Take {
    const { plan, set, failures } = this;
    const scene = plan.scenes[place];
    const onFailure: Production['onFailure'] = ({ path, isUncertain }, error) =>
      void (
        failures.has(formatPath(path)) || failures.set(formatPath(path), { ...problemOf(path, error), isUncertain })
      );
    return { production: { plan, scene, set, cast: castOf(scene, set), onFailure }, pasts: new Map([[0, undefined]]) };
  }

  private pictureAt({ production, pasts }: Take, wanted: number): ReturnType<typeof compose> {
    if (!production.scene.looksBack) return compose(production, new Moment(production, wanted, undefined));
    let frame = wanted;
    while (!pasts.has(frame)) frame--;
    for (; ; frame++) {
      const moment = new Moment(production, frame, pasts.get(frame));
      moment.workOut();
      if (frame % FRAMES_PER_BOOKMARK !== 0) pasts.delete(frame);
      pasts.set(frame + 1, moment.memory);
      if (frame === wanted) return compose(production, moment);
    }
  }
}
