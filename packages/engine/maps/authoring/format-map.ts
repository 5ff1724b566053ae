import type { TextSource } from '../decode-text.js';
import { readMap } from '../read-map.js';
import { commentsOf } from './comments.js';
import { writeMap } from './write-map.js';

/** A map's file in the canonical form, with its comments. Throws a `MapError` if its structure is faulty. */
export function formatMap(source: TextSource): string {
  return writeMap(readMap(source), commentsOf(source));
}
