import { own, show } from '../../json.js';
import type { JsonPath } from '../../maps/problems.js';
import { READY_EFFECTS } from '../effects/ready.js';
import type { Field } from '../fields.js';
import type { Animation, CutsceneScene, EffectCall, Move, Time, Track } from '../format.js';
import { moveLayers } from './moves.js';
import type { EffectPlan, ScenePlan, Source } from './plan.js';
import { CLOCK_VARIABLES, type Reader } from './reader.js';
import { Targets, UNCHECKED } from './targets.js';
import { trackLayer } from './tracks.js';

/** Lays one scene's animations out in time. */
export class ScenePlanner {
  readonly targets: Targets;
  private readonly markers = new Map<string, number>();
  private readonly effects: EffectPlan[] = [];
  private readonly sounds: ScenePlan['sounds'][number][] = [];

  constructor(private readonly reader: Reader) {
    Object.assign(reader, { work: 0, looksBack: false, mentions: [] });
    this.targets = new Targets(reader);
  }

  plan(path: JsonPath, scene: CutsceneScene): Omit<ScenePlan, 'start' | 'transition' | 'work'> {
    const { reader, targets, markers, effects, sounds } = this;
    const { name, board: showsBoard = true, play = [] } = scene;
    targets.addProps([...path, 'props'], scene.props);
    for (const [marker, time] of Object.entries(scene.markers ?? {}))
      this.mark([...path, 'markers', marker], marker, reader.frames([...path, 'markers', marker], time));
    const end = this.group([...path, 'play'], play, 0, () => 0);
    for (const { what, name: mentioned, path: where, at } of reader.mentions) {
      if (what === 'target') targets.get(where, mentioned, at);
      else reader.checkName(where, mentioned, what, what === 'flag' ? reader.known.flags : markers, at);
    }
    const frames = scene.for === undefined ? end : reader.frames([...path, 'for'], scene.for);
    if (frames === 0 && reader.problems.length === 0)
      reader.report(path, 'takes no time. Give it a "for", or a "still".');
    return { name, showsBoard, frames, markers, effects, sounds, targets: targets.plans, looksBack: reader.looksBack };
  }

  /** `next` gives a member's start from the start and the end of the one before. Returns the frame at which all have ended. */
  private group(
    path: JsonPath,
    members: readonly Animation[],
    first: number,
    next: (start: number, end: number) => number,
  ): number {
    let [start, last] = [first, first];
    members.forEach((member, place) => {
      const end = this.place([...path, place], member, start + this.reader.frames([...path, place, 'at'], member.at));
      [start, last] = [next(start, end), Math.max(last, end)];
    });
    return last;
  }

  private place(path: JsonPath, animation: Animation, start: number): number {
    const framesOf = (key: string, time: Time): number => this.reader.frames([...path, key], time);
    if ('parallel' in animation) return this.group([...path, 'parallel'], animation.parallel, start, () => start);
    if ('serial' in animation) return this.group([...path, 'serial'], animation.serial, start, (_, end) => end);
    if ('offset' in animation) {
      const by = framesOf('by', animation.by);
      return this.group([...path, 'offset'], animation.offset, start, (before) => before + by);
    }
    if ('still' in animation) return start + framesOf('still', animation.still);
    if ('sound' in animation) return (this.sounds.push({ start, name: animation.sound }), start);
    if ('effect' in animation) return start + this.effect(path, animation, start);
    const [key, name] = 'track' in animation ? ['track', animation.track] : ['animate', animation.animate];
    const { prop, staggerFrames } = this.targets.get([...path, key], name);
    const frames = this.targets.forEachCopy(name, () =>
      'track' in animation ? this.track(path, animation, start) : this.move(path, animation, start),
    );
    return start + frames + staggerFrames * ((prop?.copies ?? 1) - 1);
  }

  private move(path: JsonPath, move: Move, start: number): number {
    const { reader, targets } = this;
    const frames = reader.frames([...path, 'for'], move.for);
    const fieldOf = (where: JsonPath, name: string): Field => targets.fieldOf(move.animate, where, name, 'key');
    for (const [field, value] of moveLayers(reader, path, move, fieldOf))
      targets.addLayer(move.animate, field, { start, frames, value });
    return frames;
  }

  private track(path: JsonPath, track: Track, start: number): number {
    const layer = trackLayer(
      this.reader,
      path,
      track,
      start,
      this.targets.fieldOf(track.track, [...path, 'field'], track.field),
    );
    track.keys.forEach(
      ({ marker }, place) => marker && this.mark([...path, 'keys', place, 'marker'], marker, layer.keyFrames[place]),
    );
    this.targets.addLayer(track.track, track.field, layer);
    return layer.frames;
  }

  private effect(path: JsonPath, call: EffectCall, start: number): number {
    const { reader } = this;
    const { effect: name, with: given = {} } = call;
    const { effects } = reader.known;
    const takes = effects?.includes(name) ? undefined : own(READY_EFFECTS, name)?.takes;
    reader.checkName([...path, 'effect'], name, 'effect', effects && [...Object.keys(READY_EFFECTS), ...effects]);
    const values = Object.entries(given).map(([key, value]): [string, Source] => {
      const where = [...path, 'with', key];
      reader.checkName(where, key, `setting of ${show(name)}`, takes && Object.keys(takes), 'key');
      if (key === 'on' && /^[^=]/.test(String(value)))
        reader.mentions.push({ what: 'target', name: String(value), path: where });
      return [key, reader.source(where, value, own(takes, key) ?? UNCHECKED, CLOCK_VARIABLES)];
    });
    const frames = reader.frames([...path, 'for'], call.for);
    this.effects.push({
      name,
      start,
      frames,
      ease: reader.easing([...path, 'ease'], call.ease),
      values: new Map(values),
    });
    return frames;
  }

  private mark(path: JsonPath, name: string, frame: number): void {
    if (this.markers.has(name)) this.reader.report(path, `is a second marker named ${show(name)} in its scene.`);
    this.markers.set(name, frame);
  }
}
