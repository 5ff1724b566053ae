import { isList, isObject } from '../../json.js';
import { MAX_CUTSCENE_LENGTH, MAX_CUTSCENE_SECONDS, MAX_FRAME_WORK, MAX_LOOK_BACK_WORK } from '../../limits.js';
import { formatPath, throwIfAny, type JsonPath } from '../../maps/problems.js';
import { toColour } from '../expressions/values.js';
import type { Cutscene, Transition } from '../format.js';
import { shapeProblems } from '../shapes.js';
import type { Known, Plan, ScenePlan, TransitionPlan } from './plan.js';
import { Reader } from './reader.js';
import { ScenePlanner } from './scene-planner.js';

const MOST_SCENES = 50;
/** What an effect counts as, since it may draw many shapes. */
const EFFECT_WORK = 1000;

function planTransition(
  reader: Reader,
  path: JsonPath,
  transition: Transition | undefined,
): TransitionPlan | undefined {
  if (!transition) return undefined;
  const { type, for: time = 1, colour = '#000000' } = transition;
  reader.attempt([...path, 'colour'], () => toColour(colour));
  return { type, colour, frames: reader.frames([...path, 'for'], time) };
}

/** The characters that planning goes through: the props that all scenes share are read for each. */
export function readingLength(cutscene: unknown): number {
  const { props, scenes } = isObject(cutscene) ? cutscene : { props: null, scenes: null };
  const again = props && isList(scenes) ? Math.max(0, scenes.length - 1) * JSON.stringify(props).length : 0;
  return JSON.stringify(cutscene ?? null).length + again;
}

/** Throws a `MapError` whose paths start within the cutscene. */
export function planCutscene(given: unknown, known: Known = {}): Plan {
  throwIfAny(shapeProblems(given));
  const cutscene = given as Cutscene;
  if (cutscene.scenes.length > MOST_SCENES)
    throwIfAny([{ path: ['scenes'], message: `must have at most ${MOST_SCENES} entries.` }]);
  const length = readingLength(cutscene);
  if (cutscene.props && length > MAX_CUTSCENE_LENGTH) {
    const message = `count once for each scene, which makes ${length} characters; the most is ${MAX_CUTSCENE_LENGTH} (MAX_CUTSCENE_LENGTH).`;
    throwIfAny([{ path: ['props'], at: 'key', message }]);
  }
  const reader = new Reader(cutscene, known);
  const scenes: ScenePlan[] = [];
  let [frames, lookBackWork] = [0, 0];
  for (const [place, scene] of cutscene.scenes.entries()) {
    const path = ['scenes', place];
    const planner = new ScenePlanner(reader);
    planner.targets.addProps(['props'], cutscene.props);
    const plan = planner.plan(path, scene);
    const work = reader.work + EFFECT_WORK * plan.effects.length;
    scenes.push({
      ...plan,
      work,
      start: frames,
      transition: planTransition(reader, [...path, 'transition'], scene.transition),
    });
    frames += plan.frames;
    lookBackWork += plan.looksBack ? plan.frames * reader.work : 0;
    if (work > MAX_FRAME_WORK)
      reader.report(path, `is ${work} units of work for each frame; the most is ${MAX_FRAME_WORK} (MAX_FRAME_WORK).`);
    if (work > MAX_FRAME_WORK || reader.isFull) break;
  }
  if (frames > MAX_CUTSCENE_SECONDS * reader.clock.fps)
    reader.report(['scenes'], `take more than ${MAX_CUTSCENE_SECONDS} seconds (MAX_CUTSCENE_SECONDS).`, 'key');
  if (lookBackWork > MAX_LOOK_BACK_WORK)
    reader.report(
      ['scenes'],
      `that use "previous" are ${lookBackWork} units of work; the most is ${MAX_LOOK_BACK_WORK} (MAX_LOOK_BACK_WORK).`,
      'key',
    );
  const outro = planTransition(reader, ['outro'], cutscene.outro);
  // A fault of a shared prop is met in each scene.
  throwIfAny([
    ...new Map(reader.problems.map((problem) => [formatPath(problem.path) + problem.message, problem])).values(),
  ]);
  return { ...reader.clock, frames, scenes, outro };
}
