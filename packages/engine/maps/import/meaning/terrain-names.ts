import { show } from '../../../json.js';
import { costsByMover } from '../../../playground/cost.js';
import type { Game } from '../../../rules/game.js';
import type { Warnings } from '../warnings.js';

interface Meaning {
  readonly blocks: boolean;
  /** The likest first. */
  readonly words: readonly string[];
}

const meaning = (blocks: boolean, words: string): Meaning => ({ blocks, words: words.split(' ') });
const FLOOR = meaning(false, 'floor grass ground land plain open dirt sand desert flower');
const WALL = meaning(
  true,
  'wall rock obstacle solid block blocked collision cliff mountain boulder fence building relic',
);
const MEANINGS = [
  FLOOR,
  WALL,
  meaning(false, 'road path bridge cobblestone pavement street'),
  meaning(false, 'rough marsh swamp mud bog hill shallow ford'),
  meaning(true, 'water sea river lake ocean pond'),
  meaning(true, 'tree forest hedge'),
  meaning(true, 'gap void pit hole chasm lava abyss outside'),
];

/** The last word that means anything counts: a "StoneFloor" is floor. */
export function meaningOf(name: string): Meaning | undefined {
  const words = name
    .slice(0, 100)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/);
  const meanings = words.map((word) =>
    MEANINGS.find((each) => each.words.some((known) => word === known || word === `${known}s`)),
  );
  return meanings.findLast(Boolean);
}

export function findName(names: readonly string[], name: string): string | undefined {
  return names.includes(name) ? name : names.find((known) => known.toLowerCase() === name.trim().toLowerCase());
}

/** Finds a game's terrain for any name. Without a game, every name is a terrain. */
export class TerrainNames {
  readonly floor: string;
  readonly wall: string;
  private readonly names: readonly string[];

  constructor(
    readonly game: Game | undefined,
    private readonly warnings: Warnings,
  ) {
    this.names = Object.keys(game?.pieces.terrain ?? {});
    this.floor = game
      ? (this.withMeaning(FLOOR) ?? this.names.find((name) => !this.blocks(name)) ?? this.names[0])
      : 'floor';
    this.wall = game ? (this.withMeaning(WALL) ?? this.names.find((name) => this.blocks(name)) ?? this.floor) : 'wall';
  }

  /** The game's own spelling of a name that it has. */
  known(name: string): string | undefined {
    return this.game ? findName(this.names, name) : name;
  }

  /** What blocked still blocks, and what was open stays open. A name that means nothing is open. */
  translate(name: string): string {
    const known = this.known(name);
    if (known !== undefined) return known;
    const sense = meaningOf(name) ?? FLOOR;
    const found = this.withMeaning(sense) ?? (sense.blocks ? this.wall : this.floor);
    this.warnings.list(`Terrain that ${this.game?.name} lacks is replaced`, `${show(name)} by ${show(found)}`);
    return found;
  }

  /** For a tile that is known to block, whatever it is called. */
  blocking(): string {
    if (this.game && !this.blocks(this.wall))
      this.warnings.add(`${this.game.name} has no terrain that blocks, so walls are open.`);
    return this.wall;
  }

  private blocks(name: string): boolean {
    return costsByMover(this.game?.schema.terrainCosts.get(name) ?? 1)[0] === Infinity;
  }

  private withMeaning(sense: Meaning): string | undefined {
    const fitting = this.names.filter((name) => this.blocks(name) === sense.blocks);
    return (
      sense.words.map((word) => findName(fitting, word)).find(Boolean) ??
      fitting.find((name) => meaningOf(name) === sense)
    );
  }
}
