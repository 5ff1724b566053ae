import {
  actorIn,
  areaAt,
  createRandom,
  facingOf,
  itemsOf,
  SUBTILES,
  type ActorView,
  type CommandJson,
  type EngineEvent,
  type Facing,
  type GameEvent,
  type Point,
} from 'tilewright/engine';
import { Actions } from '../actions/index.js';
import { actionsOf, DIRECTIONS } from '../input/hero-actions.js';
import { Reckoning } from '../input/reckoning.js';
import type { HeroInput, RendererOptions, Spot } from '../renderers/renderer.js';
import type { HeroLook } from '../scene/hero.js';
import type { Look } from '../scene/look.js';
import type { Scene } from '../scene/scene.js';
import type { Session } from '../session/session.js';
import type { LogLine } from './log.js';
import { centreOf, TickTable } from './tick-table.js';

/** In tiles, from centre to centre: what is this near the hero shows its hint. */
const NEAR = 1.45;
const [AUTOPLAY_TICKS, ITEM_HINT_TICKS] = [10, 80];
const USUAL_RADIUS = 0.35;

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** The table of a game in real time in which each seat leads one actor. */
export class HeroTable extends TickTable implements HeroInput {
  readonly actions: Actions<string>;
  /** While the game's bot plays this seat. Any input ends that. */
  isAutoplaying = false;
  private readonly reckoning: Reckoning;
  private readonly random = createRandom(Math.random());
  private heading: Facing | null = null;
  private pointedAt: number | undefined;
  private chosen: { readonly type: string; readonly tick: number } | undefined;
  private unanswered = 0;
  private landsAt = 0;
  private thoughtAt = 0;

  constructor(
    session: Session,
    look: Look,
    readonly controls: HeroLook,
    log?: readonly LogLine[],
  ) {
    super(session, look, log);
    const { speed = 0, hitbox, mover } = look.game.pieces.actors[controls.kind];
    this.actions = new Actions(actionsOf(controls), { storageKey: look.game.name, signal: this.closed });
    this.actions.on('press', (name) => this.act(name));
    this.actions.on('release', () => this.steer());
    this.reckoning = new Reckoning({
      radius: (hitbox?.parts[0].radius ?? 0) / SUBTILES || USUAL_RADIUS,
      speed: () => (this.canPlay && session.pace?.running ? (speed * session.pace.speed) / 1000 : 0),
      costAt: (tile) => {
        const { board } = this.perspective;
        return board.playground.contains(tile) && !board.actorAt(tile)
          ? board.playground.costAt(tile, mover)
          : Infinity;
      },
    });
    this.catchUp([]);
    // A key may have been down when the page was left.
    if (this.canPlay && (this.view.turn.tick ?? 0) > 0) this.give(controls.walk(null), { isQuiet: true });
  }

  get inputs(): Pick<RendererOptions, 'heroInput'> {
    return { heroInput: this };
  }

  /** The seat's own; for a spectator, or a seat that has none left, the first. */
  get hero(): ActorView | undefined {
    const all = this.view.actors.filter(({ kind }) => kind === this.controls.kind);
    return all.find(({ seat }) => seat === this.view.seat) ?? all.at(0);
  }

  get canPlay(): boolean {
    return this.isMyTurn && !this.isAway && this.hero?.seat === this.view.seat;
  }

  /** What is pointed at, or else next to the hero. */
  get selection(): { readonly actor: ActorView; readonly hint: string } | undefined {
    const { view, hero, pointedAt } = this;
    const gapTo = (actor: ActorView): number =>
      actor.id === pointedAt ? 0 : hero ? distance(centreOf(actor), centreOf(hero)) : Infinity;
    const isStill = ({ id, kind }: ActorView): boolean => id === pointedAt || !this.look.game.pieces.actors[kind].speed;
    for (const actor of view.actors
      .filter((each) => isStill(each) && gapTo(each) < NEAR)
      .sort((a, b) => gapTo(a) - gapTo(b))) {
      const hint = this.controls.hint?.(actor, view);
      if (hint) return { actor, hint };
    }
    return undefined;
  }

  /** Of the item that has just been taken in hand. */
  get itemHint(): string | undefined {
    const { hero, view, chosen } = this;
    const isFresh = chosen && hero?.equipped === chosen.type && (view.turn.tick ?? 0) < chosen.tick + ITEM_HINT_TICKS;
    const item = isFresh ? this.controls.items?.describe(chosen.type, view) : undefined;
    return item && [item.label, item.hint].filter(Boolean).join('. ');
  }

  canPick(id: number): boolean {
    return actorIn(this.view, id)?.kind !== this.controls.kind;
  }

