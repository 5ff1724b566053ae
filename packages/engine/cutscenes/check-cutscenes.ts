import { NEUTRAL, type ActorView } from '../actors/actor.js';
import { isObject } from '../json.js';
import { MAX_CUTSCENE_LENGTH, MAX_CUTSCENES, MAX_FRAME_WORK } from '../limits.js';
import { commonWidth } from '../maps/check-rows.js';
import type { GameMap, MapActor } from '../maps/format.js';
import { gather, MapError, type MapProblem } from '../maps/problems.js';
import { toField } from '../rules/fields.js';
import type { Game } from '../rules/game.js';
import { isDeed } from '../story/check-shapes.js';
import type { Cutscene } from './format.js';
import { readingLength } from './plan/plan-cutscene.js';
import type { Known } from './plan/plan.js';
import { HERO } from './plan/targets.js';
import type { CutsceneSet } from './cast.js';
import { Reel } from './reel.js';

/** Frames of each cutscene that are tried, beside each scene's first. */
const TRIED_FRAMES = 24;
/** For trying all of a map's cutscenes, so that opening a stranger's map takes no minutes. */
const TRIED_WORK = MAX_CUTSCENES * MAX_FRAME_WORK;
/** Of all of them, since a server reads them in one go. */
const MOST_CHARACTERS = 8 * MAX_CUTSCENE_LENGTH;

/** The map's names, and a board with all that they name. */
function rehearsalOf(game: Game | undefined, map: GameMap): { known: Known; set: CutsceneSet } {
  const deeds = (map.triggers ?? []).flatMap((trigger) => Object.values(trigger).flat().filter(isDeed));
  const spawned = deeds.flatMap((deed): MapActor[] =>
    'spawn' in deed ? [{ kind: deed.spawn, name: deed.name, x: 0, y: 0 }] : [],
  );
  const kinds = new Map(
    Object.entries(game?.pieces.actors ?? {}).map(([kind, { fields = {} }]) => [
      kind,
      Object.fromEntries(Object.entries(fields).map(([name, declared]) => [name, toField(declared).initial])),
    ]),
  );
  const heroKinds = game?.story?.heroes ?? [...kinds.keys()];
  const hero = map.actors?.find(({ seat }) => seat === 0) ?? { kind: heroKinds[0], x: 0, y: 0 };
  const named = [{ ...hero, name: HERO }, ...(map.actors ?? []), ...spawned].filter(({ name }) => name !== undefined);
  // Without the game, nobody can say what fields an actor has.
  const actors = new Map<string, Readonly<Record<string, unknown>> | undefined>();
  for (const { kind, name = '' } of [...heroKinds.map((each) => ({ kind: each, name: HERO })), ...named])
    actors.set(name, game && { ...actors.get(name), ...kinds.get(kind) });
  const { flags = [], effects = [], images = [] } = game?.story ?? {};
  const ofGame = game && {
    kinds,
    effects,
    images,
    flags: new Set([...flags, ...deeds.flatMap((deed) => ('set' in deed ? deed.set : []))]),
  };
  const view = {
    actors: named.map(({ kind, name, x, y }, id): ActorView => ({
      ...kinds.get(kind),
      id,
      kind,
      name: name ?? null,
      seat: NEUTRAL,
      x,
      y,
      facing: 's',
    })),
    map: { name: '', grid: map.grid, width: commonWidth(map), height: map.terrain.length },
    state: {},
    seat: null,
  };
  return { known: { actors, ...ofGame }, set: { view, game, hero: 0 } };
}

function problemsOf(
  cutscene: Cutscene,
  { known, set }: ReturnType<typeof rehearsalOf>,
  work: number,
): readonly MapProblem[] {
  try {
    const reel = new Reel(cutscene, set, known);
    const spread = Array.from({ length: TRIED_FRAMES + 1 }, (_, step) =>
      Math.floor((step * (reel.length - 1)) / TRIED_FRAMES),
    );
    const tried = [...reel.landmarks.slice(0, 2 * TRIED_FRAMES).map(({ frame }) => frame), ...spread];
    let left = work;
    for (const frame of new Set(tried.sort((a, b) => a - b))) {
      const cost = Math.max(1, reel.costOf(frame));
      if (cost > left) continue;
      left -= cost;
      reel.frameAt(frame);
    }
    return reel.problems.flatMap(({ isUncertain, ...problem }) => (isUncertain ? [] : problem));
  } catch (error) {
    if (error instanceof MapError) return error.problems;
    throw error;
  }
}

/**
 * What is wrong within the cutscenes of a map whose structure is sound. A match does not look into them, so that a page loads
 * this only to play one. `isTried` also runs some frames of each, to find expressions that fail.
 */
export function cutsceneProblems(game: Game | undefined, map: GameMap, isTried = true): MapProblem[] {
  if (!isObject(map.cutscenes)) return [];
  const all = Object.entries(map.cutscenes);
  const length = all.reduce((sum, [, cutscene]) => sum + readingLength(cutscene), 0);
  if (length > MOST_CHARACTERS) {
    const message = `are ${length} characters together, with shared props once for each scene; the most is ${MOST_CHARACTERS}.`;
    return [{ path: ['cutscenes'], at: 'key', message }];
  }
  const rehearsal = rehearsalOf(game, map);
  return gather(all, ([name, cutscene]) =>
    problemsOf(cutscene, rehearsal, isTried ? TRIED_WORK / all.length : 0).map((problem) => ({
      ...problem,
      path: ['cutscenes', name, ...problem.path],
    })),
  );
}
