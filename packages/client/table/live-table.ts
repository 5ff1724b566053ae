import {
  footprint,
  sizeOf,
  SUBTILES,
  type CommandJson,
  type EngineEvent,
  type GameEvent,
  type Point,
  type View,
} from 'tilewright/engine';
import { Commander, type Orders } from '../input/commander.js';
import type { LiveButton } from '../input/live-offers.js';
import { Roster } from '../input/roster.js';
import type { Click, LiveInput, RendererOptions } from '../renderers/renderer.js';
import { effectsOf } from '../scene/effects.js';
import type { Look, Muster } from '../scene/look.js';
import { routesOf } from '../scene/routes.js';
import { plainScene, type Scene } from '../scene/scene.js';
import { describeTile } from '../scene/words.js';
import type { Session, Update } from '../session/session.js';
import { narratorOf, type LogLine } from './log.js';
import { Table } from './table.js';

/** The board follows every tick, and the screens round it at most this often. */
const NEWS_MS = 200;
const NOTICE_MS = 4000;
const ALARM_REST_MS = 15_000;

const centreOf = ({ cx = 0, cy = 0 }: { cx?: number; cy?: number }): Point => ({ x: cx / SUBTILES, y: cy / SUBTILES });

/** The table of a game in real time. */
export class LiveTable extends Table implements LiveInput {
  readonly isBusy = false;
  readonly roster: Roster;
  readonly commander: Commander;
  /** For a replay, whose session has no pace. */
  speed = 1;
  private pointer: Point | undefined;
  private alarm: { readonly at: Point; readonly since: number } | undefined;
  private news: ReturnType<typeof setTimeout> | undefined;
  private noticeEnd: ReturnType<typeof setTimeout> | undefined;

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

  setPace(request: Parameters<NonNullable<Session['setPace']>>[0]): void {
    void this.session.setPace?.(request).then((result) => result.ok || this.warn(result.reason));
  }

  override warn(text: string): void {
    super.warn(text);
    clearTimeout(this.noticeEnd);
    this.noticeEnd = setTimeout(() => ((this.notice = undefined), this.listeners.notify()), NOTICE_MS);
  }

  override close(): void {
    super.close();
    clearTimeout(this.news);
    clearTimeout(this.noticeEnd);
  }

  protected override follow(view: View, update: Update): void {
    const before = this.view;
    super.follow(view, update);
    this.commander.follow();
    // A hidden tab draws nothing, so its effects would only pile up.
    if (!document.hidden) for (const event of update.events) this.show(event, before);
    this.renderer?.draw(this.scene());
    if (view.turn.tick === before.turn.tick || view.outcome) return this.listeners.notify();
    this.news ??= setTimeout(() => ((this.news = undefined), this.listeners.notify()), NEWS_MS);
  }

  protected scene(): Scene {
    const { view, look, roster, session, pointer } = this;
    const tickMs = 1000 / (look.game.turns.realTime?.ticksPerSecond ?? 1) / (session.pace?.speed ?? this.speed);
    const describe: Scene['describe'] = (tile) => {
      const covers = (actor: View['actors'][number]): boolean =>
        footprint(look.game.pieces.actors[actor.kind], actor).some(({ x, y }) => x === tile.x && y === tile.y);
      return describeTile(look, view, tile, view.actors.filter(covers));
    };
    return {
      ...plainScene(view, describe),
      selected: roster.ids,
      live: { tickMs, ghost: pointer && this.commander.ghostAt(pointer), routes: routesOf(look, roster) },
    };
  }

  private show(event: GameEvent, before: View): void {
    const { look, view, renderer } = this;
    const narrator = narratorOf(look, before, view);
    for (const effect of effectsOf(look, event, narrator)) void renderer?.play(effect, 1);
    const warning = look.warn?.(event, narrator);
    if (warning) this.warn(warning);

    const known = event as EngineEvent;
    const victim = known.type === 'damaged' ? narrator.actor(known.actor) : undefined;
    if (!victim || victim.seat !== view.seat || performance.now() - (this.alarm?.since ?? -Infinity) < ALARM_REST_MS)
      return;
    this.alarm = { at: centreOf(victim), since: performance.now() };
    if (renderer?.lens?.actorsOnScreen().includes(victim.id)) return;
    void renderer?.play({ kind: 'ping', mark: 'alarm', at: this.alarm.at }, 1);
    this.warn(`Your ${victim.kind} is under attack.`);
  }

  private carryOut({ commands = [], ping, refused }: Orders): void {
    if (refused) this.warn(refused);
    commands.forEach((command: CommandJson) => this.send(command));
    // At once, and not when the server's answer comes.
    if (ping) void this.renderer?.play({ kind: 'ping', ...ping }, 1);
    this.renderer?.draw(this.scene());
    this.listeners.notify();
  }
}
