import { loadMatch } from '../match/load-match.js';
import { TIME_OUT } from '../rules/command.js';
import type { Game } from '../rules/game.js';
import type { Replay } from './format.js';

export type Verdict =
  | { readonly ok: true; readonly commands: number; readonly hash: string }
  | { readonly ok: false; readonly reason: string };

/** Runs a replay's commands through the rules, and compares the hash with the recorded state's after each. */
export function verifyReplay(game: Game, { parts, hash }: Replay): Verdict {
  const fail = (reason: string): Verdict => ({ ok: false, reason });
  const [{ start, steps }] = parts;
  if (parts.length > 1 || start.version < game.version) {
    return fail(
      `It was played with version ${start.version} of "${game.name}", and these rules are version ${game.version}.`,
    );
  }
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
