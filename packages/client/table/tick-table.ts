import { footprint, SUBTILES, type ActorView, type GameEvent, type Point, type View } from 'tilewright/engine';
import { effectsOf } from '../scene/effects.js';
import type { Narrator } from '../scene/look.js';
import { plainScene, type Scene } from '../scene/scene.js';
import { describeTile } from '../scene/words.js';
import type { Session, Update } from '../session/session.js';
import { narratorOf } from './log.js';
import { Table } from './table.js';

/** The board follows every tick, and the screens round it at most this often. */
const NEWS_MS = 200;
const NOTICE_MS = 4000;

export const centreOf = ({ cx = 0, cy = 0 }: { cx?: number; cy?: number }): Point => ({
  x: cx / SUBTILES,
  y: cy / SUBTILES,
});

/** What the tables of games in real time share. */
export abstract class TickTable extends Table {
  readonly isBusy = false;
  /** For a replay, whose session has no pace. */
  speed = 1;
  private news: ReturnType<typeof setTimeout> | undefined;
  private noticeEnd: ReturnType<typeof setTimeout> | undefined;

  setPace(request: Parameters<NonNullable<Session['setPace']>>[0]): void {
    void this.session.setPace?.(request).then((result) => result.ok || this.warn(result.reason));
  }

  override warn(text: string): void {
    super.warn(text);
    clearTimeout(this.noticeEnd);
    if (!this.closed.aborted)
      this.noticeEnd = setTimeout(() => ((this.notice = undefined), this.listeners.notify()), NOTICE_MS);
  }

  override close(): void {
    super.close();
    clearTimeout(this.news);
    clearTimeout(this.noticeEnd);
  }

  /** After the view has changed, and before the board is drawn. */
  protected abstract catchUp(events: readonly GameEvent[], narrator: Narrator): void;

  protected override follow(view: View, update: Update): void {
    const before = this.view;
    super.follow(view, update);
    const narrator = narratorOf(this.look, before, view);
    // A hidden tab draws nothing, so its effects would only pile up.
    const events = document.hidden ? [] : update.events;
    this.catchUp(events, narrator);
    for (const event of events) {
      for (const effect of effectsOf(this.look, event, narrator)) void this.perform(effect, 1);
      const warning = this.look.warn?.(event, narrator);
      if (warning) this.warn(warning);
    }
    this.renderer?.draw(this.scene());
    if (view.turn.tick === before.turn.tick || view.outcome) return this.listeners.notify();
    this.news ??= setTimeout(() => ((this.news = undefined), this.listeners.notify()), NEWS_MS);
  }

  protected get tickMs(): number {
    return 1000 / (this.look.game.turns.realTime?.ticksPerSecond ?? 1) / (this.session.pace?.speed ?? this.speed);
  }

  protected plainScene(): Scene {
    const { view, look } = this;
    return plainScene(view, (tile) => {
      const covers = (actor: ActorView): boolean =>
        footprint(look.game.pieces.actors[actor.kind], actor).some(({ x, y }) => x === tile.x && y === tile.y);
      return describeTile(look, view, tile, view.actors.filter(covers));
    });
  }
}
