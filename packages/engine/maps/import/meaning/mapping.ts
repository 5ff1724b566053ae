import * as z from 'zod/mini';
import { isObject, show } from '../../../json.js';
import type { Game } from '../../../rules/game.js';
import { suggest } from '../../../suggest.js';
import type { TextSource } from '../../decode-text.js';
import { actorSchema, type MapActor } from '../../format.js';
import { JsonDocument } from '../../json-document.js';
import { MapError, schemaProblems, type JsonPath, type MapProblem } from '../../problems.js';
import { anyObject } from '../../schema-parts.js';
import type { Warnings } from '../warnings.js';
import { Rules } from './mapping-rules.js';

export type ActorRule = Omit<MapActor, 'x' | 'y'>;

interface MappingFile {
  readonly ground?: string;
  readonly tiles?: Readonly<Record<string, string>>;
  readonly layers?: Readonly<Record<string, string>>;
  readonly objects?: Readonly<Record<string, string | ActorRule>>;
}

/** The problems of a mapping file, whose lines and columns are that file's. */
export class MappingError extends MapError {}

const terrain = z.string().check(z.minLength(1));
const names = z.optional(z.record(z.string(), terrain));
const mappingSchema = z.strictObject({
  ground: z.optional(terrain),
  tiles: names,
  layers: names,
  objects: z.optional(anyObject),
});
const actorRuleSchema = z.omit(actorSchema, { x: true, y: true });

function shapeProblems(value: unknown): MapProblem[] {
  const objects = isObject(value) && isObject(value.objects) ? Object.entries(value.objects) : [];
  const inObjects = objects.flatMap(([key, rule]) => {
    if (typeof rule === 'string') return [];
    if (!isObject(rule))
      return [{ path: ['objects', key], message: `must be a kind, or an object with one, not ${show(rule)}.` }];
    return schemaProblems(actorRuleSchema, rule).map((problem) => ({
      ...problem,
      path: ['objects', key, ...problem.path],
    }));
  });
  return [...schemaProblems(mappingSchema, value), ...inObjects];
}

function nameProblems({ ground, tiles = {}, layers = {}, objects = {} }: MappingFile, game: Game): MapProblem[] {
  const check = (path: JsonPath, name: string, what: 'terrain' | 'actor'): MapProblem[] => {
    const known = Object.keys(what === 'terrain' ? game.pieces.terrain : game.pieces.actors);
    return known.includes(name)
      ? []
      : [{ path, message: `is ${show(name)}, which is no ${what} of ${game.name}. ${suggest(name, known)}` }];
  };
  return [
    ...(ground === undefined ? [] : check(['ground'], ground, 'terrain')),
    ...Object.entries({ tiles, layers }).flatMap(([part, rules]) =>
      Object.entries(rules).flatMap(([key, name]) => check([part, key], name, 'terrain')),
    ),
    ...Object.entries(objects).flatMap(([key, rule]) =>
      typeof rule === 'string'
        ? check(['objects', key], rule, 'actor')
        : check(['objects', key, 'kind'], rule.kind, 'actor'),
    ),
  ];
}

/** Says which tiles are which terrain, and which objects are actors. */
export class Mapping {
  readonly ground: string | undefined;
  readonly tiles: Rules<string>;
  readonly layers: Rules<string>;
  readonly objects: Rules<string | ActorRule>;

  constructor({ ground, tiles, layers, objects }: MappingFile = {}) {
    this.ground = ground;
    this.tiles = new Rules(tiles);
    this.layers = new Rules(layers);
    this.objects = new Rules(objects);
  }

  warnOfUnused(warnings: Warnings): void {
    for (const part of ['tiles', 'layers', 'objects'] as const) this[part].warnOfUnused(part, warnings);
  }
}

export function readMapping(source: TextSource, game: Game | undefined): Mapping {
  try {
    const document = new JsonDocument(source);
    document.throwIfAny(shapeProblems(document.value));
    const file = document.value as MappingFile;
    if (game) document.throwIfAny(nameProblems(file, game));
    return new Mapping(file);
  } catch (error) {
    throw error instanceof MapError ? new MappingError(error.problems) : error;
  }
}
