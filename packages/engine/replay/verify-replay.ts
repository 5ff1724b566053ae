import { loadMatch } from '../match/load-match.js';
import { TIME_OUT } from '../rules/command.js';
import type { Game } from '../rules/game.js';
import type { Replay, TickReplay } from './format.js';
import { hashOfSave, Rerun, tickOf } from './rerun.js';

/** Whether today's rules reproduce a replay, or else where they first differ. */
export type Verdict =
  | { readonly ok: true; readonly commands: number; readonly hash: string }
  | { readonly ok: false; readonly reason: string };

const fail = (reason: string): Verdict => ({ ok: false, reason });

/** Runs a replay's commands through the rules, and compares the hash with the recorded state's after each, or at each keyframe. */
export function verifyReplay(game: Game, replay: Replay | TickReplay): Verdict {
  const { version } = 'parts' in replay ? replay.parts[0].start : replay.keyframes[0].save;
  if (version < game.version || ('parts' in replay && replay.parts.length > 1)) {
    return fail(
      `It was played with version ${version} of "${game.name}", and these rules are version ${game.version}.`,
    );
  }
  return 'parts' in replay ? verifyTurns(game, replay) : verifyTicks(game, replay);
}

function verifyTicks(game: Game, { keyframes, commands, hash }: TickReplay): Verdict {
  const rerun = new Rerun(game, keyframes[0], commands);
  for (const keyframe of keyframes.slice(1)) {
    const refused = rerun.runTo(tickOf(keyframe), keyframe.seq);
    if (refused)
      return fail(`Command ${refused.seq} (${commands[refused.seq - 1].command.type}) is refused: ${refused.reason}`);
    const [got, expected] = [rerun.match.hash(), hashOfSave(keyframe.save)];
    if (got !== expected) return fail(`Tick ${tickOf(keyframe)} has the hash ${got}, but ${expected} was recorded.`);
  }
  if (rerun.seq !== commands.length) return fail(`Command ${rerun.seq + 1} comes after the last keyframe.`);
  if (rerun.match.hash() !== hash) return fail(`It ends at the hash ${rerun.match.hash()}, but ${hash} was recorded.`);
  return { ok: true, commands: commands.length, hash };
}

function verifyTurns(game: Game, { parts: [{ start, steps }], hash }: Replay): Verdict {
  const [rerun, recorded] = [loadMatch(game, start), loadMatch(game, start)];
  for (const [index, step] of steps.entries()) {
    const { seat, command } = step;
    const label = `Command ${index + 1} (${command.type} by seat ${seat})`;
    const result =
      command.type === TIME_OUT ? rerun.timeOut(seat, Number(command.inARow)) : rerun.submit(seat, command);
    if (!result.ok) return fail(`${label} is refused: ${result.reason}`);
    recorded.redo(step);
    const [got, expected] = [rerun.hash(), recorded.hash()];
    if (got !== expected) return fail(`${label} leads to the hash ${got}, but ${expected} was recorded.`);
  }
  if (rerun.hash() !== hash) return fail(`It ends at the hash ${rerun.hash()}, but ${hash} was recorded.`);
  return { ok: true, commands: steps.length, hash };
}
