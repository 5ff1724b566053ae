import { footprint, type ActorView, type CommandJson, type Json, type Tile, type View } from 'tilewright/engine';
import type { Button } from '../input/offers.js';
import { Selection, type Reaction } from '../input/selection.js';
import type { BoardInput, Renderer, RendererOptions } from '../renderers/renderer.js';
import { effectsOf } from '../scene/effects.js';
import type { Look } from '../scene/look.js';
import { plainScene, type Scene } from '../scene/scene.js';
import { describeTile } from '../scene/words.js';
import type { Session, Update } from '../session/session.js';
import { Director } from './director.js';
import { narratorOf, type LogLine } from './log.js';
import type { SeatLogs } from './seat-logs.js';
import { Table } from './table.js';

const isSame = (a: Tile | undefined, b: Tile | undefined): boolean => a?.x === b?.x && a?.y === b?.y;

/** The table of a game in turns. */
export class TurnTable extends Table implements BoardInput {
  readonly selection: Selection;
  readonly director = new Director(
    (effect, speed) => this.perform(effect, speed),
    () => this.refresh(),
  );
  /** The tile under the pointer or the keyboard's cursor, or last tapped. */
  pointedAt: Tile | undefined;
  /** The next seat's view, until that seat lifts the curtain. */
  private behindCurtain: View | undefined;

  /** With `seatLogs`, a curtain comes down between seats. */
  constructor(
    session: Session,
    look: Look,
    log?: readonly LogLine[],
    private readonly seatLogs?: SeatLogs,
  ) {
    super(session, look, log);
    this.selection = new Selection(look, this.view, this.perspective);
    if (seatLogs && !this.view.outcome) this.behindCurtain = this.view;
  }

  get isBusy(): boolean {
    return this.director.isBusy;
  }

  get inputs(): Pick<RendererOptions, 'input'> {
    return { input: this };
  }

  get canAct(): boolean {
    return this.session.canAct && !this.behindCurtain;
  }

  /** The seat that the curtain waits for. It comes down once the last command has been shown. */
  get curtainFor(): number | undefined {
    return this.isBusy ? undefined : (this.behindCurtain?.seat ?? undefined);
  }

  override get logToKeep(): readonly LogLine[] {
    return (this.behindCurtain && this.seatLogs?.of(this.behindCurtain)) ?? this.log;
  }

  liftCurtain(): void {
    const view = this.behindCurtain;
    this.log = this.logToKeep;
    this.pointedAt = this.behindCurtain = undefined;
    if (view) this.show(view, { patch: null, events: [] });
  }

  override showOn(renderer: Renderer | undefined): void {
    super.showOn(renderer);
    this.director.renderer = renderer;
  }

  pick(tile: Tile, by: 'mouse' | 'touch' | 'key'): void {
    const needsPreview = by === 'touch' && !isSame(tile, this.pointedAt) && this.selection.pathTo(tile).length > 2;
    this.pointedAt = tile;
    this.react(needsPreview || !this.canAct ? {} : this.selection.pick(tile));
  }

  hover(tile: Tile | undefined): void {
    if (isSame(tile, this.pointedAt)) return;
    this.pointedAt = tile;
    this.refresh();
  }

  cancel(): void {
    this.selection.cancel();
    this.react({});
  }

  press(button: Button): void {
    if (this.canAct) this.react(this.selection.press(button));
  }

  choose(value: Json): void {
    this.react(this.selection.choose(value));
  }

  override send(command: CommandJson): void {
    this.react({ send: command });
  }

  /** Selects the next actor that can still act, and puts the keyboard's cursor on it. */
  selectNext(): void {
    const ready = this.isMyTurn ? this.selection.ready() : [];
    const next = ready.find(({ id }) => id > (this.selection.actor?.id ?? 0)) ?? ready[0];
    if (!next) return this.react({ refused: 'Nobody is left to move.' });
    this.selection.select(next.id);
    this.pointedAt = { x: next.x, y: next.y };
    this.director.renderer?.focus(this.pointedAt);
    this.react({});
  }

  /** Moves the keyboard's cursor to the next marked tile. */
  focusNextTarget(): void {
    const targets = [...this.selection.targets].sort(([a], [b]) => a - b);
    const here = this.pointedAt ? this.pointedAt.y * this.view.map.width + this.pointedAt.x : -1;
    const [, next] = targets.find(([index]) => index > here) ?? targets[0] ?? [];
    if (!next) return;
    this.director.renderer?.focus(next.tile);
    this.hover(next.tile);
  }

  describe(tile: Tile): string {
    return this.describer(this.view)(tile);
  }

  private react({ send, refused }: Reaction): void {
    this.director.skip();
    this.notice = this.message = undefined;
    if (refused) this.warn(refused);
    if (send && !this.behindCurtain) super.send(send);
    this.refresh();
  }

  protected override follow(view: View, update: Update): void {
    if (!this.seatLogs || view.seat === this.view.seat) return this.show(view, update);
    this.seatLogs.keep(this.view, this.log);
    this.seatLogs.follow(view, update);
    this.behindCurtain = view;
    this.refresh();
  }

  private show(view: View, update: Update): void {
    const before = this.view;
    if (view.turn.number !== before.turn.number) this.notice = undefined;
    super.follow(view, update);
    this.selection.follow(view, this.perspective);

    const narrator = narratorOf(this.look, before, view);
    const effects = update.events.flatMap((event) => effectsOf(this.look, event, narrator));
    if (effects.length > 0 || this.director.isBusy) {
      if (!this.director.isBusy) this.director.renderer?.draw(plainScene(before, this.describer(before)));
      this.director.add({ effects, then: plainScene(view, this.describer(view)) });
    }
    this.refresh();
  }

  private refresh(): void {
    if (!this.director.isBusy) this.director.renderer?.draw(this.scene());
    this.listeners.notify();
  }

  protected scene(): Scene {
    const { view, selection, pointedAt } = this;
    const plain = plainScene(view, this.describer(view));
    if (!this.canAct) return plain;
    return {
      ...plain,
      marks: new Map([...selection.targets].map(([index, { mark }]) => [index, mark])),
      path: pointedAt ? selection.pathTo(pointedAt) : [],
      selected: new Set(selection.group.length > 0 || !selection.actor ? selection.group : [selection.actor.id]),
      ready: new Set(selection.ready().map(({ id }) => id)),
    };
  }

  private describer(view: View): Scene['describe'] {
    const standing = new Map<number, ActorView[]>();
    const indexOf = ({ x, y }: Tile): number => y * view.map.width + x;
    for (const actor of view.actors) {
      for (const index of footprint(this.look.game.pieces.actors[actor.kind], actor).map(indexOf)) {
        standing.set(index, [...(standing.get(index) ?? []), actor]);
      }
    }
    return (tile) => describeTile(this.look, view, tile, standing.get(indexOf(tile)) ?? []);
  }
}
