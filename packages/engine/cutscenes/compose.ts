import { own } from '../json.js';
import { MAX_CUTSCENE_PROPS } from '../limits.js';
import type { Point } from '../playground/index.js';
import { chance, noise } from './chance.js';
import type { CutsceneEffect, EffectMoment, Nudge } from './effects/effect.js';
import { READY_EFFECTS } from './effects/ready.js';
import { ACTOR_FIELDS } from './fields.js';
import type { CutsceneFrame, Shape, Stance } from './frame.js';
import type { Moment, Production } from './moment.js';
import type { EffectPlan } from './plan/plan.js';
import { CAMERA } from './plan/targets.js';
import type { Performer } from './cast.js';

type Keyed<T> = T & { readonly key: string };

function drawEffect(
  { plan, set, cast }: Production,
  moment: Moment,
  effect: EffectPlan,
  site: number,
): ReturnType<CutsceneEffect> {
  const { name, start, frames, ease } = effect;
  if (moment.frame < start || moment.frame >= start + frames) return [];
  const ready = own(set.effects, name) ? undefined : own(READY_EFFECTS, name);
  const context = moment.contextOf(effect, moment.frame, { base: 0, index: 0 });
  // One that fails is left out, so that the effect takes its default.
  const values = [...effect.values]
    .map(([key, source]) => [key, context.attempt(source)] as const)
    .filter(([, value]) => value !== undefined);
  const now: EffectMoment = {
    progress: ease(context.variables.progress),
    elapsed: (moment.frame - start) / plan.fps,
    duration: frames / plan.fps,
    isCalm: set.isCalm === true,
    random: (...seeds) => chance(plan.seed, site, ...seeds),
    noise: (at, seed = 0) => noise(at, plan.seed, site, seed),
    placeOf(target) {
      const performer = cast.get(target)?.at(0);
      const [x, y] = ['x', 'y'].map((axis) => (performer ? Number(moment.valueOf(performer, axis)) : 0));
      return performer && { x, y, on: performer.actor || !performer.plan.prop ? 'board' : performer.plan.prop.on };
    },
  };
  return (ready?.draw ?? own(set.effects, name))?.(Object.fromEntries(values), now) ?? [];
}

/** Puts a moment's values together as a picture. */
export function compose(production: Production, moment: Moment): Pick<CutsceneFrame, 'camera' | 'stances' | 'shapes'> {
  const values = moment.workOut();
  const drawn = production.scene.effects.flatMap((effect, site) =>
    drawEffect(production, moment, effect, site).map((each, place) => ({ ...each, key: `effect ${site} ${place}` })),
  );
  const nudges = drawn.filter((each): each is Keyed<Nudge> => each.type === 'nudge');
  const nudged = (performer: Performer): Point => {
    const fields = values.get(performer) ?? {};
    const moved = (axis: keyof Point): number =>
      nudges.reduce(
        (sum, nudge) => sum + (production.cast.get(nudge.target)?.includes(performer) ? nudge[axis] : 0),
        Number(fields[axis]),
      );
    return { ...fields, x: moved('x'), y: moved('y') };
  };
  // A staggered copy is not there until its turn has come.
  const present = [...values.keys()].filter(({ index, plan }) => moment.frame >= index * plan.staggerFrames);

  const stances = present.flatMap((performer): Stance[] => {
    if (!performer.actor) return [];
    const entries = Object.entries(nudged(performer));
    const [usual, fields] = [true, false].map((isUsual) =>
      Object.fromEntries(entries.filter(([key]) => Object.hasOwn(ACTOR_FIELDS, key) === isUsual)),
    );
    return [{ ...usual, actor: performer.actor, fields } as unknown as Stance];
  });
  const props = present.flatMap((performer): Keyed<Shape>[] => {
    const { type = 'actor', on = 'screen', points } = performer.plan.prop ?? {};
    const outline = points && { points: points.map(([x, y]) => ({ x, y })) };
    return type === 'actor' ? [] : [{ ...nudged(performer), ...outline, type, on, key: performer.key }];
  });
  const effects = drawn.filter((each): each is Keyed<Shape> => each.type !== 'nudge').slice(0, MAX_CUTSCENE_PROPS);
  const [camera] = production.cast.get(CAMERA) ?? [];
  return {
    camera: nudged(camera) as CutsceneFrame['camera'],
    stances,
    shapes: [...props, ...effects].filter(({ opacity = 1 }) => opacity > 0),
  };
}
