import { isObject } from '../../json.js';
import type { Game } from '../../rules/game.js';
import { structureProblems } from '../check-map.js';
import { decodeText, type TextSource } from '../decode-text.js';
import { isLdtk, isMovingAi, isTiledJson, isXml } from '../foreign-formats.js';
import type { GameMap } from '../format.js';
import { JsonDocument } from '../json-document.js';
import { throwIfAny } from '../problems.js';
import { readNative } from '../read-map.js';
import { checkFileSize, checkPlayable, warnOfStrayTiles } from './check-result.js';
import { isExport, restore } from './export/restore.js';
import { Job } from './job.js';
import { convertLdtk } from './ldtk/convert.js';
import { adapt } from './meaning/adapt-map.js';
import { readMapping, type Mapping } from './meaning/mapping.js';
import { readArt } from './meaning/read-art.js';
import { trimToGame } from './meaning/trim-to-game.js';
import { convertMovingAi } from './moving-ai.js';
import { withImages } from './native-images.js';
import { jsonPart, type Part } from './part.js';
import { convertTiled } from './tiled/convert.js';
import { tmxPart } from './tiled/tmx.js';

/** The game that `importMap` adapts a map to, and how it gets at the files that the map names. */
export interface ImportOptions {
  /** Makes it a map for this game. */
  readonly game?: Game;
  /** The file's path or name. */
  readonly name?: string;
  /** Gives a tileset, a template, a level or an image by its path from the map's folder. Default: there are none. */
  readonly files?: (path: string) => Uint8Array | undefined;
  /** Of an LDtk project: a level's name, or its number from 0. */
  readonly level?: string | number;
  /** A mapping file: which tiles are which terrain, and which objects are actors. Its problems are a `MappingError`. */
  readonly mapping?: TextSource;
}

/** A map from another format, with a warning for what could not be carried over. */
export interface ImportedMap {
  readonly map: GameMap;
  /** What was not carried over. */
  readonly warnings: string[];
  /** The names of an LDtk project's levels. */
  readonly levels?: readonly string[];
}

class Import {
  readonly job: Job;
  private readonly mapping: Mapping | undefined;

  constructor(
    private readonly text: string,
    private readonly options: ImportOptions,
  ) {
    this.job = new Job(options.files, text.length);
    this.mapping = options.mapping === undefined ? undefined : readMapping(options.mapping, options.game);
  }

  read(): Omit<ImportedMap, 'warnings'> {
    const { text, job } = this;
    if (isXml(text)) return { map: this.fromTiled(tmxPart(text, job.warnings)) };
    if (isMovingAi(text)) return { map: this.finish(this.fromNative(convertMovingAi(text))) };
    const document = new JsonDocument(text);
    const { value } = document;
    if (isLdtk(value)) {
      const { map, levels } = convertLdtk(jsonPart(document), job, this.options);
      return { map: this.finish(this.fromArt(map)), levels };
    }
    if (isTiledJson(value)) return { map: this.fromTiled(jsonPart(document)) };

    const { game } = this.options;
    const isOwn = !game || (isObject(value) && value.game === game.name);
    const read = readNative(document, { game: isOwn && !this.mapping ? game : undefined });
    const map = withImages(read, job);
    if (map !== read) throwIfAny(structureProblems(map));
    return { map: isOwn && map === read && !this.mapping ? map : this.finish(this.fromNative(map)) };
  }

  private fromTiled(root: Part): GameMap {
    const tiled = convertTiled(root, this.job);
    return this.finish(isExport(tiled) ? this.fromNative(restore(tiled, this.job.warnings)) : this.fromArt(tiled.map));
  }

  private fromArt(plain: GameMap): GameMap {
    const { mapping, job, options } = this;
    const { warnings } = job;
    throwIfAny(structureProblems(plain));
    warnOfStrayTiles(plain, warnings);
    const map = readArt(plain, { game: options.game, mapping, warnings });
    mapping?.warnOfUnused(warnings);
    return options.game ? trimToGame(map, options.game, warnings) : map;
  }

  /** A mapping is about art, from which it lays terrain and actors afresh. Without art, it renames terrain. */
  private fromNative(map: GameMap): GameMap {
    const { mapping, job, options } = this;
    if (mapping && map.art) return this.fromArt(map);
    const entries = Object.entries(map.legend).map(
      ([symbol, name]) => [symbol, mapping?.tiles.byName(symbol, name) ?? name] as const,
    );
    const renamed = { ...map, legend: Object.fromEntries(entries) };
    mapping?.warnOfUnused(job.warnings);
    return options.game && options.game.name !== map.game ? adapt(renamed, options.game, job.warnings) : renamed;
  }

  private finish(map: GameMap): GameMap {
    checkFileSize(map);
    if (this.options.game) checkPlayable(map, this.options.game);
    else throwIfAny(structureProblems({ ...map, art: undefined }));
    return map;
  }
}

/** Reads a native, Tiled, LDtk or Moving AI map, told apart by content, as a native one. Throws a `MapError`. */
export function importMap(source: TextSource, options: ImportOptions = {}): ImportedMap {
  const reader = new Import(decodeText(source), options);
  const result = reader.read();
  const { warnings } = reader.job;
  if (options.level !== undefined && !result.levels)
    warnings.add('A level was asked for, but only an LDtk project has levels.');
  return { ...result, warnings: warnings.all() };
}
