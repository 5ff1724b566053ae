import type { Json } from '../json.js';
import type { Tile } from '../playground/index.js';
import type { Game } from '../rules/game.js';
import type { Pieces } from '../rules/pieces.js';
import { refusal, type CommandJson, type Refusal } from '../rules/refusal.js';
import type { Board } from '../rules/world.js';
import { Mirror } from './mirror.js';
import type { Random } from './random.js';
import type { Patch, View } from './view.js';

/** What a seat may do, worked out from its view alone: for highlights, buttons and bots. */
export class Perspective<D extends Pieces = Pieces> {
  private readonly mirror: Mirror;
  private readonly seat: number | null;

  constructor(game: Game<D>, view: View<D>) {
    this.mirror = new Mirror(game, view as unknown as View);
    this.seat = view.seat;
  }

  /** The view, with the functions that rules read it by. */
  get board(): Board<D> {
    return this.mirror.board as unknown as Board<D>;
  }

  /** Follows the view to its next state. */
  apply(patch: Patch): void {
    this.mirror.apply(patch);
  }

  /** All legal commands, or those that begin with the given type and choices. */
  legalCommands(begun?: CommandJson): CommandJson[] {
    if (this.seat === null) return [];
    const { referee } = this.mirror;
    return [...(begun ? referee.completions(this.seat, begun) : referee.legalCommands(this.seat))];
  }

  /** Whether any legal command begins so. It stops at the first. */
  isPossible(begun: CommandJson): boolean {
    return this.seat !== null && !this.mirror.referee.completions(this.seat, begun).next().done;
  }

  /** The values for the next choice of a begun command that lead to a legal one. */
  nextOptions(begun: CommandJson): Json[] {
    return this.seat === null ? [] : this.mirror.referee.nextOptions(this.seat, begun);
  }

  /** Why a command, whole or begun, would be refused. */
  whyNot(begun: CommandJson): Refusal | undefined {
    if (this.seat === null) return refusal('spectator', 'You are watching this match.');
    const verdict = this.mirror.referee.judge(this.seat, begun, true);
    return verdict.ok ? undefined : verdict;
  }

  /** The path that the command would walk. */
  path(command: CommandJson): readonly Tile[] | undefined {
    return this.seat === null ? undefined : this.mirror.referee.path(this.seat, command);
  }

  /** Draws one legal command without listing them all. */
  sampleCommand(random: Random): CommandJson | undefined {
    return this.seat === null ? undefined : this.mirror.referee.sample(this.seat, random);
  }
}
