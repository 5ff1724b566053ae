import * as z from 'zod/mini';
import { isObject } from '../json.js';
import { MAX_KEYFRAME_GAP } from '../limits.js';
import type { TextSource } from '../maps/decode-text.js';
import { JsonDocument } from '../maps/json-document.js';
import { schemaProblems, type MapProblem } from '../maps/problems.js';
import { REPLAY_FORMAT, type AnyReplay, type TickReplay } from './format.js';
import { tickOf } from './rerun.js';

const change = {
  patch: z.array(z.tuple([z.string(), z.int().check(z.gte(0)), z.unknown()])),
  events: z.array(z.looseObject({ type: z.string() })),
};
const step = {
  ...change,
  seat: z.int(),
  command: z.looseObject({ type: z.string() }),
  audiences: z.optional(z.array(z.int())),
};

const schemaFor = (steps: z.core.$ZodLooseShape): z.ZodMiniType =>
  z.object({
    game: z.string(),
    names: z.array(z.string()),
    parts: z.array(z.object({ start: z.looseObject({}), steps: z.array(z.object(steps)) })).check(z.minLength(1)),
  });

const tick = z.int().check(z.gte(0));
const tickSchema = z.object({
  game: z.string(),
  names: z.array(z.string()),
  keyframes: z
    .array(z.object({ seq: tick, save: z.looseObject({ turn: z.looseObject({ tick }) }) }))
    .check(z.minLength(1)),
  commands: z.array(z.object({ tick, seat: step.seat, command: step.command })),
  hash: z.string(),
});

function problemsOfOrder({ keyframes, commands }: TickReplay): MapProblem[] {
  const problems: MapProblem[] = [];
  keyframes.forEach((keyframe, place) => {
    const before = keyframes[Math.max(0, place - 1)];
    const gap = tickOf(keyframe) - tickOf(before);
    const report = (message: string): unknown => problems.push({ path: ['keyframes', place], message });
    if (gap < 0 || keyframe.seq < before.seq) report('must not be earlier than the one before');
    else if (gap > MAX_KEYFRAME_GAP)
      report(`must be at most ${MAX_KEYFRAME_GAP} ticks after the one before (MAX_KEYFRAME_GAP)`);
    if (keyframe.seq > commands.length) report(`follows command ${keyframe.seq}, but there are ${commands.length}`);
  });
  const early = commands.findIndex(({ tick }, place) => place > 0 && tick < commands[place - 1].tick);
  if (early >= 0) problems.push({ path: ['commands', early], message: 'must not be earlier than the one before' });
  return problems;
}

/** Reads a replay file of any kind; a whole one has a `hash`. Throws an error that names what is wrong. */
export function readReplay(source: TextSource): AnyReplay {
  const document = new JsonDocument(source);
  const { value } = document;
  if (!isObject(value) || typeof value.replay !== 'number') throw new Error('This is not a replay.');
  if (value.replay > REPLAY_FORMAT) {
    throw new Error(
      `This replay has format ${value.replay}, from a newer Tilewright; this one reads ${REPLAY_FORMAT}.`,
    );
  }
  const schema = 'keyframes' in value ? tickSchema : schemaFor('hash' in value ? step : change);
  document.throwIfAny(schemaProblems(schema, value));
  if ('keyframes' in value) document.throwIfAny(problemsOfOrder(value as unknown as TickReplay));
  return value as unknown as AnyReplay;
}
