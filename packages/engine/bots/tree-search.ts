import type { CommandJson } from '../rules/refusal.js';
import { WIN, type Sandbox } from './sandbox.js';
import { createRoot, type Node, type Search } from './tree.js';

const EXPLORATION = 0.45;
/** A playout that has not ended after so many commands counts as a draw. */
const LONGEST_PLAYOUT = 120;
/** For each command until the end, so that it wins soon and loses late. */
const DISCOUNT = 0.99;

/** Monte Carlo tree search over all seats' turns. A leaf is worth the game's evaluation, or else a random playout. */
export class TreeSearch implements Search {
  private readonly root = createRoot();
  private readonly startScore: number;
  /** How far evaluations typically lie from the first, which is all that is known of their scale. */
  private spread = 0;
  private evaluations = 0;

  constructor(private readonly sandbox: Sandbox) {
    this.startScore = sandbox.score();
  }

  step(): void {
    const { sandbox } = this;
    const line = this.descend();
    const reward = this.playOut(line.length);
    for (const node of line) node.value += (reward - node.value) / ++node.visits;
    sandbox.takeBack(0);
  }

  plan(): CommandJson[] {
    const best = this.root.children.toSorted(
      (a, b) => Number(b.isDecisive) - Number(a.isDecisive) || b.visits - a.visits || b.value - a.value,
    );
    return best.slice(0, 1).map(({ command }) => command);
  }

  private descend(): Node[] {
    const { sandbox } = this;
    const line = [this.root];
    for (let node = this.root, mover = sandbox.mover; mover !== undefined && !sandbox.isOver; mover = sandbox.mover) {
      // A rival cannot answer an order that it has not seen.
      if (sandbox.game.turns.sealed && mover !== sandbox.seat) {
        if (sandbox.playAtRandom()) continue;
        break;
      }
      const side = sandbox.world.areAllies(sandbox.seat, mover) ? 1 : -1;
      const isDecided = node.children.at(-1)?.isDecisive;
      const added = isDecided ? undefined : node.widen(sandbox, true);
      const child = added ?? node.select((value) => (side * value) / 2, EXPLORATION);
      if (!child) break;
      line.push((node = child));
      // After other luck than last time, it may not be legal.
      if (!sandbox.play(child.command)) break;
      child.isDecisive =
        !sandbox.wasChancy && !!sandbox.world.outcome?.winners.includes(mover) && !sandbox.game.turns.sealed;
      if (added) break;
    }
    return line;
  }

  /** From -1 to 1. */
  private playOut(depth: number): number {
    const { sandbox } = this;
    const { evaluate, turns } = sandbox.game;
    const isPending = (): boolean => !evaluate || (turns.sealed && sandbox.mover !== sandbox.seat);
    let length = depth;
    while (length < depth + LONGEST_PLAYOUT && !sandbox.isOver && isPending() && sandbox.playAtRandom()) length++;
    const score = sandbox.score();
    if (Math.abs(score) === WIN) {
      let reward = Math.sign(score);
      while (length-- > 0) reward *= DISCOUNT;
      return reward;
    }
    const gain = score - this.startScore;
    this.spread += (Math.abs(gain) - this.spread) / ++this.evaluations;
    return gain === 0 ? 0 : (0.8 * gain) / (Math.abs(gain) + 2 * this.spread);
  }
}
