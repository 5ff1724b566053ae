import { Perspective, type CommandJson, type View } from 'tilewright/engine';
import type { Renderer, RendererOptions } from '../renderers/renderer.js';
import type { Look } from '../scene/look.js';
import type { Scene } from '../scene/scene.js';
import { Listeners } from '../session/listeners.js';
import type { Session, Update } from '../session/session.js';
import { extendLog, type LogLine } from './log.js';

/** Joins a session to a renderer and to a player's input. Screens show its state, and hold none of the match's. */
export abstract class Table {
  view: View;
  perspective: Perspective;
  /** The last refusal or warning. Its count rises each time, so that the same words can be shown again. */
  notice: { readonly text: string; readonly count: number } | undefined;
  protected renderer: Renderer | undefined;
  protected readonly listeners = new Listeners<[]>();
  private notices = 0;

  constructor(
    readonly session: Session,
    readonly look: Look,
    public log: readonly LogLine[] = [],
  ) {
    this.view = session.view;
    this.perspective = new Perspective(look.game, this.view);
    session.subscribe((view, update) => this.follow(view, update));
  }

  /** Whether the player may give a command now. */
  get isMyTurn(): boolean {
    const { seat, turn } = this.view;
    return this.session.canAct && seat !== null && turn.active.includes(seat);
  }

  /** What may be stored of the log, for whoever opens the match next. */
  get logToKeep(): readonly LogLine[] {
    return this.log;
  }

  /** Whether effects are still playing. */
  abstract get isBusy(): boolean;
  /** What a renderer tells the table through. */
  abstract get inputs(): Pick<RendererOptions, 'input' | 'liveInput'>;

  subscribe(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  showOn(renderer: Renderer | undefined): void {
    this.renderer?.destroy();
    this.renderer = renderer;
    renderer?.draw(this.scene());
  }

  send(command: CommandJson): void {
    void this.session.send(command).then((result) => result.ok || this.warn(result.reason));
  }

  warn(text: string): void {
    this.notice = { text, count: ++this.notices };
    this.listeners.notify();
  }

  /** Closes the session too. */
  close(): void {
    this.session.close();
    this.listeners.clear();
    this.showOn(undefined);
  }

  protected abstract scene(): Scene;

  protected follow(view: View, { patch, events }: Update): void {
    if (patch) this.perspective.apply(patch);
    else this.perspective = new Perspective(this.look.game, view);
    this.log = extendLog(this.log, this.look, this.view, view, events);
    this.view = view;
  }
}
