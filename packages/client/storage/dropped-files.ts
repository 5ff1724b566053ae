import { MAX_MAP_BYTES } from 'tilewright/engine';

/** So that a wrong folder, dropped by a slip, cannot fill the memory. */
const MOST_FILES = 2000;
const MOST_BYTES = 4 * MAX_MAP_BYTES;

/** Files' contents, by their paths from what was dropped. */
export type Pile = ReadonlyMap<string, Uint8Array<ArrayBuffer>>;

export const baseName = (path: string): string => path.split(/[\\/]/).at(-1) ?? path;

/** Reads chosen files, or dropped files and folders. Call it within the event, after which a drop is empty. */
export async function readPile(source: DataTransfer | readonly File[]): Promise<Pile> {
  const found = new Map<string, File>();
  const entries = 'items' in source ? [...source.items].flatMap((item) => item.webkitGetAsEntry() ?? []) : [];
  if (!entries.some(({ isDirectory }) => isDirectory)) {
    entries.length = 0;
    for (const file of 'items' in source ? source.files : source) found.set(file.name, file);
  }
  for (const entry of entries) {
    if (entries.length > MOST_FILES)
      throw new Error(`That is more than ${MOST_FILES} files. Drop only the map and what it uses.`);
    if (entry.name.startsWith('.')) continue;
    if (entry.isDirectory) entries.push(...(await childrenOf(entry as FileSystemDirectoryEntry)));
    else
      found.set(
        entry.fullPath.slice(1),
        await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
      );
  }
  const pile = new Map<string, Uint8Array<ArrayBuffer>>();
  let bytes = 0;
  for (const [path, file] of found) {
    if (file.size > MAX_MAP_BYTES) throw new Error(`${path} is larger than ${MAX_MAP_BYTES} bytes (MAX_MAP_BYTES).`);
    if ((bytes += file.size) > MOST_BYTES)
      throw new Error(`These files have more than ${MOST_BYTES} bytes. Drop only the map and what it uses.`);
    pile.set(path, new Uint8Array(await file.arrayBuffer()));
  }
  return pile;
}

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  // They come in batches, until an empty one.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0 || children.length > MOST_FILES) return children;
    children.push(...batch);
  }
}

/** The file that the one at `from` names: by its path, or else by its base name, in any case. */
export function findFile(pile: Pile, from: string, named: string): Uint8Array<ArrayBuffer> | undefined {
  const steps = from.split('/').slice(0, -1);
  for (const step of named.split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  const wanted = baseName(named).toLowerCase();
  return pile.get(steps.join('/')) ?? [...pile].find(([path]) => baseName(path).toLowerCase() === wanted)?.[1];
}
