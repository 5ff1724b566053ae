import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { importMap, MappingError, type Game, type GameMap } from 'tilewright/engine';
import { readLimited } from '../files.js';
import { printable, report, withFile } from '../report.js';

export interface AnyMapOptions {
  readonly game?: Game;
  readonly level?: string;
  /** The path of a mapping file. */
  readonly mapping?: string;
  /** Is told the full path of each file that the map names and that is read. */
  readonly onRead?: (path: string) => void;
}

/** A map may name a device or a pipe, which would never end. */
function readRegular(path: string): Uint8Array | undefined {
  try {
    return statSync(path).isFile() ? readLimited(path) : undefined;
  } catch {
    return undefined;
  }
}

export function printWarnings(file: string, warnings: readonly string[]): void {
  for (const warning of warnings) console.error(printable(`${file}: warning: ${warning}`));
}

/** Reads a map of any format, with the files that it names. Prints its warnings, or reports why it cannot be read. */
export function readAnyMap(
  file: string,
  { game, level, mapping: mappingFile, onRead }: AnyMapOptions = {},
): GameMap | undefined {
  const mapping = mappingFile === undefined ? undefined : withFile(mappingFile, () => readLimited(mappingFile));
  if (mappingFile !== undefined && !mapping) return undefined;
  const files = (relative: string): Uint8Array | undefined => {
    const path = resolve(dirname(file), relative);
    const bytes = readRegular(path);
    if (bytes) onRead?.(path);
    return bytes;
  };
  try {
    const { map, warnings } = importMap(readLimited(file), { game, name: resolve(file), files, level, mapping });
    printWarnings(file, warnings);
    return map;
  } catch (error) {
    report(error, error instanceof MappingError ? mappingFile : file);
    return undefined;
  }
}
