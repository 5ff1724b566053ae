import type { ActorView, CommandJson, Json, Perspective, Tile, View } from 'tilewright/engine';
import type { Look } from '../scene/look.js';
import { Offers, type Button, type NextChoice, type Target } from './offers.js';

/** What came of a player's input. */
export interface Reaction {
  readonly send?: CommandJson;
  readonly refused?: string;
}

const ownActorOfTurn = (view: View): number | undefined =>
  view.actors.find(({ id, seat }) => id === view.turn.actor && seat === view.seat)?.id;

/** What a player has picked so far: an actor, and perhaps a command that a button has begun. */
export class Selection {
  /** The button's command, with the choices made so far. */
  draft: CommandJson | undefined;
  /** The button that began the draft. */
  armed: Button | undefined;
  /** The actors gathered for a choice of a group. */
  group: readonly number[] = [];
  private actorId: number | undefined;
  private offers: Offers;
  private cachedTargets: Map<number, Target> | undefined;

  constructor(
    private readonly look: Look,
    private view: View,
    private perspective: Perspective,
  ) {
    this.offers = new Offers(look, perspective);
    this.actorId = ownActorOfTurn(view);
  }

  get actor(): ActorView | undefined {
    return this.view.actors.find(({ id }) => id === this.actorId);
  }

  get nextChoice(): NextChoice | undefined {
    return this.draft && this.offers.nextChoice(this.draft);
  }

  /** By tile index. Where two commands aim at one tile, the one that the game lists first has it. */
  get targets(): ReadonlyMap<number, Target> {
    if (!this.cachedTargets) {
      const { actor, draft, offers } = this;
      const begun = draft ? [draft] : actor ? offers.directFor(actor) : [];
      const targets = begun.reverse().flatMap((command) => offers.targets(command));
      this.cachedTargets = new Map(targets.map((target) => [this.indexOf(target.tile), target]));
    }
    return this.cachedTargets;
  }

  buttons(): Button[] {
    return this.offers.buttons(this.actor);
  }

  /** The seat's actors that can still be given a command on the board. */
  ready(): ActorView[] {
    const canAct = (actor: ActorView): boolean =>
      this.offers.directFor(actor).some((begun) => this.perspective.isPossible(begun));
    return this.view.actors.filter((actor) => actor.seat === this.view.seat && canAct(actor));
  }

  pathTo(tile: Tile): readonly Tile[] {
    const target = this.targets.get(this.indexOf(tile));
    return (target && this.perspective.path(target.command)) ?? [];
  }

  /** Keeps of the selection what still makes sense in a new view. */
  follow(view: View, perspective: Perspective): void {
    const isNewTurn = view.turn.number !== this.view.turn.number || view.seat !== this.view.seat;
    this.view = view;
    this.perspective = perspective;
    this.offers = new Offers(this.look, perspective);
    this.cachedTargets = undefined;
    if (isNewTurn || (this.draft && !perspective.isPossible(this.draft))) this.disarm();
    if (isNewTurn) this.actorId = ownActorOfTurn(view);
  }

  select(id: number | undefined): void {
    this.disarm();
    this.actorId = id;
  }

  /** Lets go of the draft, or else of the actor. */
  cancel(): void {
    this.select(this.draft ? this.actorId : undefined);
  }

  pick(tile: Tile): Reaction {
    const target = this.targets.get(this.indexOf(tile));
    if (target) return this.advance(target.command);
    const { actor, draft, perspective } = this;
    const own = perspective.board.actorsAt(tile).findLast(({ seat }) => seat === this.view.seat);
    if (draft && this.nextChoice?.picks === 'actors') return own ? this.toggle(draft, own.id) : {};
    if (draft) {
      const aimed = this.offers.aimedAt(draft, tile);
      return { refused: (aimed && perspective.whyNot(aimed)?.reason) ?? 'Choose one of the marked tiles.' };
    }
    if (own) this.select(own.id === this.actorId ? undefined : own.id);
    return { refused: actor && !own ? this.offers.whyNotDirect(actor, tile) : undefined };
  }

  press(button: Button): Reaction {
    const wasArmed = this.armed?.id === button.id;
    this.disarm();
    if (wasArmed || button.reason) return { refused: button.reason };
    this.armed = button;
    // With only one actor who could do it, there is no need to ask.
    const targets = this.offers.nextChoice(button.begun)?.picks === 'actor' ? this.offers.targets(button.begun) : [];
    const isObvious = targets.length === 1 && this.offers.nextChoice(targets[0].command) !== undefined;
    return this.advance(isObvious ? targets[0].command : button.begun);
  }

  /** Makes the draft's next choice, where that is an option, an amount or a group. */
  choose(value: Json): Reaction {
    const { draft, nextChoice } = this;
    return draft && nextChoice ? this.advance({ ...draft, [nextChoice.name]: value }) : {};
  }

  private toggle(draft: CommandJson, id: number): Reaction {
    const group = this.group.includes(id) ? this.group.filter((other) => other !== id) : [...this.group, id];
    const refused =
      group.length > 0 ? this.perspective.whyNot({ ...draft, [this.nextChoice?.name ?? '']: group }) : undefined;
    if (!refused) this.group = group;
    return { refused: refused?.reason };
  }

  private advance(command: CommandJson): Reaction {
    const refused = this.perspective.whyNot(command);
    if (refused) return { refused: refused.reason };
    if (!this.offers.nextChoice(command)) {
      this.disarm();
      return { send: command };
    }
    const [first] = this.look.game.commands.get(command.type)?.choices ?? [];
    if (first?.rule.picks === 'actor' && first.name in command) this.actorId = command[first.name] as number;
    this.draft = command;
    this.cachedTargets = undefined;
    return {};
  }

  private disarm(): void {
    this.draft = this.armed = this.cachedTargets = undefined;
    this.group = [];
  }

  private indexOf({ x, y }: Tile): number {
    return y * this.view.map.width + x;
  }
}
