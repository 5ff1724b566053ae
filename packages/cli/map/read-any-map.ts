import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { importMap, MappingError, type Game, type GameMap } from 'tilewright/engine';
import { isSameFile, readLimited } from '../files.js';
import { inFile, placed, PlacedError, printWarning } from '../report.js';

/** The flags of each command that reads a map of any format. */
export interface ReadingOptions {
  readonly game?: string;
  readonly level?: string;
  /** The path of a mapping file. */
  readonly mapping?: string;
}

interface Source {
  readonly map: GameMap;
  /** Throws if an output is one of the files that the map was read from. */
  readonly spare: (output: string) => void;
}

/** A map may name a device or a pipe, which would never end. */
function readRegular(path: string): Uint8Array | undefined {
  try {
    return statSync(path).isFile() ? readLimited(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Reads a map of any format, with the files that it names, and prints its warnings. */
export function readAnyMap(
  file: string,
  game: Game | undefined,
  { level, mapping: mappingFile }: ReadingOptions,
): Source {
  const inputs = mappingFile === undefined ? [file] : [file, mappingFile];
  const mapping = mappingFile === undefined ? undefined : inFile(mappingFile, () => readLimited(mappingFile));
  const files = (relative: string): Uint8Array | undefined => {
    const path = resolve(dirname(file), relative);
    inputs.push(path);
    return readRegular(path);
  };
  const spare = (output: string): void => {
    if (inputs.some((input) => isSameFile(input, output)))
      throw new PlacedError(`${output}: The output would replace the file that it is made from.`);
  };
  try {
    const { map, warnings } = importMap(readLimited(file), { game, name: resolve(file), files, level, mapping });
    for (const warning of warnings) printWarning(file, warning);
    return { map, spare };
  } catch (error) {
    throw placed(error, (error instanceof MappingError && mappingFile) || file);
  }
}
