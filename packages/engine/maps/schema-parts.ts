import * as z from 'zod/mini';

export const optionalText = z.optional(z.string());
export const anyObject = z.record(z.string(), z.unknown());
export const wholeNumber = (min: number, max: number): z.ZodMiniType => z.int().check(z.gte(min), z.lte(max));
export const atMost = (limit: number, what: string): z.core.$ZodCheckMaxLength =>
  z.maxLength(limit, `must have at most ${limit} ${what}.`);
