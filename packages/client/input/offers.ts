import type { ActorView, CommandJson, Game, Json, Perspective, Picks, Tile } from 'tilewright/engine';
import type { ButtonLook, CommandLook, Look } from '../scene/look.js';
import type { Mark } from '../scene/scene.js';
import { inWords, optionInWords, withArticle } from '../scene/words.js';

export interface Button extends ButtonLook {
  /** The same from one view to the next. */
  readonly id: string;
  readonly begun: CommandJson;
  readonly group: string;
  readonly key: string | undefined;
  /** Why it cannot be used now. */
  readonly reason: string | undefined;
}

/** A tile that can be picked, and the command that this makes or continues. */
export interface Target {
  readonly tile: Tile;
  readonly mark: Mark;
  readonly command: CommandJson;
}

export interface NextChoice {
  readonly name: string;
  readonly picks: Picks;
  /** Of an amount. */
  readonly bounds: readonly [number, number] | undefined;
}

type Choices = NonNullable<ReturnType<Game['commands']['get']>>['choices'];

const isOnBoard = (picks: Picks | undefined): boolean => picks === 'tile' || picks === 'actor';

/** Turns a game's choices into buttons and marked tiles, so that no game has to state them. */
export class Offers {
  constructor(
    private readonly look: Look,
    private readonly perspective: Perspective,
  ) {}

  nextChoice(begun: CommandJson): NextChoice | undefined {
    const next = this.choicesOf(begun.type).find(({ name }) => !(name in begun));
    return next && { name: next.name, picks: next.rule.picks, bounds: next.rule.bounds?.(this.perspective.board) };
  }

  /** The commands that an actor gives by a pick on the board, each begun with that actor. */
  directFor(actor: ActorView): CommandJson[] {
    return this.types
      .filter((type) => this.isDirect(type))
      .map((type) => ({ type, [this.choicesOf(type)[0].name]: actor.id }));
  }

  targets(begun: CommandJson): Target[] {
    const next = this.nextChoice(begun);
    if (!next || !isOnBoard(next.picks)) return [];
    const isLast = this.choicesOf(begun.type).at(-1)?.name === next.name;
    const mark =
      (isLast && this.lookOf(begun.type).mark) || (next.picks === 'tile' ? 'move' : isLast ? 'target' : 'select');
    return this.perspective.nextOptions(begun).flatMap((value) => {
      const tile = next.picks === 'tile' ? (value as unknown as Tile) : this.perspective.board.actor(value as number);
      return tile ? [{ tile: { x: tile.x, y: tile.y }, mark, command: { ...begun, [next.name]: value } }] : [];
    });
  }

  /** The begun command with a pick on this tile as its next choice, legal or not. */
  aimedAt(begun: CommandJson, tile: Tile): CommandJson | undefined {
    const next = this.nextChoice(begun);
    const value = next?.picks === 'tile' ? { x: tile.x, y: tile.y } : this.perspective.board.actorsAt(tile).at(-1)?.id;
    return next && isOnBoard(next.picks) && value !== undefined ? { ...begun, [next.name]: value } : undefined;
  }

  /** Why the actor can do nothing with this tile, for the command that the player most likely had in mind. */
  whyNotDirect(actor: ActorView, tile: Tile): string | undefined {
    const aimed = this.directFor(actor).flatMap((begun) => this.aimedAt(begun, tile) ?? []);
    const meant = aimed.filter(({ type }) => this.lookOf(type).isMeant?.(this.perspective.board, actor, tile) ?? true);
    const command = meant.find(({ type }) => this.choicesOf(type)[1].rule.picks === 'actor') ?? meant[0];
    return command && this.perspective.whyNot(command)?.reason;
  }

  buttons(selected: ActorView | undefined): Button[] {
    return this.types
      .filter((type) => !this.isDirect(type))
      .flatMap((type) => {
        const choices = this.choicesOf(type);
        const [first] = choices;
        if (first?.rule.values)
          return first.rule.values.map((value) => this.button({ type, [first.name]: value }, value));
        const canBeSelected =
          first?.rule.picks === 'actor' && selected && (first.rule.kinds?.includes(selected.kind) ?? true);
        return [
          canBeSelected ? this.button({ type, [first.name]: selected.id }, undefined, selected) : this.button({ type }),
        ];
      });
  }

  /** Why a begun command leads to no legal one. */
  private whyNot(begun: CommandJson): string | undefined {
    const { perspective } = this;
    const refused = perspective.whyNot(begun);
    if (refused || perspective.isPossible(begun)) return refused?.reason;
    const next = this.choicesOf(begun.type).find(({ name }) => !(name in begun));
    if (next?.rule.picks !== 'actor' || Object.keys(begun).length > 1) return 'There is nowhere to use that now.';
    const { kinds } = next.rule;
    const [actor] = perspective.board
      .actors({ seat: perspective.board.seat })
      .filter(({ kind }) => kinds?.includes(kind) ?? true);
    return actor
      ? this.whyNot({ ...begun, [next.name]: actor.id })
      : `That needs ${kinds ? withArticle(kinds.join(' or ')) : 'someone to do it'}.`;
  }

  private button(begun: CommandJson, value?: Json, actor?: ActorView): Button {
    const { type } = begun;
    const { button, group = this.choicesOf(type).length === 0 ? 'turn' : '', key } = this.lookOf(type);
    const suffix = value === undefined ? '' : ` ${optionInWords(value)}`;
    const own = button?.(begun, actor) ?? { label: inWords(type) + suffix };
    return { ...own, id: type + suffix, begun, group, key, reason: this.whyNot(begun) };
  }

  private get types(): string[] {
    return [...new Set([...Object.keys(this.look.commands ?? {}), ...this.look.game.commands.keys()])];
  }

  private isDirect(type: string): boolean {
    const [first, second, ...more] = this.choicesOf(type).map(({ rule }) => rule.picks);
    return first === 'actor' && isOnBoard(second) && more.length === 0 && this.lookOf(type).direct !== false;
  }

  private choicesOf(type: string): Choices {
    return this.look.game.commands.get(type)?.choices ?? [];
  }

  private lookOf(type: string): CommandLook {
    return this.look.commands?.[type] ?? {};
  }
}
