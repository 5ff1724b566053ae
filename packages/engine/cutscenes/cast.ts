import { NEUTRAL, SUBTILES, type ActorView } from '../actors/actor.js';
import { own } from '../json.js';
import type { View } from '../match/view.js';
import type { Point } from '../playground/index.js';
import { toField } from '../rules/fields.js';
import type { Game } from '../rules/game.js';
import { nameOf } from '../story/read-story.js';
import type { CutsceneEffect } from './effects/effect.js';
import { ACTOR_FIELDS, CAMERA_FIELDS, fieldLike, PROP_FIELDS, type Field, type Fields } from './fields.js';
import { MOST_NAMESAKES, type ScenePlan, type TargetPlan } from './plan/plan.js';
import { CAMERA, HERO, UNCHECKED } from './plan/targets.js';

/** Where and for whom a cutscene plays. */
export interface CutsceneSet {
  /** It shows nothing that this lacks. */
  readonly view: Pick<View, 'actors' | 'state' | 'map' | 'seat'>;
  /** Tells what the own fields of a prop of some kind start as. */
  readonly game?: Pick<Game, 'pieces'>;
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
export interface Performer {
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

function joined(plan: TargetPlan, other: TargetPlan): TargetPlan {
  const layers = new Map(plan.layers);
  for (const [field, stack] of other.layers)
    layers.set(
      field,
      [...(layers.get(field) ?? []), ...stack].sort((a, b) => a.start - b.start),
    );
  return { ...plan, layers };
}

/** All that a scene animates, by name. */
export function castOf({ targets }: ScenePlan, { view, game, hero: heroId }: CutsceneSet): Map<string, Performer[]> {
  const hero = view.actors.find(({ id, seat }) => (heroId === undefined ? seat === (view.seat ?? 0) : id === heroId));
  const home = hero ? placeOf(hero) : { x: (view.map.width - 1) / 2, y: (view.map.height - 1) / 2 };
  let nextId = FIRST_PROP_ID;

  function performersOf(name: string, { prop, layers }: TargetPlan): Pick<Performer, 'actor' | 'fields'>[] {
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
    const ofKind = (key: string): Field | undefined => {
      const declared = own(own(game?.pieces.actors, kind ?? '')?.fields, key);
      return declared === undefined ? UNCHECKED : fieldLike(toField(declared).initial);
    };
    const fields = fieldsFrom(PROP_FIELDS[type], kind || on === 'board' ? home : {}, kind ? itsOwn(ofKind) : []);
    return Array.from({ length: copies }, () => ({
      actor: kind === undefined ? undefined : { id: nextId++, kind, seat, x: 0, y: 0, facing: 's' },
      fields,
    }));
  }

  const ofHero = targets.get(HERO) ?? { staggerFrames: 0, layers: new Map() };
  const cast = new Map(
    [...new Map([...targets, [HERO, ofHero]])].map(([name, plan]) => [
      name,
      performersOf(name, plan).map((performer, index, { length: count }) => ({
        ...performer,
        key: `${index} ${name}`,
        name,
        plan,
        index,
        count,
      })),
    ]),
  );
  // A hero that goes by a name too is still one figure, which the animations of both move.
  const namesakes = (hero && cast.get(nameOf(hero) ?? HERO)) ?? [];
  const twin = namesakes.find(({ actor, name }) => actor === hero && name !== HERO);
  if (!twin) return cast;
  const plan = joined(twin.plan, ofHero);
  namesakes[twin.index] = { ...twin, ...performersOf(HERO, plan)[0], plan };
  return cast.set(HERO, [namesakes[twin.index]]);
}
