import { actorIn, type ActorSpecs, type ActorView, type View } from 'tilewright/engine';
import type { Muster } from '../scene/look.js';

/** In real time: whom the player has selected, and the numbered groups. Another seat's actor is selected alone, to look at. */
export class Roster {
  ids: ReadonlySet<number> = new Set();
  private readonly groups = new Map<string, readonly number[]>();

  constructor(
    private readonly kinds: ActorSpecs,
    private readonly viewNow: () => View,
  ) {}

  /** Those still in view, in the game's order of kinds. */
  get selected(): ActorView[] {
    const order = Object.keys(this.kinds);
    return this.findAll(this.ids).sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind));
  }

  get own(): ActorView[] {
    return this.selected.filter((actor) => this.isOwn(actor));
  }

  find(id: number | undefined): ActorView | undefined {
    return id === undefined ? undefined : actorIn(this.viewNow(), id);
  }

  select(ids: Iterable<number>): void {
    this.ids = new Set(ids);
  }

  /** With `adds`, puts an own actor in the selection or takes it out. */
  pick(actor: ActorView | undefined, adds: boolean): void {
    if (!adds || (actor && !this.isOwn(actor))) return this.select(actor ? [actor.id] : []);
    const own = this.own.map(({ id }) => id);
    if (actor) this.select(own.includes(actor.id) ? own.filter((id) => id !== actor.id) : [...own, actor.id]);
  }

  selectAlike(actor: ActorView, onScreen: readonly number[], adds: boolean): void {
    if (!this.isOwn(actor)) return this.select([actor.id]);
    this.extend(
      [actor, ...this.findAll(onScreen).filter((other) => other.kind === actor.kind && this.isOwn(other))],
      adds,
    );
  }

  /** Own movers if there are any; else one own structure, else one of whatever is there. */
  box(ids: readonly number[], adds: boolean): void {
    const inside = this.findAll(ids).filter(({ kind }) => this.kinds[kind].solid !== false);
    const own = inside.filter((actor) => this.isOwn(actor));
    const movers = own.filter(({ kind }) => this.kinds[kind].speed);
    if (own.length > 0) this.extend(movers.length > 0 ? movers : own.slice(0, 1), adds);
    else if (!adds) this.select(inside.slice(0, 1).map(({ id }) => id));
  }

  /** All own actors that match, or the one after the selected one. */
  muster({ matches, isOneByOne }: Muster): number[] {
    const ids = this.viewNow()
      .actors.filter((actor) => this.isOwn(actor) && matches(actor))
      .map(({ id }) => id);
    if (!isOneByOne || ids.length === 0) return ids;
    return [ids[(ids.findIndex((id) => this.ids.has(id)) + 1) % ids.length]];
  }

  setGroup(name: string, adds: boolean): void {
    this.groups.set(name, [...new Set([...(adds ? this.group(name) : []), ...this.own.map(({ id }) => id)])]);
  }

  group(name: string): number[] {
    return this.findAll(this.groups.get(name) ?? []).map(({ id }) => id);
  }

  /** The names of those that still have a member. */
  groupNames(): string[] {
    return [...this.groups.keys()].filter((name) => this.group(name).length > 0).sort();
  }

  private extend(actors: readonly ActorView[], adds: boolean): void {
    this.select([...(adds ? this.own : []), ...actors].map(({ id }) => id));
  }

  private findAll(ids: Iterable<number>): ActorView[] {
    return [...ids].flatMap((id) => this.find(id) ?? []);
  }

  private isOwn({ seat, remembered }: ActorView): boolean {
    return seat === this.viewNow().seat && !remembered;
  }
}
