import {
  adaptMap,
  commentsOf,
  importMap,
  MapError,
  readReplay,
  reviewMap,
  writeMap,
  type AnyReplay,
  type GameMap,
} from 'tilewright/engine';
import { JsonDocument } from '#engine';
import type { Look } from '../scene/look.js';
import { withoutImages, type DraftContent } from './drafts.js';
import { baseName, findFile, type Pile } from './dropped-files.js';
import { fromSave, lookFor, type HotSeat } from './hot-seat-saves.js';

type Opened =
  | { readonly kind: 'save'; readonly hotSeat: HotSeat }
  | { readonly kind: 'replay'; readonly replay: AnyReplay }
  | { readonly kind: 'levels'; readonly levels: readonly string[] }
  /** `problems` says what keeps it from being played. */
  | { readonly kind: 'map'; readonly content: DraftContent; readonly problems?: string };

const MAP_FILE = /\.(tmx|tmj|ldtk|map)$/i;
const JSON_FILE = /\.jsonc?$/i;
const MAPPING_FILE = /(^|[./_-])mapping\.jsonc?$/i;
const MAP_KEYS = ['format', 'terrain', 'layers', 'levels'];

/** Undefined for what is not JSON. */
function contentOf(bytes: Uint8Array): object | undefined {
  try {
    const { value } = new JsonDocument(bytes);
    return typeof value === 'object' && value ? value : {};
  } catch {
    return undefined;
  }
}

/** The paths of the files that can be opened, as against the tilesets, images and levels that those use. */
export function mainFilesOf(pile: Pile): string[] {
  const isMain = ([path, bytes]: [string, Uint8Array]): boolean => {
    if (!JSON_FILE.test(path) || MAPPING_FILE.test(path)) return MAP_FILE.test(path);
    const content = contentOf(bytes);
    return !!content && ['replay', 'turn', ...MAP_KEYS].some((key) => key in content);
  };
  return [...pile].filter(isMain).map(([path]) => path);
}

/** For the game that it names, or else the first that its actors and terrain fit, or else adapted to the game for any map. */
function draftOf(looks: readonly Look[], map: GameMap, notes: string[]): DraftContent {
  const fits = ({ game }: Look): boolean => !!map.actors?.length && reviewMap(map, { game }).problems.length === 0;
  const own = looks.find(({ game }) => game.name === map.game) ?? looks.find(fits);
  if (own) return { game: own.game.name, map, notes };
  const { game } = looks.find((look) => look.isForAnyMap) ?? looks[0];
  if (map.game !== undefined)
    notes.push(`The map is for "${map.game}", which is not here, so it was adapted to "${game.name}".`);
  const adapted = adaptMap(game, map, (note) => void notes.push(note));
  return { game: game.name, map: adapted, imported: withoutImages(map), notes };
}

/** Reads a saved match, a replay or a map of any known format. Throws an error that says what is wrong with it. */
export function openFile(looks: readonly Look[], pile: Pile, path: string, level?: number): Opened {
  const bytes = pile.get(path) ?? new Uint8Array();
  const content = JSON_FILE.test(path) ? (contentOf(bytes) ?? { format: 1 }) : contentOf(bytes);
  if (content && 'replay' in content) return { kind: 'replay', replay: readReplay(bytes) };
  if (content && 'turn' in content) return { kind: 'save', hotSeat: fromSave(looks, content) };
  if (content ? !MAP_KEYS.some((key) => key in content) : !MAP_FILE.test(path) && !/\.(xml|txt)$/i.test(path))
    throw new Error('It is not a saved match, a map or a replay.');

  const files = (named: string): Uint8Array | undefined => findFile(pile, path, named);
  const mapping = [...pile].find(([each]) => MAPPING_FILE.test(each))?.[1];
  const isProject = content && 'levels' in content;
  const {
    map,
    warnings,
    levels = [],
  } = importMap(bytes, { name: path, files, level: level ?? (isProject ? 0 : undefined), mapping });
  if (level === undefined && levels.length > 1) return { kind: 'levels', levels };
  const isNative = content && 'format' in content;
  const draft = draftOf(
    looks,
    isNative ? map : { ...map, name: map.name ?? baseName(path).replace(/\.\w+$/, '') },
    warnings,
  );
  const source = isNative ? writeMap(withoutImages(map), commentsOf(bytes)) : undefined;
  // Only the file itself can give a problem its line.
  const { problems } = reviewMap(isNative && draft.map === map && !mapping ? bytes : draft.map, {
    game: lookFor(looks, draft.game).game,
  });
  return {
    kind: 'map',
    content: { ...draft, source },
    problems: problems.length > 0 ? new MapError(problems).message : undefined,
  };
}
