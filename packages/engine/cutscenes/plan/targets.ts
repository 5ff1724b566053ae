import { own, show } from '../../json.js';
import { MAX_CUTSCENE_PROPS } from '../../limits.js';
import type { JsonPath } from '../../maps/problems.js';
import { ACTOR_FIELDS, CAMERA_FIELDS, fieldLike, PROP_FIELDS, type Field, type Fields } from '../fields.js';
import type { CutsceneScene, Given, Prop } from '../format.js';
import { propShape } from '../shapes.js';
import { MOST_NAMESAKES, type Layer, type TargetPlan } from './plan.js';
import type { Reader } from './reader.js';

export const [CAMERA, HERO] = ['camera', 'hero'];

export const UNCHECKED: Field = { initial: 0, read: (value) => (typeof value === 'object' ? String(value) : value) };
/** What it costs to show a prop or an actor, beside its animations. */
const TARGET_WORK = 20;

const mostOf = (name: string, { prop }: TargetPlan): number =>
  prop ? (prop.copies ?? 1) : name === CAMERA || name === HERO ? 1 : MOST_NAMESAKES;

/** The camera, the props and the actors that one scene speaks of. */
export class Targets {
  readonly plans = new Map<string, TargetPlan>([[CAMERA, { staggerFrames: 0, layers: new Map() }]]);
  private count = 0;

  constructor(private readonly reader: Reader) {}

  addProps(path: JsonPath, props: CutsceneScene['props'] = {}): void {
    for (const [name, prop] of Object.entries(props)) this.addProp([...path, name], name, prop);
  }

  /** Takes a name that is neither a prop's nor the camera's for that of actors. */
  get(path: JsonPath, name: string, at?: number): TargetPlan {
    const { actors } = this.reader.known;
    const plan = this.plans.get(name) ?? { staggerFrames: 0, layers: new Map() };
    if (!this.plans.has(name) && !actors?.has(name) && !this.reader.isFull)
      this.reader.checkName(path, name, 'prop or actor', actors && [...this.plans.keys(), ...actors.keys()], at);
    if (!this.plans.has(name)) this.reader.work += TARGET_WORK * mostOf(name, plan);
    this.plans.set(name, plan);
    return plan;
  }

  fieldOf(target: string, path: JsonPath, name: string, at?: 'key'): Field {
    const { prop } = this.plans.get(target) ?? {};
    const { actors, kinds } = this.reader.known;
    const usual: Fields = prop ? PROP_FIELDS[prop.type] : target === CAMERA ? CAMERA_FIELDS : ACTOR_FIELDS;
    const itsOwn = usual !== ACTOR_FIELDS ? {} : prop ? kinds?.get(prop.kind ?? '') : actors?.get(target);
    const field = own(usual, name) ?? fieldLike(own(itsOwn, name));
    const plain = itsOwn && Object.keys(itsOwn).filter((key) => fieldLike(itsOwn[key]));
    if (!field)
      this.reader.checkName(path, name, `field of ${show(target)}`, plain && [...Object.keys(usual), ...plain], at);
    return field ?? UNCHECKED;
  }

  addLayer(target: string, field: string, layer: Layer): void {
    const { layers } = this.get([], target);
    const stack = layers.get(field) ?? [];
    stack.splice(stack.findLastIndex(({ start }) => start <= layer.start) + 1, 0, layer);
    layers.set(field, stack);
  }

  /** Counts what reading adds to the scene's work once for each copy of a target. */
  forEachCopy<T>(target: string, read: () => T): T {
    const { reader } = this;
    const most = mostOf(target, this.get([], target));
    const before = reader.work;
    const result = read();
    reader.work = before + (reader.work - before) * most;
    return result;
  }

  private addProp(path: JsonPath, name: string, prop: Prop): void {
    const { reader } = this;
    const { type, kind, points, copies = 1 } = prop;
    if (this.plans.has(name) || name === HERO || reader.known.actors?.has(name))
      return reader.report(path, 'has a name that is taken, by the camera, the hero, an actor or another prop.', 'key');
    if (this.count <= MAX_CUTSCENE_PROPS && (this.count += copies) > MAX_CUTSCENE_PROPS)
      reader.report(path, `makes more than ${MAX_CUTSCENE_PROPS} props in one scene (MAX_CUTSCENE_PROPS).`, 'key');
    const needs = { kind: type === 'actor', points: type === 'polygon' || type === 'line' };
    for (const [key, isNeeded] of Object.entries(needs))
      if (isNeeded !== key in prop) reader.report([...path, key], isNeeded ? 'is missing.' : `is not for a ${type}.`);
    if (kind !== undefined) reader.checkName([...path, 'kind'], kind, 'kind of actor', reader.known.kinds);
    this.plans.set(name, { prop, staggerFrames: reader.frames([...path, 'stagger'], prop.stagger), layers: new Map() });
    this.forEachCopy(name, () => {
      reader.work += TARGET_WORK + 10 * (points?.length ?? 0);
      for (const [key, given] of Object.entries(prop) as [string, Given][]) {
        if (Object.hasOwn(propShape, key)) continue;
        const source = reader.source([...path, key], given, this.fieldOf(name, [...path, key], key, 'key'));
        if (key === 'image' && !String(given).startsWith('='))
          reader.checkName([...path, key], String(given), 'image', reader.known.images);
        this.addLayer(name, key, { start: 0, frames: 0, value: (context) => context.valueOf(source) });
      }
    });
  }
}
