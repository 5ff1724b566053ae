import type { Match } from '../match/match.js';
import type { Step } from '../match/view.js';
import { REPLAY_FORMAT, type Replay, type TickReplay, type TimedCommand } from './format.js';
import type { Pieces } from '../rules/pieces.js';

/** Records a match from now on. The function that it gives makes a replay of all so far. */
export function recordReplay<D extends Pieces>(
  match: Match<D>,
  names: readonly string[] = [],
): () => Replay | TickReplay {
  const start = match.save();
  const steps: Step[] = [];
  const commands: TimedCommand[] = [];
  const isInTurns = !match.game.turns.realTime;
  match.record((step) =>
    isInTurns
      ? steps.push(step as unknown as Step)
      : commands.push({ tick: match.tick, seat: step.seat, command: step.command }),
  );
  return () => {
    const head = { replay: REPLAY_FORMAT, game: match.game.name, names, hash: match.hash() };
    if (isInTurns) return { ...head, parts: [{ start, steps: [...steps] }] };
    const keyframes = [
      { seq: 0, save: start },
      { seq: commands.length, save: match.save() },
    ];
    return { ...head, keyframes, commands: [...commands] };
  };
}
