import type { GameMap, MapArt } from 'tilewright/engine';
import * as z from 'zod/mini';
import { readStored, storedKeys, writeStored } from './browser-store.js';
import { isNewer, refuseNewer } from './format.js';
import { RecordStore } from './record-store.js';

/** A map that is being made, or that was opened from a file. */
export interface DraftContent {
  /** The name of the game that it is edited for, which the map itself may leave open. */
  readonly game: string;
  readonly map: GameMap;
  /** The text that it last came from, for its comments. */
  readonly source?: string;
  /** An import before it was adapted to the game, without its images. It is dropped at the first edit. */
  readonly imported?: GameMap;
  /** Text in the JSON pane that is not yet part of the map. */
  readonly typed?: string;
  /** What an import or a change of game did not carry over. */
  readonly notes?: readonly string[];
}

export interface Draft extends DraftContent {
  readonly id: string;
  /** Stands for the editor that saved it. */
  readonly writer: string;
  readonly savedAt: number;
}

/** The state of a draft that an editor started from. */
export type Base = Pick<Draft, 'writer' | 'savedAt'>;

const FORMAT = 1;

const baseSchema = z.object({ writer: z.string(), savedAt: z.number() });
const draftSchema = z.extend(baseSchema, {
  id: z.string(),
  game: z.string(),
  map: z.object({ legend: z.looseObject({}), terrain: z.array(z.string()).check(z.minLength(1)) }),
});
const isDraft = (value: unknown): value is Draft => !isNewer(value, FORMAT) && draftSchema.safeParse(value).success;
const rescueSchema = z.object({ draft: z.custom<Draft>(isDraft), base: baseSchema });

const records = new RecordStore('drafts');
const RESCUE = 'rescue.';

export const newId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');

export function withoutImages(map: GameMap): GameMap {
  if (!map.art?.images) return map;
  const { images: _, ...art } = map.art;
  return { ...map, art };
}

/** Images that the map holds itself come first. */
export function withImages(map: GameMap, images: MapArt['images']): GameMap {
  if (!map.art || !images) return map;
  return { ...map, art: { ...map.art, images: map.art.images ? { ...images, ...map.art.images } : images } };
}

/**
 * Stores a draft, unless another editor has saved over its `base`. Then both are kept, this one under a new id.
 * @returns Its id, and whether it will outlast the page.
 */
export async function saveDraft(
  given: Draft,
  base?: Base,
  prepare = (own: Draft, _stored: Draft): Draft => own,
): Promise<{ id: string; isKept: boolean }> {
  const draft = { ...given, format: FORMAT };
  let { id } = draft;
  const isKept = await records.update(draft.id, (stored) => {
    if (isNewer(stored, FORMAT)) return { ...draft, id: (id = draft.writer) };
    if (!isDraft(stored)) return draft;
    if (stored.writer === draft.writer) return stored.savedAt > draft.savedAt ? stored : prepare(draft, stored);
    if (stored.writer !== base?.writer || stored.savedAt !== base.savedAt) id = draft.writer;
    return { ...prepare(draft, stored), id };
  });
  return { id, isKept };
}

export async function addDraft(content: DraftContent): Promise<string> {
  return (await saveDraft({ ...content, id: newId(), writer: newId(), savedAt: Date.now() })).id;
}

/** For a page that is closing and cannot wait for the database. Undefined takes it back. Gives whether that worked. */
export function rescueDraft(writer: string, rescue: { draft: Draft; base: Base } | undefined): boolean {
  return writeStored(
    RESCUE + writer,
    rescue && { ...rescue, draft: { ...rescue.draft, format: FORMAT, map: withoutImages(rescue.draft.map) } },
  );
}

const rescuedBy = (writer: string): z.infer<typeof rescueSchema> | undefined =>
  rescueSchema.safeParse(readStored(RESCUE + writer)).data;

async function takeInRescued(): Promise<void> {
  for (const writer of storedKeys(RESCUE)) {
    if (isNewer((readStored(RESCUE + writer) as { draft?: unknown } | null)?.draft, FORMAT)) continue;
    const rescue = rescuedBy(writer);
    const withStoredImages = (own: Draft, stored: Draft): Draft => ({
      ...own,
      map: withImages(own.map, stored.map.art?.images),
    });
    if (!rescue || (await saveDraft(rescue.draft, rescue.base, withStoredImages)).isKept)
      rescueDraft(writer, undefined);
  }
}

/** The latest first. */
export async function listDrafts(): Promise<Draft[]> {
  await takeInRescued();
  return (await records.all()).filter(isDraft).sort((a, b) => b.savedAt - a.savedAt);
}

export async function openDraft(id: string): Promise<Draft> {
  await takeInRescued();
  const [draft] = await records.all(id);
  refuseNewer('draft', draft, FORMAT);
  if (!isDraft(draft))
    throw new Error(
      'This browser has no such map. A draft stays in the browser that it was made in; download it to share it.',
    );
  return draft;
}

export function deleteDraft(id: string): Promise<void> {
  for (const writer of storedKeys(RESCUE)) if (rescuedBy(writer)?.draft.id === id) rescueDraft(writer, undefined);
  return records.delete(id);
}

export const isDraftKept = (id: string): boolean => records.isKept(id);
