import {
  footprint,
  Perspective,
  type ActorView,
  type CommandJson,
  type Json,
  type Tile,
  type View,
} from 'tilewright/engine';
import type { Button } from '../input/offers.js';
import { Selection, type Reaction } from '../input/selection.js';
import type { BoardInput, Renderer } from '../renderers/renderer.js';
import { effectsOf } from '../scene/effects.js';
import type { Look } from '../scene/look.js';
import { plainScene, type Scene } from '../scene/scene.js';
import { describeTile } from '../scene/words.js';
import { Listeners } from '../session/listeners.js';
import type { Session, Update } from '../session/session.js';
import { Director } from './director.js';
import { extendLog, type LogLine } from './log.js';

const isSame = (a: Tile | undefined, b: Tile | undefined): boolean => a?.x === b?.x && a?.y === b?.y;

/** Joins a session to a renderer and to a player's input. Screens show its state, and hold none of the match's. */
export class Table implements BoardInput {
  view: View;
  perspective: Perspective;
  readonly selection: Selection;
  readonly director = new Director(() => this.refresh());
  /** The last refusal. Its count rises each time, so that the same words can be shown again. */
  notice: { readonly text: string; readonly count: number } | undefined;
  /** The tile under the pointer or the keyboard's cursor, or last tapped. */
  pointedAt: Tile | undefined;
  private notices = 0;
  private readonly listeners = new Listeners<[]>();

  constructor(
    readonly session: Session,
    readonly look: Look,
    public log: readonly LogLine[] = [],
  ) {
    this.view = session.view;
    this.perspective = new Perspective(look.game, this.view);
    this.selection = new Selection(look, this.view, this.perspective);
    session.subscribe((view, update) => this.follow(view, update));
  }

  get isMyTurn(): boolean {
    const { seat, turn } = this.view;
    return this.session.canAct && seat !== null && turn.active.includes(seat);
  }

  subscribe(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  showOn(renderer: Renderer | undefined): void {
    this.director.renderer?.destroy();
    this.director.renderer = renderer;
    renderer?.draw(this.scene());
  }

  pick(tile: Tile, by: 'mouse' | 'touch' | 'key'): void {
    const needsPreview = by === 'touch' && !isSame(tile, this.pointedAt) && this.selection.pathTo(tile).length > 2;
    this.pointedAt = tile;
    this.react(needsPreview || !this.session.canAct ? {} : this.selection.pick(tile));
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
    if (this.session.canAct) this.react(this.selection.press(button));
  }

  choose(value: Json): void {
    this.react(this.selection.choose(value));
  }

  send(command: CommandJson): void {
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

  warn(text: string): void {
    this.notice = { text, count: ++this.notices };
    this.listeners.notify();
  }

  describe(tile: Tile): string {
    return this.describer(this.view)(tile);
  }

  /** Closes the session too. */
  close(): void {
    this.session.close();
    this.listeners.clear();
    this.showOn(undefined);
  }

  private react({ send, refused }: Reaction): void {
    this.director.skip();
    this.notice = undefined;
    if (refused) this.warn(refused);
    if (send) void this.session.send(send).then((result) => result.ok || this.warn(result.reason));
    this.refresh();
  }

  private follow(view: View, { patch, events }: Update): void {
    const before = this.view;
    this.view = view;
    if (patch) this.perspective.apply(patch);
    else this.perspective = new Perspective(this.look.game, view);
    this.selection.follow(view, this.perspective);
    this.log = extendLog(this.log, this.look, before, view, events);
    if (view.turn.number !== before.turn.number) this.notice = undefined;

    const effects = events.flatMap((event) => effectsOf(this.look, event));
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

  private scene(): Scene {
    const { view, selection, pointedAt } = this;
    const plain = plainScene(view, this.describer(view));
    if (!this.session.canAct) return plain;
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
