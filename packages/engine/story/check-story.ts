// Whether what a map's areas and triggers name is there.
import { traitOf } from '../actors/traits/trait.js';
import { isObject, show, type JsonObject } from '../json.js';
import { commonWidth } from '../maps/check-rows.js';
import { fieldsForMap, valueProblems } from '../maps/field-problems.js';
import type { GameMap, MapActor } from '../maps/format.js';
import { gather, MAX_PROBLEMS, type JsonPath, type MapProblem } from '../maps/problems.js';
import type { Size } from '../playground/index.js';
import type { Game } from '../rules/game.js';
import { suggest } from '../suggest.js';
import { areaShapeProblems, isDeed, triggerShapeProblems } from './check-shapes.js';
import { isIn, type Condition, type Deed, type Region, type Trigger, type When } from './format.js';
import { hasHero } from './readings.js';

type Placed = Pick<MapActor, 'kind' | 'name' | 'fields'>;

/** Names that a map gives itself. A match can be played where one names nothing: that part of its trigger has no effect, or fails. */
const MAY_BE_MISSING = ["actor's name", 'area', 'cutscene', 'item', 'flag'];

class References {
  readonly problems: MapProblem[] = [];
  readonly warnings: MapProblem[] = [];
  private readonly actors: readonly Placed[];
  /** By what they are called in a message. */
  private readonly known: Readonly<Record<string, ReadonlySet<string> | undefined>>;
  private readonly size: Size;

  constructor(
    private readonly game: Game | undefined,
    private readonly map: GameMap,
  ) {
    const { actors: kinds = {}, terrain = {} } = game?.pieces ?? {};
    this.size = { width: commonWidth(map), height: map.terrain.length };
    const deeds = (map.triggers ?? []).flatMap((trigger) => [...trigger.do, ...(trigger.else ?? [])]);
    const spawned = deeds.flatMap((deed) => ('spawn' in deed ? { ...deed, kind: deed.spawn } : []));
    const placed = [...(map.actors ?? []), ...spawned];
    this.actors = placed.filter(({ kind }) => Object.hasOwn(kinds, kind));
    const items = this.actors.flatMap(({ kind, fields = {} }) => [
      ...(traitOf({ kinds }, { kind }, 'collectable') ? [typeof fields.type === 'string' ? fields.type : 'item'] : []),
      ...Object.keys(isObject(fields.items) ? fields.items : {}),
    ]);
    const ofTheMap = {
      "actor's name": new Set(placed.flatMap(({ name }) => name ?? [])),
      area: new Set(map.areas?.map(({ name }) => name)),
      cutscene: new Set(Object.keys(map.cutscenes ?? {})),
    };
    // Without the game, only the names that the map itself gives can be checked.
    this.known = !game
      ? ofTheMap
      : {
          ...ofTheMap,
          'kind of actor': new Set(Object.keys(kinds)),
          terrain: new Set(Object.keys(terrain)),
          item: new Set([
            ...(game.story?.items ?? []),
            ...items,
            ...deeds.flatMap((deed) => ('give' in deed ? deed.give : [])),
          ]),
          flag: new Set([...(game.story?.flags ?? []), ...deeds.flatMap((deed) => ('set' in deed ? deed.set : []))]),
        };
  }

  checkAreas(): void {
    const seen = new Set<string>();
    this.map.areas?.forEach((area, index) => {
      const path = ['areas', index];
      this.region(path, area);
      if (seen.has(area.name)) this.report([...path, 'name'], `is ${show(area.name)}, as an earlier area's is.`);
      if (area.entrance && !isIn(area.entrance, area)) this.report([...path, 'entrance'], 'lies outside its area.');
      seen.add(area.name);
    });
  }

  checkTrigger(path: JsonPath, trigger: Trigger): void {
    this.when([...path, 'when'], trigger.when);
    trigger.if?.forEach((condition, index) => this.condition([...path, 'if', index], condition));
    for (const key of ['do', 'else'] as const)
      trigger[key]?.forEach((deed, index) => {
        this.deed([...path, key, index], deed);
        if ('spawn' in deed && !deed.at && !hasHero(trigger.when))
          this.report([...path, key, index], 'needs an "at", as no hero sets it off.');
      });
  }

