import type { CommandJson } from '../rules/refusal.js';
import { WIN, type Sandbox } from './sandbox.js';
import { createRoot, type Node, type Search } from './tree.js';

const EXPLORATION = 0.5;
/** Random commands that a playout tries, keeping those that help. */
const TRIES = 5;
const LONGEST_LINE = 200;
const LEAST_TRIES_OF_LUCK = 4;
/** So that of two lines that come to the same, the shorter is played. */
const COST_OF_A_COMMAND = 1e-6;

interface Line {
  readonly commands: readonly CommandJson[];
  readonly value: number;
}

/**
 * Monte Carlo tree search within one turn of many commands, by the game's evaluation. Nobody else acts in it, so a
 * node is worth its best line and not its average. Random playouts would drown the small gains, so a playout plays
 * most of the best line so far, and then tries to add to it.
 */
export class TurnSearch implements Search {
  private readonly root = createRoot();
  private readonly turn: number;
  private readonly startScore: number;
  private best: Line = { commands: [], value: -Infinity };
  private bestThatEnds: Line = this.best;
  /** A command that was seen to end the turn and change nothing else. */
  private pass: CommandJson | undefined;
  /** Lines up to their first luck, by its node. From there on a node is worth its average. */
  private readonly gambles = new Map<Node, readonly CommandJson[]>();
  private commands: CommandJson[] = [];

  constructor(private readonly sandbox: Sandbox) {
    this.turn = sandbox.world.turn.number;
    this.startScore = sandbox.score();
  }

  step(): void {
    const { sandbox } = this;
    this.commands = [];
    const { nodes, luckAt } = this.descend();
    const isIllegal = this.commands.length < nodes.length - 1 && luckAt === undefined;
    let value = isIllegal ? -WIN : this.playOut() - COST_OF_A_COMMAND * this.commands.length;
    if (luckAt !== undefined) {
      for (const node of nodes.slice(luckAt)) node.value += (value - node.value) / ++node.visits;
      this.gambles.set(nodes[luckAt], this.commands.slice(0, luckAt));
      ({ value } = nodes[luckAt]);
    } else if (this.commands.length > 0) this.offer({ commands: this.commands, value });
    for (const node of nodes.slice(0, luckAt)) if (node.visits++ === 0 || value > node.value) node.value = value;
    sandbox.takeBack(0);
  }

  plan(): CommandJson[] {
    // Where nothing helps, it must not dither for ever.
    const isStuck = this.best.value <= this.startScore && this.bestThatEnds.commands.length > 0;
    let best = isStuck ? this.bestThatEnds : this.best;
    for (const [{ value, visits }, commands] of this.gambles)
      if (value > best.value && (visits >= LEAST_TRIES_OF_LUCK || best.commands.length === 0))
        best = { commands, value };
    return [...best.commands];
  }

  private get isGoingOn(): boolean {
    const { sandbox } = this;
    return !sandbox.isOver && sandbox.world.turn.number === this.turn && this.commands.length < LONGEST_LINE;
  }

  private offer(line: Line): void {
    if (line.value > this.best.value) this.best = line;
    if (!this.isGoingOn && line.value > this.bestThatEnds.value) this.bestThatEnds = line;
  }

  /** `luckAt` is the place of the first node whose command drew on chance. */
  private descend(): { nodes: Node[]; luckAt: number | undefined } {
    const { sandbox } = this;
    const nodes = [this.root];
    let luckAt: number | undefined;
    const range = Math.max(Math.abs(this.root.value - this.startScore), COST_OF_A_COMMAND);
    for (let node = this.root; this.isGoingOn;) {
      const added = node.widen(sandbox, false);
      const child = added ?? node.select((value) => (value - this.startScore) / range, EXPLORATION);
      if (!child) break;
      nodes.push((node = child));
      if (!sandbox.play(child.command)) break;
      this.commands.push(child.command);
      if (sandbox.wasChancy) luckAt ??= nodes.length - 1;
      if (added) break;
    }
    return { nodes, luckAt };
  }

  private playOut(): number {
    const { sandbox } = this;
    const known = this.best.commands;
    for (const command of known) {
      if (this.isGoingOn && command !== this.pass && !sandbox.random.chance(1 / (known.length + 1)))
        this.attempt(command);
    }
    let score = sandbox.score();
    for (let tries = TRIES; tries > 0 && this.isGoingOn; tries--) {
      const command = sandbox.sample();
      const before = score;
      const isKept = (): boolean => {
        const after = sandbox.score();
        if (after > before) return ((score = after), true);
        if (!this.isGoingOn && after === before) this.pass ??= command;
        return false;
      };
      // One gain often opens the way to the next.
      if (command && this.attempt(command, isKept)) tries = TRIES + 1;
    }
    if (this.pass && this.isGoingOn) this.attempt(this.pass, () => sandbox.score() >= score);
    return score;
  }

  /** Adds a command to the line, if it is legal, takes no luck and is wanted. */
  private attempt(command: CommandJson, isKept?: () => boolean): boolean {
    const { sandbox } = this;
    const { mark } = sandbox;
    if (!sandbox.play(command)) return false;
    if (sandbox.wasChancy || isKept?.() === false) return (sandbox.takeBack(mark), false);
    this.commands.push(command);
    return true;
  }
}
