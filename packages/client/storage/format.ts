/** Whether a stored thing states a later `format` than this release writes. It must then be left as it is. */
export const isNewer = (stored: unknown, format: number): stored is { format: number } =>
  Number((stored as { format?: unknown } | null | undefined)?.format) > format;

export function refuseNewer(what: string, stored: unknown, format: number): void {
  if (isNewer(stored, format))
    throw new Error(`This ${what} has format ${stored.format}, from a newer Tilewright; this one reads ${format}.`);
}
