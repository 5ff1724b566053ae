import { show } from '../json.js';
import { flagOf } from '../story/read-story.js';
import { ExpressionError, type Scalar } from './expressions/values.js';
import type { Field } from './fields.js';
import type { Context, Plan, ScenePlan, Source, Span } from './plan/plan.js';
import type { CutsceneSet, Performer } from './cast.js';

/** The values that a frame's layers gave, which are `previous` for the next. */
export type Memory = ReadonlyMap<string, Scalar>;

export interface Production {
  readonly plan: Plan;
  readonly scene: ScenePlan;
  readonly set: CutsceneSet;
  readonly cast: ReadonlyMap<string, readonly Performer[]>;
  onFailure(source: Source, error: ExpressionError): void;
}

/** How long a chain of places that follow each other may be. */
const LONGEST_CHAIN = 16;

/** A curve may overshoot a field's bounds, and the type of an actor's own field is known only now. */
function fitted(field: Field, value: Scalar): Scalar | undefined {
  try {
    return typeof value === 'number' && !Number.isFinite(value) ? undefined : field.read(value);
  } catch (error) {
    if (error instanceof ExpressionError) return undefined;
    throw error;
  }
}

/** Works out the fields of one frame of a scene, each once. */
export class Moment {
  readonly memory = new Map<string, Scalar>();
  /** Undefined while a value is being worked out. */
  private readonly values = new Map<string, Scalar | undefined>();
  private depth = 0;

  constructor(
    private readonly production: Production,
    readonly frame: number,
    private readonly before: Memory | undefined,
  ) {}

  /** Call it first: a circle of places is cut where it is entered, so the order must always be the same. */
  workOut(): Map<Performer, Record<string, Scalar>> {
    const fieldsOf = (performer: Performer): Record<string, Scalar> =>
      Object.fromEntries([...performer.fields.keys()].map((name) => [name, this.valueOf(performer, name)]));
    return new Map([...this.production.cast.values()].flat().map((performer) => [performer, fieldsOf(performer)]));
  }

  /** @param frame Of the scene; a staggered copy's is behind. */
  contextOf(
    { start, frames }: Span,
    frame: number,
    more: { base: Scalar; index: number } & Record<string, Scalar>,
  ): Context {
    const { plan, scene, set, cast, onFailure } = this.production;
    const time = frame / plan.fps;
    const progress = frames > 0 ? Math.min(1, (frame - start) / frames) : 1;
    const context: Context = {
      variables: { frame, time, beat: (time * plan.bpm) / 60, elapsed: (frame - start) / plan.fps, progress, ...more },
      flag: (name) => flagOf(set.view, name),
      marker(name) {
        const at = scene.markers.get(name);
        if (at === undefined) throw new ExpressionError(`names ${show(name)}, which is no marker here.`);
        return at / plan.fps;
      },
      place: (name, axis) => {
        const performers = cast.get(name) ?? [];
        if (performers.length === 0) throw new ExpressionError(`needs the place of ${show(name)}, which is not there.`);
        return Number(this.valueOf(performers[more.index % performers.length], axis));
      },
      valueOf: (source, variables) => context.attempt(source, variables) ?? variables?.base ?? more.base,
      attempt(source, variables) {
        const scope = variables ? { ...context, variables: { ...context.variables, ...variables } } : context;
        try {
          return source.run(scope);
        } catch (error) {
          if (!(error instanceof ExpressionError)) throw error;
          return void onFailure(source, error);
        }
      },
    };
    return context;
  }

  valueOf(performer: Performer, name: string): Scalar {
    const { index, count, plan, fields } = performer;
    const [layers, field] = [plan.layers.get(name), fields.get(name)];
    if (!layers || !field) return field?.initial ?? 0;
    const key = `${name} ${performer.key}`;
    const known = this.values.get(key);
    if (known !== undefined) return known;
    if (this.values.has(key))
      throw new ExpressionError(`needs the ${name} of ${show(performer.name)}, which needs it in turn.`);
    if (this.depth >= LONGEST_CHAIN)
      throw new ExpressionError(`follows more than ${LONGEST_CHAIN} places that follow each other.`);
    this.values.set(key, undefined);
    this.depth++;
    const frame = this.frame - index * plan.staggerFrames;
    let base = field.initial;
    for (const [place, layer] of layers.entries()) {
      if (layer.start > Math.max(0, frame)) break;
      const slot = `${place} ${key}`;
      const previous = this.before?.get(slot) ?? base;
      const value = layer.value(this.contextOf(layer, Math.max(0, frame), { base, previous, index, count }));
      base = fitted(field, value) ?? base;
      if (frame >= 0 && this.production.scene.looksBack) this.memory.set(slot, base);
    }
    this.depth--;
    this.values.set(key, base);
    return base;
  }
}
