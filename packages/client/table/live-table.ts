import {
  sizeOf,
  type ActorView,
  type CommandJson,
  type EngineEvent,
  type GameEvent,
  type Point,
} from 'tilewright/engine';
import { Commander, type Orders } from '../input/commander.js';
import type { LiveButton } from '../input/live-offers.js';
import { Roster } from '../input/roster.js';
import type { Click, LiveInput, RendererOptions } from '../renderers/renderer.js';
import type { Look, Muster, Narrator } from '../scene/look.js';
import { routesOf } from '../scene/order-routes.js';
import type { Scene } from '../scene/scene.js';
import type { Session } from '../session/session.js';
import type { LogLine } from './log.js';
import { centreOf, TickTable } from './tick-table.js';

const ALARM_REST_MS = 15_000;

/** The table of a game in real time in which a seat selects actors and gives them orders. */
export class LiveTable extends TickTable implements LiveInput {
  readonly roster: Roster;
  readonly commander: Commander;
  private pointer: Point | undefined;
  private alarm: { readonly at: Point; readonly since: number } | undefined;

  constructor(session: Session, look: Look, log?: readonly LogLine[]) {
    super(session, look, log);
    this.roster = new Roster(look.game.pieces.actors, () => this.view);
    this.commander = new Commander(look, this.roster, () => this.perspective);
  }

  get inputs(): Pick<RendererOptions, 'liveInput'> {
    return { liveInput: this };
  }

  get isAiming(): boolean {
    return this.commander.armed !== undefined && !this.commander.armed.places;
  }

  click(click: Click): void {
    const { roster, commander } = this;
    const target = roster.find(click.actor);
    this.pointer = click.at;
    const canOrder = this.isMyTurn && roster.own.length > 0;
    if (commander.armed)
      return this.carryOut(click.button === 'right' ? commander.disarm() : commander.aim(click, target));
    // A finger has no second button, so with a selection it gives orders, except on what is its own and needs none.
    if (canOrder && (click.button === 'right' || (click.button === 'touch' && !click.isDouble))) {
      const orders = commander.inContext(click, target);
      if (click.button === 'right' || (orders.commands?.length && (target?.seat !== this.view.seat || orders.isAimed)))
        return this.carryOut(orders);
    }
    if (click.button === 'right') return;
    if (click.isDouble && target) roster.selectAlike(target, this.renderer?.lens?.actorsOnScreen() ?? [], click.shift);
    else roster.pick(target, click.shift);
    this.carryOut({});
  }

  box(actors: readonly number[], shift: boolean): void {
    this.roster.box(actors, shift);
    this.carryOut(this.commander.disarm());
  }

  point(at: Point | undefined): void {
    this.pointer = at;
    if (this.commander.armed?.places) this.renderer?.draw(this.scene());
  }

  press(button: LiveButton, shift = false): void {
    if (this.isMyTurn) this.carryOut(this.commander.press(button, shift));
  }

  select(ids: readonly number[]): void {
    this.roster.select(ids);
    this.carryOut(this.commander.disarm());
  }

  /** Lets go of the armed button, or else of the selection. */
  cancel(): void {
    if (this.commander.armed) this.carryOut(this.commander.disarm());
    else this.select([]);
  }

  toggleQueue(): void {
    this.commander.queues = !this.commander.queues;
    this.listeners.notify();
  }

  muster(muster: Muster): void {
    const found = this.roster.muster(muster);
    if (found.length === 0) return this.warn(muster.whenNone);
    this.select(found);
    if (muster.isOneByOne) this.lookAtSelection();
  }

  lookAtSelection(): void {
    const centres = this.roster.selected.map(centreOf);
    const mean = (axis: 'x' | 'y'): number => centres.reduce((sum, centre) => sum + centre[axis], 0) / centres.length;
    if (centres.length > 0) this.renderer?.lens?.lookAt({ x: mean('x'), y: mean('y') });
  }

  followSelection(): void {
    this.renderer?.lens?.follow(this.roster.selected.at(0)?.id);
  }

  /** At the last alarm; when there is none left, at the seat's largest actor. */
  lookAtAlarm(): void {
    const { kinds } = this.perspective.board;
    const own = this.view.actors.filter(({ seat }) => seat === this.view.seat);
    const [largest] = own.sort(
      (a, b) =>
        sizeOf(kinds[b.kind]).width - sizeOf(kinds[a.kind]).width ||
        (kinds[b.kind].sight ?? 0) - (kinds[a.kind].sight ?? 0),
    );
    const isRecent = this.alarm && performance.now() - this.alarm.since < ALARM_REST_MS;
    const at = isRecent ? this.alarm?.at : largest && centreOf(largest);
    if (at) this.renderer?.lens?.lookAt(at);
  }

  protected catchUp(events: readonly GameEvent[], narrator: Narrator): void {
    this.commander.follow();
    for (const event of events as readonly EngineEvent[]) {
      const victim = event.type === 'damaged' ? narrator.actor(event.actor) : undefined;
      if (victim && victim.seat === this.view.seat) this.raiseAlarm(victim);
    }
  }

  protected scene(): Scene {
    const { look, roster, pointer, tickMs } = this;
    return {
      ...this.plainScene(),
      selected: roster.ids,
      live: { tickMs, ghost: pointer && this.commander.ghostAt(pointer), routes: routesOf(look, roster) },
    };
  }

  private raiseAlarm(victim: ActorView): void {
    if (performance.now() - (this.alarm?.since ?? -Infinity) < ALARM_REST_MS) return;
    this.alarm = { at: centreOf(victim), since: performance.now() };
    if (this.renderer?.lens?.actorsOnScreen().includes(victim.id)) return;
    void this.perform({ kind: 'ping', mark: 'alarm', at: this.alarm.at }, 1);
    this.sound('alarm');
    this.warn(`Your ${victim.kind} is under attack.`);
  }

  private sound(name: string): void {
    if (this.look.sounds?.[name]) this.mixer.play(name);
  }

  private carryOut({ commands = [], ping, refused }: Orders): void {
    if (refused) this.warn(refused);
    commands.forEach((command: CommandJson) => this.send(command));
    if (commands.length > 0) this.sound('order');
    // At once, and not when the server's answer comes.
    if (ping) void this.renderer?.play({ kind: 'ping', ...ping }, 1);
    this.renderer?.draw(this.scene());
    this.listeners.notify();
  }
}
