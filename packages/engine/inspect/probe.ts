import { SUBTILES } from '../actors/actor.js';
import { buildSnapshot } from '../match/build-view.js';
import type { Insides, Match } from '../match/match.js';
import type { Change, Edit, Snapshot, Step, View } from '../match/view.js';
import { ALL, type Viewer } from '../match/viewer.js';
import type { Tile } from '../playground/index.js';
import { IN_SIGHT } from '../sight/sight-bits.js';
import { flowsOf, waysOf, type Flow, type Way } from './ways.js';

/** A box with rounded corners, in tiles: a circle has no width, and a box no radius. */
export interface PlacedPart {
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
  readonly radius: number;
}

/** Reads what no view shows, for a developer's tools, and changes nothing. A player must never get what it gives. */
export class Probe {
  private readonly insides: Insides;
  private readonly hidden: ReadonlySet<string>;

  constructor(readonly match: Match) {
    this.insides = match.insides;
    const { columns } = match.game.schema;
    this.hidden = new Set(columns.filter(({ field }) => field.visibility === 'hidden').map(({ name }) => name));
  }

  /** The whole state. */
  snapshot(): Snapshot {
    return buildSnapshot(this.insides.state);
  }

  /** With `'all'`, a view of every actor and every seat's secrets. */
  view(viewer: Viewer): View {
    if (viewer !== ALL) return this.match.view(viewer);
    const { game, map, settings, terrain, layers, actors, seats, state, turn, outcome } = this.snapshot();
    return {
      ...{ game, seat: null, map, settings, terrain, outcome },
      layers: this.shown('layer', layers),
      actors: actors.map((actor) => this.shown('actor', actor)),
      seats: seats.map((seat) => this.shown('seat', seat)),
      state: this.shown('state', state),
      turn: this.shown('turn', turn),
    };
  }

  /** Follows what `view` gives. Returns a function that stops it. */
  watch(viewer: Viewer, listener: (change: Change) => void): () => void {
    if (viewer !== ALL) return this.match.watch(viewer, listener);
    const show = ([field, key, value]: Edit): Edit[] => {
      if (this.hidden.has(field)) return [];
      return [[field, key, field === 'actor' && value ? this.shown('actor', value as Record<string, never>) : value]];
    };
    return this.watchSteps(({ patch, events }) => listener({ patch: patch.flatMap(show), events }));
  }

  /** Every command and tick with all its events. A tick's seat is -1. */
  watchSteps(listener: (step: Step) => void): () => void {
    return this.insides.watchers.add(ALL, listener, { hearsTicks: true });
  }

  /** In real time: the parts of an actor's hitbox, where they are now. */
  hitboxOf(id: number): PlacedPart[] {
    const { state, live } = this.insides;
    if (!live || !state.actors.get(id)) return [];
    const { bodies } = live.insides;
    const slot = state.actors.slotOf(id);
    return bodies.buildOf(slot).parts.map(({ x, y, halfWidth, halfHeight, radius }) => ({
      x: (bodies.arrays.cx[slot] + x) / SUBTILES,
      y: (bodies.arrays.cy[slot] + y) / SUBTILES,
      halfWidth: halfWidth / SUBTILES,
      halfHeight: halfHeight / SUBTILES,
      radius: radius / SUBTILES,
    }));
  }

  /** In real time: where each moving actor is going. */
  ways(): Way[] {
    const { live } = this.insides;
    return live ? waysOf(live.insides) : [];
  }

  /** In real time: the flow fields that the match keeps. They hold until its next command or tick. */
  flows(): Flow[] {
    const { live } = this.insides;
    return live ? flowsOf(live.insides) : [];
  }

  /** Under fog: a bit for each seat that has the tile in sight. */
  seatsSeeing({ x, y }: Tile): number {
    const { fog, map } = this.insides.state;
    return (fog?.sightBits.numbers[y * map.width + x] ?? 0) & IN_SIGHT;
  }

  /** Under fog: the tiles that one actor sees. */
  sightOf(id: number): Tile[] {
    const { fog, actors, playground } = this.insides.state;
    return fog && actors.get(id) ? fog.tilesSeenFrom(actors.slotOf(id)).map((tile) => playground.tileAt(tile)) : [];
  }

  private shown<T extends object>(scope: string, record: T): T {
    return Object.fromEntries(Object.entries(record).filter(([key]) => !this.hidden.has(`${scope}.${key}`))) as T;
  }
}