  private when(path: JsonPath, when: When): void {
    this.names(path, when, "actor's name", 'touch', 'use', 'gone');
    this.names(path, when, 'item', 'with', 'useItem', 'gain');
    this.names(path, when, 'flag', 'flag');
    if ('enter' in when) this.region([...path, 'enter'], when.enter);
    if (!this.game) return;
    const { name, turns } = this.game;
    if (turns.realTime && 'turn' in when) this.report(path, `counts turns, but ${name} runs in real time.`);
    if (!turns.realTime && ('after' in when || 'every' in when))
      this.report(path, `counts seconds, but ${name} is played in turns.`);
  }

  private condition(path: JsonPath, condition: Condition): void {
    this.names(path, condition, "actor's name", 'exists');
    this.names(path, condition, 'item', 'has');
    this.names(path, condition, 'flag', 'flag');
    if ('in' in condition) this.region([...path, 'in'], condition.in);
    if ('not' in condition) this.condition([...path, 'not'], condition.not);
    if ('any' in condition) condition.any.forEach((each, index) => this.condition([...path, 'any', index], each));
  }

  private deed(path: JsonPath, deed: Deed): void {
    this.names(path, deed, "actor's name", 'change', 'remove', 'by');
    this.names(path, deed, 'item', 'take');
    this.names(path, deed, 'cutscene', 'play');
    this.names(path, deed, 'kind of actor', 'spawn');
    this.names(path, deed, 'terrain', 'terrain');
    if ('terrain' in deed) this.region([...path, 'at'], deed.at);
    if ('set' in deed && 'to' in deed && 'add' in deed) this.report(path, 'can have "to" or "add", not both.');
    if ('change' in deed) {
      const kinds = this.actors.filter(({ name }) => name === deed.change).map(({ kind }) => kind);
      for (const kind of new Set(kinds)) this.fields(path, kind, deed.fields);
    }
    if (!('spawn' in deed)) return;
    this.names(path, deed, "actor's name", 'at');
    if (typeof deed.at === 'object') this.region([...path, 'at'], deed.at);
    if (this.known['kind of actor']?.has(deed.spawn)) this.fields(path, deed.spawn, deed.fields);
  }

  private fields(path: JsonPath, kind: string, values: JsonObject = {}): void {
    const fields = fieldsForMap(this.game?.pieces.actors[kind]);
    for (const [key, value] of Object.entries(values))
      this.problems.push(...valueProblems(fields, key, value, [...path, 'fields', key]));
  }

  private region(path: JsonPath, given: string | Region): void {
    if (typeof given === 'string') return this.name(path, given, 'area');
    const { width, height } = this.size;
    if (given.x + (given.width ?? 1) > width || given.y + (given.height ?? 1) > height)
      this.report(path, `reaches outside the ${width} × ${height} map.`);
  }

  private names(path: JsonPath, holder: object, what: string, ...keys: string[]): void {
    for (const [key, value] of Object.entries(holder))
      if (keys.includes(key) && typeof value === 'string') this.name([...path, key], value, what);
  }

  private name(path: JsonPath, name: string, what: string): void {
    const known = this.known[what];
    const findings = MAY_BE_MISSING.includes(what) ? this.warnings : this.problems;
    if (!known || known.has(name) || findings.length > MAX_PROBLEMS) return;
    const advice = suggest(name, [...known]);
    findings.push({ path, message: `is ${show(name)}, which is no ${what} here. ${advice}` });
  }

  private report(path: JsonPath, message: string): void {
    this.problems.push({ path, message });
  }
}

function withReadableDeeds(trigger: Trigger): Trigger {
  return { when: { start: true }, do: Object.values(trigger).flat().filter(isDeed) };
}

export function reviewStory(game: Game | undefined, map: GameMap): Record<'problems' | 'warnings', MapProblem[]> {
  const { areas = [], triggers = [] } = map;
  const malformed = [
    ...gather(areas, (area, index) => areaShapeProblems(['areas', index], area)),
    ...gather(triggers, (trigger, index) => triggerShapeProblems(['triggers', index], trigger)),
  ];
  if (malformed.length > MAX_PROBLEMS || malformed.some(({ path }) => path[0] === 'areas'))
    return { problems: malformed, warnings: [] };
  const faulty = new Set(malformed.map(({ path }) => path[1]));
  // A faulty trigger may still set the flag, or spawn the actor, that another names.
  const readable = triggers.map((trigger, index) => (faulty.has(index) ? withReadableDeeds(trigger) : trigger));
  const references = new References(game, { ...map, triggers: readable });
  references.checkAreas();
  triggers.forEach((trigger, index) => faulty.has(index) || references.checkTrigger(['triggers', index], trigger));
  return { problems: [...malformed, ...references.problems], warnings: references.warnings };
}
