import { NEUTRAL, SUBTILES, type ActorView } from '../actors/actor.js';
import { own } from '../json.js';
import type { View } from '../match/view.js';
import type { Point } from '../playground/index.js';
import { nameOf } from '../story/read-story.js';
import type { CutsceneEffect } from './effects/effect.js';
import { ACTOR_FIELDS, CAMERA_FIELDS, fieldLike, PROP_FIELDS, type Field, type Fields } from './fields.js';
import { MOST_NAMESAKES, type ScenePlan, type TargetPlan } from './plan/plan.js';
import { CAMERA, HERO, UNCHECKED } from './plan/targets.js';

/** Where and for whom a cutscene plays. */
export interface CutsceneSet {
  /** It shows nothing that this lacks. */
  readonly view: Pick<View, 'actors' | 'state' | 'map' | 'seat'>;
  /** The id of the actor that `hero` names. Default: the first of the view's seat. */
  readonly hero?: number;
  /** The game's own, by name. */
  readonly effects?: Readonly<Record<string, CutsceneEffect>>;
  /** True leaves out shakes, flashes and speed lines. */
  readonly isCalm?: boolean;
}

/** Above that of any real actor. */
const FIRST_PROP_ID = 2 ** 31;
const FIXED = ['id', 'kind', 'seat', 'cx', 'cy'];

/** The camera, one actor, or one copy of a prop. */
export interface Player {
  readonly key: string;
  readonly name: string;
  readonly plan: TargetPlan;
  readonly index: number;
  readonly count: number;
  readonly actor: ActorView | undefined;
  readonly fields: ReadonlyMap<string, Field>;
}

const placeOf = ({ x, y, cx, cy }: ActorView): Point =>
  cx === undefined || cy === undefined ? { x, y } : { x: cx / SUBTILES - 0.5, y: cy / SUBTILES - 0.5 };

function fieldsFrom(usual: Fields, initial: object, more: [string, Field][] = []): Map<string, Field> {
  const given = initial as Readonly<Record<string, Field['initial']>>;
  const started = Object.entries(usual).map(([name, field]): [string, Field] => [
    name,
    { ...field, initial: own(given, name) ?? field.initial },
  ]);
  return new Map([...more, ...started]);
}

/** All that a scene animates, by name. */
export function castOf({ targets }: ScenePlan, { view, hero: heroId }: CutsceneSet): Map<string, Player[]> {
  const hero = view.actors.find(({ id, seat }) => (heroId === undefined ? seat === (view.seat ?? 0) : id === heroId));
  const home = hero ? placeOf(hero) : { x: (view.map.width - 1) / 2, y: (view.map.height - 1) / 2 };
  let nextId = FIRST_PROP_ID;

  function playersOf(name: string, { prop, layers }: TargetPlan): Pick<Player, 'actor' | 'fields'>[] {
    if (name === CAMERA) return [{ actor: undefined, fields: fieldsFrom(CAMERA_FIELDS, home) }];
    const itsOwn = (fieldOf: (key: string) => Field | undefined): [string, Field][] =>
      [...layers.keys()].flatMap((key): [string, Field][] => {
        const field = FIXED.includes(key) ? undefined : fieldOf(key);
        return field ? [[key, field]] : [];
      });
    if (!prop) {
      const actors = view.actors.filter((actor) => (name === HERO ? actor === hero : nameOf(actor) === name));
      return actors.slice(0, MOST_NAMESAKES).map((actor) => ({
        actor,
        fields: fieldsFrom(
          ACTOR_FIELDS,
          { ...placeOf(actor), facing: actor.facing },
          itsOwn((key) => fieldLike(own(actor, key))),
        ),
      }));
    }
    const { type, kind, seat = NEUTRAL, on, copies = 1 } = prop;
    const fields = fieldsFrom(
      PROP_FIELDS[type],
      kind || on === 'board' ? home : {},
      kind ? itsOwn(() => UNCHECKED) : [],
    );
    return Array.from({ length: copies }, () => ({
      actor: kind === undefined ? undefined : { id: nextId++, kind, seat, x: 0, y: 0, facing: 's' },
      fields,
    }));
  }

  const all = new Map([
    ...targets,
    ...(targets.has(HERO) ? [] : [[HERO, { staggerFrames: 0, layers: new Map() }] as const]),
  ]);
  return new Map(
    [...all].map(([name, plan]) => [
      name,
      playersOf(name, plan).map((player, index, { length: count }) => ({
        ...player,
        key: `${index} ${name}`,
        name,
        plan,
        index,
        count,
      })),
    ]),
  );
}
