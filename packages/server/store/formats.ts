import { SAVE_FORMAT, type Save } from 'tilewright/engine';
import { ServiceError } from '../errors.js';

/** Of a stored match: the JSON in its row, and its steps. A save and a map each state their own. */
export const STORE_FORMAT = 1;

export function damaged(cause: unknown): ServiceError {
  return new ServiceError('unreadable', 'This match is damaged and cannot be opened.', { cause });
}

/** What is newer is not damaged, so nothing may be rebuilt in its place. */
export function demandFormat(subject: string, format: number, known: number): void {
  if (format > known)
    throw new ServiceError(
      'unreadable',
      `${subject} has format ${format}, from a newer Tilewright; this one reads ${known}.`,
    );
}

export function parseSave(json: string): Save {
  const save = JSON.parse(json) as Save;
  demandFormat("This match's state", save.format, SAVE_FORMAT);
  return save;
}
