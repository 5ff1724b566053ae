import type { CommandJson } from '../rules/refusal.js';
import type { Sandbox } from './sandbox.js';

/** With more legal commands than this, a node draws some as it is visited, and never lists them. */
const MOST_LISTED = 64;
/** Such a node has about this many children for the root of its visits. */
const WIDENING = 3;

/** A line of commands that a search has tried. It holds no state: the line is played again each time. */
export class Node {
  readonly children: Node[] = [];
  visits = 0;
  /** For the searching seat, on the search's own scale. */
  value = 0;
  /** The command ends the match, with no luck in it, as a win for whoever gave it. */
  isDecisive = false;
  private untried: CommandJson[] | 'many' | undefined;
  private drawn: Set<string> | undefined;

  constructor(readonly command: CommandJson) {}

  /** A new child, if one is due. */
  widen(sandbox: Sandbox, canList: boolean): Node | undefined {
    this.untried ??= (canList && shuffled(sandbox, sandbox.list(MOST_LISTED))) || 'many';
    const command = this.untried === 'many' ? this.draw(sandbox) : this.untried.pop();
    if (!command) return undefined;
    const child = new Node(command);
    this.children.push(child);
    return child;
  }

  /** The child with the best upper bound. `worth` turns a value into one of about 0 to 1, for the seat that chooses. */
  select(worth: (value: number) => number, exploration: number): Node | undefined {
    // The fourth root stands in for the root of a logarithm, which engines round differently.
    const curiosity = exploration * Math.sqrt(Math.sqrt(this.visits));
    let best: Node | undefined;
    let bestBound = -Infinity;
    for (const child of this.children) {
      if (child.isDecisive) return child;
      const bound = worth(child.value) + curiosity / Math.sqrt(child.visits);
      if (bound > bestBound) [best, bestBound] = [child, bound];
    }
    return best;
  }

  private draw(sandbox: Sandbox): CommandJson | undefined {
    if (this.children.length > WIDENING * Math.sqrt(this.visits)) return undefined;
    const command = sandbox.sample();
    const key = JSON.stringify(command);
    if ((this.drawn ??= new Set()).has(key)) return undefined;
    this.drawn.add(key);
    return command;
  }
}

const shuffled = ({ random }: Sandbox, commands: CommandJson[] | undefined): CommandJson[] | undefined =>
  commands && random.shuffle(commands);

export const createRoot = (): Node => new Node({ type: '' });

/** A search that is run a little at a time, and can be stopped after any step. */
export interface Search {
  step(): void;
  /** The best commands so far, to be given in this order. */
  plan(): CommandJson[];
}
