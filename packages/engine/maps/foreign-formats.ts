// Tells other programs' maps from native ones, by their content.
import { isObject } from '../json.js';

export const IMPORT_ADVICE = 'Convert a map with: tilewright map import FILE -o OUT';

export const isXml = (text: string): boolean => /^\s*</.test(text);

export const isMovingAi = (text: string): boolean => /^\s*(type[ \t]+\w|(height|width)[ \t]+\d)/i.test(text);

const hasAnyOf =
  (...keys: string[]) =>
  (value: unknown): boolean =>
    isObject(value) && !('format' in value) && keys.some((key) => key in value);

/** A project, or one level's file. */
export const isLdtk = hasAnyOf('__header__', 'jsonVersion', 'defs', 'layerInstances');

/** A map, a tileset or a template. */
export const isTiledJson = hasAnyOf('orientation', 'tilewidth', 'tilesets', 'object');
