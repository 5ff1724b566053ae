import type { Match } from '../match/match.js';
import type { Step } from '../match/view.js';
import type { Pieces } from '../rules/pieces.js';
import { REPLAY_FORMAT, type Keyframe, type Replay, type TickReplay, type TimedCommand } from './format.js';
import { tickOf } from './rerun.js';

/** In ticks. A command that comes so long after a keyframe gets the next, so that a long match can be read and sought. */
const KEYFRAME_GAP = 2000;

/** Records a match from now on. The function that it gives makes a replay of all so far. */
export function recordReplay<D extends Pieces>(
  match: Match<D>,
  names: readonly string[] = [],
): () => Replay | TickReplay {
  const start = match.save();
  const steps: Step[] = [];
  const commands: TimedCommand[] = [];
  const keyframes = [{ seq: 0, save: start }];
  const keyframe = (): Keyframe => ({ seq: commands.length, save: match.save() });
  const isInTurns = !match.game.turns.realTime;
  match.record((step) => {
    if (isInTurns) return void steps.push(step as unknown as Step);
    commands.push({ tick: match.tick, seat: step.seat, command: step.command });
    if (match.tick - tickOf(keyframes[keyframes.length - 1]) >= KEYFRAME_GAP) keyframes.push(keyframe());
  });
  return () => {
    const head = { replay: REPLAY_FORMAT, game: match.game.name, names, hash: match.hash() };
    if (isInTurns) return { ...head, parts: [{ start, steps: [...steps] }] };
    return { ...head, keyframes: [...keyframes, keyframe()], commands: [...commands] };
  };
}
