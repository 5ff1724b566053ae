import type { CommandJson } from '../rules/refusal.js';
import { WIN, type Sandbox } from './sandbox.js';
import type { Search } from './tree.js';

/** Of more legal commands than this it draws so many. */
const MOST_TRIED = 2000;

/** Tries each command, and takes the one after which the board is best. Of equals it takes one that ends the turn. */
export class GreedySearch implements Search {
  private readonly untried: (CommandJson | undefined)[];
  private best: { command: CommandJson; rank: number; passes: boolean } | undefined;
  private readonly startScore: number;

  constructor(private readonly sandbox: Sandbox) {
    this.startScore = sandbox.score();
    this.untried = sandbox.random.shuffle(sandbox.list(MOST_TRIED) ?? Array<undefined>(MOST_TRIED));
  }

  get isDone(): boolean {
    return this.untried.length === 0;
  }

  step(): void {
    const { sandbox, best } = this;
    const turn = sandbox.world.turn.number;
    const command = this.untried.pop() ?? sandbox.sample();
    if (!command || !sandbox.play(command)) return;
    // Others' sealed orders are drawn at random, so that its own can be seen to run.
    while (
      sandbox.game.turns.sealed &&
      !sandbox.isOver &&
      sandbox.world.turn.number === turn &&
      sandbox.playAtRandom()
    );
    const score = sandbox.score();
    // Without an evaluation all but wins and losses are equal, and it would never do anything else.
    const passes = sandbox.game.evaluate !== undefined && sandbox.world.turn.number !== turn;
    // A command that neither helps nor ends the turn could be given for ever, so it is the last resort.
    const rank = passes || score > this.startScore || !sandbox.game.evaluate ? score : score - WIN;
    if (!best || rank > best.rank || (rank === best.rank && passes && !best.passes))
      this.best = { command, rank, passes };
    sandbox.takeBack(0);
  }

  plan(): CommandJson[] {
    return this.best ? [this.best.command] : [];
  }
}
