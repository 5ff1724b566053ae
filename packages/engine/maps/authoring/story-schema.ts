import * as z from 'zod/mini';
import { animationShapes, cutsceneSchema } from '../../cutscenes/shapes.js';
import { MAX_AREAS, MAX_TRIGGERS } from '../../limits.js';
import { areaSchema, CONDITIONS, DEEDS, triggerSchema, WHENS, type Shapes } from '../../story/check-shapes.js';
import { mapSchema } from '../format.js';

const anyOf = (shapes: Shapes): z.ZodMiniType => z.union(Object.values(shapes).map((shape) => z.strictObject(shape)));

const condition: z.ZodMiniType = z.lazy(() =>
  anyOf({ ...CONDITIONS, not: { not: condition }, any: { any: z.array(condition) } }),
);
const animation: z.ZodMiniType = z.lazy(() => anyOf(animationShapes(z.array(animation))));
const deeds = z.array(anyOf(DEEDS));
const trigger = z.strictObject({
  ...triggerSchema.shape,
  when: anyOf(WHENS),
  if: z.optional(z.array(condition)),
  do: deeds,
  else: z.optional(deeds),
});

/** The whole format as one schema, with the areas, triggers and cutscenes that the reader checks apart. */
export const mapWithStorySchema = z.strictObject({
  ...mapSchema.shape,
  areas: z.optional(z.array(areaSchema).check(z.maxLength(MAX_AREAS))),
  triggers: z.optional(z.array(trigger).check(z.maxLength(MAX_TRIGGERS))),
  cutscenes: z.optional(z.record(z.string(), cutsceneSchema(z.array(animation)))),
});