  hover(spot: Spot | undefined): void {
    const { controls, hero } = this;
    if (spot?.actor !== this.pointedAt) this.select(spot?.actor);
    const facing = spot && this.directionTo(spot.at);
    // Commands go one at a time, so a turn of the head must never wait before a step.
    const isFree =
      this.canPlay && !this.isAutoplaying && this.unanswered === 0 && !this.heading && !hero?.orders?.length;
    if (facing && isFree && facing !== hero?.facing && this.session.pace?.running) this.give(controls.face?.(facing));
  }

  press({ at, actor }: Spot, button: 'left' | 'right'): void {
    this.select(actor);
    if (!this.canPlay) return;
    if (button === 'right') return this.order(this.controls.aim?.(this.directionTo(at)));
    const tile = { x: Math.floor(at.x), y: Math.floor(at.y) };
    const target = actor === undefined ? undefined : actorIn(this.view, actor);
    this.order(this.controls.point(tile, target, this.view));
    void this.perform(
      {
        kind: 'ping',
        mark: target ? 'use' : 'move',
        at: target ? centreOf(target) : { x: tile.x + 0.5, y: tile.y + 0.5 },
      },
      1,
    );
  }

  /** As its key would. */
  act(name: string): void {
    const { controls, hero } = this;
    if (name === 'pause' && this.canPlay) return this.setPace({ paused: this.session.pace?.running });
    if (name in DIRECTIONS || !this.canPlay || !hero) return this.steer();
    const held = Object.keys(itemsOf(hero));
    const equipped = typeof hero.equipped === 'string' ? hero.equipped : undefined;
    if (name === 'nextItem') this.equip(held[(held.indexOf(equipped ?? '') + 1) % held.length]);
    else if (name !== 'drop') this.order(controls.actions?.[name].command(hero));
    else if (equipped === undefined) this.warn('Take an item in hand first.');
    else this.order(controls.items?.drop(equipped));
  }

  equip(type: string | undefined): void {
    if (type === undefined || !this.canPlay) return;
    this.chosen = { type, tick: this.view.turn.tick ?? 0 };
    this.order(this.controls.items?.equip(type));
  }

  setAutoplay(isOn: boolean): void {
    this.isAutoplaying = isOn;
    this.listeners.notify();
  }

  protected catchUp(events: readonly GameEvent[]): void {
    const { hero, view, look } = this;
    const tick = view.turn.tick ?? 0;
    if (!hero) return;
    for (const event of events as readonly EngineEvent[])
      if (event.type === 'leapt' && event.actor === hero.id) this.landsAt = tick + event.ticks;
    const isFree = tick >= this.landsAt && (!hero.orders?.length || this.unanswered > 0);
    this.reckoning.hear(centreOf(hero), isFree, performance.now());
    if (!this.isAutoplaying || !this.canPlay || this.unanswered > 0 || tick < this.thoughtAt + AUTOPLAY_TICKS) return;
    this.thoughtAt = tick;
    for (const command of look.game.bot?.(view, this.random) ?? []) this.give(command, { isQuiet: true });
  }

  protected scene(): Scene {
    const { hero, view, reckoning, selection, tickMs } = this;
    const framing = hero && { actor: hero.id, area: areaAt(view, hero) };
    const place: NonNullable<NonNullable<Scene['live']>['lead']>['place'] = (glided, now) =>
      reckoning.place(glided, now);
    const lead = hero && hero.seat === view.seat ? { actor: hero.id, turns: reckoning.turnCount, place } : undefined;
    return {
      ...this.plainScene(),
      selected: new Set(selection ? [selection.actor.id] : []),
      live: { tickMs, routes: [], framing, lead },
    };
  }

  private select(actor: number | undefined): void {
    this.pointedAt = actor;
    this.renderer?.draw(this.scene());
    this.listeners.notify();
  }

  private directionTo({ x, y }: Point): Facing {
    const from = centreOf(this.hero ?? {});
    return facingOf({ x: x - from.x, y: y - from.y });
  }

  private steer(): void {
    const { x, y } = this.actions.direction(DIRECTIONS);
    const heading = this.canPlay && (x !== 0 || y !== 0) ? facingOf({ x, y }) : null;
    if (heading === this.heading || !this.isMyTurn) return;
    this.heading = heading;
    this.pointedAt = undefined;
    const answered = this.reckoning.turn(heading, performance.now());
    this.order(this.controls.walk(heading), () => answered(performance.now()));
    this.renderer?.draw(this.scene());
  }

  /** The player's own command. */
  private order(command: CommandJson | undefined, onAnswer?: () => void): void {
    if (this.isAutoplaying) this.setAutoplay(false);
    this.give(command, { onAnswer });
  }

  private give(
    command: CommandJson | undefined,
    { isQuiet, onAnswer }: { isQuiet?: boolean; onAnswer?: () => void } = {},
  ): void {
    if (!command) return;
    this.unanswered++;
    void this.session.send(command).then((result) => {
      this.unanswered--;
      onAnswer?.();
      if (!result.ok && !isQuiet && !this.view.outcome) this.warn(result.reason);
    });
  }
}
