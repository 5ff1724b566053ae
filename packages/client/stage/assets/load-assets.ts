import { checkOneOf } from '../checks.js';
import type { SpriteSheet } from '../sprite-sheet.js';
import { fetchBytes, fetchImage, fetchJson } from './fetchers.js';
import { checkSheet, placeholderFor, StageImage, type Cuts } from './stage-image.js';
import { readAtlas } from './read-atlas.js';

type ImageEntry = string | { readonly url: string; readonly sheet?: SpriteSheet };
/** The JSON's address. Give `image` when a bundler has renamed the file that the JSON names. */
type AtlasEntry = string | { readonly url: string; readonly image?: string };

/** The files for `loadAssets` to fetch, each under a name. */
export interface Manifest {
  readonly images?: Readonly<Record<string, ImageEntry>>;
  readonly atlases?: Readonly<Record<string, AtlasEntry>>;
  readonly sounds?: Readonly<Record<string, string>>;
  readonly data?: Readonly<Record<string, string>>;
}

type Loaded<Entries, Value> = { readonly [Name in keyof NonNullable<Entries>]: Value };

/** What `loadAssets` loaded, under the manifest's own names. */
export interface Assets<M extends Manifest = Manifest> {
  readonly images: Loaded<M['images'], StageImage>;
  readonly atlases: Loaded<M['atlases'], StageImage>;
  /** Not yet decoded. Empty if missing. */
  readonly sounds: Loaded<M['sounds'], ArrayBuffer>;
  /** Null if missing. */
  readonly data: Loaded<M['data'], unknown>;
  /** A sentence for each asset that is a placeholder. */
  readonly problems: readonly string[];
}

/** Follows or cancels `loadAssets`. */
interface LoadOptions {
  /** From 0 to 1, by the count of assets. */
  readonly onProgress?: (share: number) => void;
  /** Ends the loading early, with placeholders for the rest. */
  readonly signal?: AbortSignal;
}

const entryOf = <Entry>(entry: string | Entry): Entry | { url: string; sheet?: never; image?: never } =>
  typeof entry === 'string' ? { url: entry } : entry;

export async function loadImage(url: string, cuts: Cuts, signal?: AbortSignal): Promise<StageImage> {
  if (cuts.sheet) checkSheet(cuts.sheet);
  const element = await fetchImage(url, signal);
  return new StageImage(element.src, { width: element.naturalWidth, height: element.naturalHeight }, element, cuts);
}

async function loadAtlas(url: string, given: string | undefined, signal?: AbortSignal): Promise<StageImage> {
  const { atlas, image } = readAtlas(await fetchJson(url, signal));
  if (given) return loadImage(given, { atlas }, signal);
  if (typeof image !== 'string') throw new Error('it has no "meta.image"');
  return loadImage(new URL(image, new URL(url, document.baseURI)).href, { atlas }, signal);
}

/** An asset that fails never fails the whole: it becomes a placeholder and one of the `problems`. */
export async function loadAssets<const M extends Manifest>(manifest: M, options: LoadOptions = {}): Promise<Assets<M>> {
  const { onProgress, signal } = options;
  for (const key of Object.keys(manifest)) checkOneOf('kind of asset', key, ['images', 'atlases', 'sounds', 'data']);
  const problems: string[] = [];
  let [done, total] = [0, 0];

  async function loadAll<Entry extends ImageEntry | AtlasEntry, Value>(
    kind: string,
    entries: Readonly<Record<string, Entry>> | undefined,
    load: (entry: Entry) => Promise<Value>,
    standIn: (url: string) => Value,
  ): Promise<Record<string, Value>> {
    const loads = Object.entries(entries ?? {}).map(async ([name, entry]) => {
      total++;
      const value = await load(entry).catch((error: unknown) => {
        const url = String(typeof entry === 'object' ? entry.url : entry);
        const cause = signal?.aborted ? 'loading was stopped' : error instanceof Error ? error.message : String(error);
        problems.push(`The ${kind} "${name}" (${url.slice(0, 100)}) cannot be loaded: ${cause.replace(/\.$/, '')}.`);
        if (!signal?.aborted) console.warn(problems.at(-1));
        return standIn(url);
      });
      onProgress?.(++done / total);
      return [name, value] as const;
    });
    return Object.fromEntries(await Promise.all(loads));
  }

  const image = async (entry: ImageEntry): Promise<StageImage> => {
    const { url, sheet } = entryOf(entry);
    return loadImage(url, { sheet }, signal);
  };
  const atlas = async (entry: AtlasEntry): Promise<StageImage> => {
    const { url, image } = entryOf(entry);
    return loadAtlas(url, image, signal);
  };
  const silence = (): ArrayBuffer => new ArrayBuffer(0);
  const nothing = (): null => null;
  onProgress?.(0);
  const [images, atlases, sounds, data] = await Promise.all([
    loadAll('image', manifest.images, image, placeholderFor),
    loadAll('atlas', manifest.atlases, atlas, placeholderFor),
    loadAll('sound', manifest.sounds, (url) => fetchBytes(url, signal), silence),
    loadAll('data', manifest.data, (url) => fetchJson(url, signal), nothing),
  ]);
  if (total === 0) onProgress?.(1);
  const assets: Assets = { images, atlases, sounds, data, problems };
  return assets as Assets<M>;
}
