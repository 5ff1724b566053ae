import {
  sizeOf,
  type ActorView,
  type CommandJson,
  type Perspective,
  type Point,
  type Size,
  type Tile,
} from 'tilewright/engine';
import type { Click } from '../renderers/renderer.js';
import type { Look } from '../scene/look.js';
import type { Live, Mark } from '../scene/scene.js';
import {
  ableTo,
  buttonsFor,
  firstAllowed,
  shapesOf,
  withSubjects,
  type LiveButton,
  type Shape,
} from './live-offers.js';
import type { Roster } from './roster.js';

/** What came of a player's input. */
export interface Orders {
  readonly commands?: readonly CommandJson[];
  readonly ping?: { readonly mark: Mark; readonly at: Point };
  /** Whether a command is aimed at the actor that was clicked, and not just at its tile. */
  readonly isAimed?: boolean;
  readonly refused?: string;
}

const nearestWithin = (corner: Tile, { width, height }: Size, { x, y }: Tile): Tile => ({
  x: Math.max(corner.x, Math.min(corner.x + width - 1, x)),
  y: Math.max(corner.y, Math.min(corner.y + height - 1, y)),
});

/** Turns buttons and clicks into commands for the selection, from the game's choices alone. */
export class Commander {
  /** The button that waits for a click on the board. */
  armed: LiveButton | undefined;
  /** Stands in for Shift, for a player who has none. */
  queues = false;
  private readonly shapes: readonly Shape[];
  /** Lets selected buildings take turns. */
  private presses = 0;

  constructor(
    private readonly look: Look,
    private readonly roster: Roster,
    private readonly perspectiveNow: () => Perspective,
  ) {
    this.shapes = shapesOf(look);
  }

  buttons(): LiveButton[] {
    return buttonsFor(this.shapes, this.perspectiveNow(), this.roster.own);
  }

  /** Lets go of a button whose actors are gone. */
  follow(): void {
    if (this.armed?.shape.subject && ableTo(this.armed.shape, this.roster.own).length === 0) this.disarm();
  }

  disarm(): Orders {
    this.armed = undefined;
    return {};
  }

  press(button: LiveButton, shift: boolean): Orders {
    const wasArmed = this.armed?.id === button.id;
    this.disarm();
    if (wasArmed || button.reason) return { refused: wasArmed ? undefined : button.reason };
    if (button.shape.target) this.armed = button;
    if (this.armed) return {};
    const able = ableTo(button.shape, this.roster.own);
    const first = this.presses++ % Math.max(1, able.length);
    return this.give(button.shape, button.begun, [...able.slice(first), ...able.slice(0, first)], shift);
  }

  /** Gives the armed button its target. With Shift it stays armed. */
  aim(click: Click, actor: ActorView | undefined): Orders {
    if (!this.armed) return {};
    const { shape, begun, places } = this.armed;
    const onActor = actor && this.shapes.find(({ type }) => type === shape.look.onActor);
    const atActor = onActor && this.aimAt(onActor, { type: onActor.type }, this.roster.own, click, actor);
    const orders = atActor?.commands ? atActor : this.aimAt(shape, begun, this.roster.own, click, actor, places);
    if (orders.commands && !click.shift && !this.queues) this.disarm();
    return orders;
  }

  /** A right click: each selected actor gets the first of the look's commands in context that it can carry out there. */
  inContext(click: Click, actor: ActorView | undefined): Orders {
    const listed = this.look.inContext?.flatMap((type) => this.shapes.filter((shape) => shape.type === type));
    const plain = this.shapes.filter(({ subject, option, target }) => subject && target && !option);
    const shapes = listed ?? plain.sort((a, b) => Number(b.target?.isActor) - Number(a.target?.isActor));
    const given: Orders[] = [];
    let left = this.roster.own;
    let refused: string | undefined;
    for (const shape of shapes) {
      const able = ableTo(shape, left);
      const orders = able.length > 0 ? this.aimAt(shape, { type: shape.type }, able, click, actor) : {};
      refused = orders.refused ?? refused;
      if (!orders.commands) continue;
      given.push(orders);
      left = left.filter((each) => !able.includes(each));
    }
    if (given.length === 0) return left.some(({ kind }) => this.look.game.pieces.actors[kind].speed) ? { refused } : {};
    return { ...given[0], commands: given.flatMap(({ commands = [] }) => commands) };
  }

  ghostAt(pointer: Point): Live['ghost'] {
    const { armed } = this;
    if (!armed?.places) return undefined;
    const at = this.tileUnder(pointer, armed.places);
    const begun = { ...armed.begun, [armed.shape.target?.name ?? '']: at };
    const { command } = firstAllowed(
      this.perspectiveNow(),
      withSubjects(armed.shape, begun, ableTo(armed.shape, this.roster.own)),
    );
    return { kind: armed.places, at, fits: command !== undefined };
  }

  private aimAt(
    shape: Shape,
    begun: CommandJson,
    actors: readonly ActorView[],
    click: Click,
    actor?: ActorView,
    places?: string,
  ): Orders {
    const { target, look } = shape;
    const { kinds } = this.perspectiveNow().board;
    // A structure's picture may stick out over other tiles.
    const isOnStructure = actor && !places && !kinds[actor.kind].speed;
    const under = this.tileUnder(click.at, places);
    const tile = isOnStructure ? nearestWithin(actor, sizeOf(kinds[actor.kind]), under) : under;
    const value = target?.isActor ? actor?.id : tile;
    if (!target || value === undefined) return { refused: 'Choose a unit or a building.' };
    const orders = this.give(shape, { ...begun, [target.name]: value }, ableTo(shape, actors), click.shift);
    const mark = look.mark ?? (target.isActor ? 'attack' : 'move');
    return orders.commands ? { ...orders, ping: { mark, at: click.at }, isAimed: target.isActor } : orders;
  }

  private give(shape: Shape, begun: CommandJson, actors: readonly ActorView[], shift: boolean): Orders {
    const whole = shape.flag && (shift || this.queues) ? { ...begun, [shape.flag]: true } : begun;
    const { command, reason } = firstAllowed(this.perspectiveNow(), withSubjects(shape, whole, actors));
    return command ? { commands: [command] } : { refused: reason };
  }

  /** For a kind that is being placed: the top left tile that puts its middle there. */
  private tileUnder({ x, y }: Point, places: string | undefined): Tile {
    const { playground, kinds } = this.perspectiveNow().board;
    const { width, height } = sizeOf(places ? kinds[places] : {});
    const within = (value: number, side: number, board: number): number =>
      Math.max(0, Math.min(board - side, Math.round(value - side / 2)));
    return { x: within(x, width, playground.width), y: within(y, height, playground.height) };
  }
}
