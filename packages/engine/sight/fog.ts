import { NEUTRAL } from '../actors/actor.js';
import { sizeOf } from '../actors/footprint.js';
import { MAX_SEATS } from '../limits.js';
import type { Column } from '../match/column.js';
import type { State } from '../match/state.js';
import { fieldOfView, type FieldOfView } from './field-of-view.js';
import { IN_SIGHT, withSight } from './sight-bits.js';

/** An actor's sight, as it is counted on its team's tiles. */
interface Gaze {
  x: number;
  y: number;
  team: number;
  field: FieldOfView;
  /** Whether no tile in range is opaque. */
  isClear: boolean;
  readonly hidden: Int32Array;
}

interface Looker {
  readonly width: number;
  readonly height: number;
  readonly field: FieldOfView | undefined;
}

/**
 * Works out which seats see each tile and each actor, and writes that to the state. Only the counts of who looks where
 * are its own; they follow from the state, so a rollback or a load needs nothing of them.
 */
export class Fog {
  readonly sightBits: Column;
  readonly seenBy: Column;
  /** By seat: the bits of its team's seats. */
  readonly allies: readonly number[];
  /** By seat: its team's first seat. */
  readonly teams: readonly number[];
  /** By team, then tile: how many actors see it. */
  private readonly counts: readonly (Uint16Array | undefined)[];
  /** By kind. */
  private readonly lookers: readonly Looker[];
  private readonly longestMask: number;
  /** By slot. */
  private readonly gazes: (Gaze | undefined)[] = [];
  /** By slot: a number made of the kind, seat and tile at the last look. Most keep theirs from one to the next. */
  private readonly stances: number[] = [];
  private readonly opaque: Uint8Array | undefined;
  /** Tiles whose bits may no longer agree with the counts. */
  private readonly flipped: number[] = [];
  /** Tiles that have become opaque or clear. */
  private readonly reshaded: number[] = [];
  /** The one last replaced, to be used again: they live just long enough to burden the collector. */
  private spare: Gaze | undefined;
  private isWriting = false;

  constructor(private readonly state: State) {
    const { game, map, terrain } = state;
    const seats = state.seatNumbers;
    const isRound = game.turns.realTime !== undefined;
    this.sightBits = state.column('layer.sightBits');
    this.seenBy = state.column('actor.seenBy');
    this.teams = seats.map((seat) => seats.findIndex((other) => state.areAllies(seat, other)));
    this.allies = this.teams.map((team) =>
      seats.reduce((bits, seat) => bits | (+(this.teams[seat] === team) << seat), 0),
    );
    this.counts = this.teams.map((team, seat) => (team === seat ? new Uint16Array(terrain.size) : undefined));
    this.lookers = Object.values(game.pieces.actors).map((spec) => ({
      ...sizeOf(spec),
      field: spec.sight === undefined ? undefined : fieldOfView(isRound ? 'square8' : map.grid, spec.sight, isRound),
    }));

    this.longestMask = Math.max(0, ...this.lookers.map(({ field }) => field?.words ?? 0));

    const opacities = Object.values(game.pieces.terrain).map(({ opaque }) => Number(opaque ?? false));
    if (opacities.includes(1)) {
      const opaque = (this.opaque = Uint8Array.from(terrain.numbers, (code) => opacities[code]));
      terrain.observe((tile) => {
        const opacity = opacities[terrain.numbers[tile]];
        if (opacity !== opaque[tile]) this.reshaded.push(tile);
        opaque[tile] = opacity;
      });
    }
    this.sightBits.observe((tile) => this.isWriting || this.flipped.push(tile));
    this.sightBits.numbers.forEach((bits, tile) => bits & IN_SIGHT && this.flipped.push(tile));
  }

  /** Brings the state up to date. If that shows anyone something new, the running command becomes final. */
  look(): void {
    const { actors, alive, kind, owner, x, y, map } = this.state;
    for (let slot = 0; slot < actors.slotCount; slot++) {
      const who = kind.numbers[slot] * (MAX_SEATS + 1) + owner.numbers[slot] + 1;
      const stance = alive.numbers[slot] ? (who * map.height + y.numbers[slot]) * map.width + x.numbers[slot] : -1;
      if (this.stances[slot] !== stance || this.reshaded.length > 0) this.followGaze(slot);
      this.stances[slot] = stance;
    }
    this.reshaded.length = 0;
    this.isWriting = true;
    // In the tiles' order, which unlike that of the slots is the same in a loaded match.
    this.writeTiles(new Int32Array(this.flipped.splice(0)).sort());
    this.isWriting = false;
    for (const slot of this.state.actors.livingSlots) this.spot(slot);
  }

  /** Notes who sees one actor, by the tiles that they saw at the last look. */
  spot(slot: number): void {
    const { state } = this;
    const seat = state.owner.numbers[slot];
    const { kind, x, y } = state;
    const onlookers = this.onlookersOf(kind.numbers[slot], x.numbers[slot], y.numbers[slot]);
    const seats = (seat === NEUTRAL ? 0 : this.allies[seat]) | (state.concealed?.numbers[slot] ? 0 : onlookers);
    const before = this.seenBy.numbers[slot];
    if (seats === before) return;
    if (seats & ~before & this.allies[state.actingSeat] && !state.areAllies(state.actingSeat, seat)) state.final = true;
    state.write(this.seenBy, slot, seats);
  }

  /** The seats that see some tile of a footprint. The kind is given by its place among the game's. */
  onlookersOf(kind: number, x: number, y: number): number {
    const { width, height } = this.lookers[kind];
    const bits = this.sightBits.numbers;
    const stride = this.state.map.width;
    let seats = 0;
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) seats |= bits[row * stride + column];
    }
    return seats & IN_SIGHT;
  }

  /** For a `Probe`: the indexes of the tiles that one actor sees, worked out afresh. */
  tilesSeenFrom(slot: number): number[] {
    const { state, opaque } = this;
    const { width, height, field } = this.lookers[state.kind.numbers[slot]];
    if (!field || state.owner.numbers[slot] === NEUTRAL) return [];
    const [x, y] = [state.x.numbers[slot] + ((width - 1) >> 1), state.y.numbers[slot] + ((height - 1) >> 1)];
    const hidden = new Int32Array(field.words);
    const tiles: number[] = [];
    if (opaque) field.findHidden(x, y, opaque, state.map, hidden);
    field.count(x, y, hidden, state.map, new Uint16Array(state.terrain.size), 1, tiles);
    return tiles;
  }

  private followGaze(slot: number): void {
    const { state, opaque } = this;
    const seat = state.alive.numbers[slot] ? state.owner.numbers[slot] : NEUTRAL;
    const looker = this.lookers[state.kind.numbers[slot]] as Looker | undefined;
    const field = seat === NEUTRAL ? undefined : looker?.field;
    const old = this.gazes[slot];
    let gaze: Gaze | undefined;
    if (looker && field) {
      const x = state.x.numbers[slot] + ((looker.width - 1) >> 1);
      const y = state.y.numbers[slot] + ((looker.height - 1) >> 1);
      const team = this.teams[seat];
      if (old?.team === team && old.field === field && !this.isReshaded(old) && this.slide(old, x, y)) return;
      gaze = this.spare ?? { x, y, team, field, isClear: true, hidden: new Int32Array(this.longestMask) };
      gaze.x = x;
      gaze.y = y;
      gaze.team = team;
      gaze.field = field;
      if (opaque) gaze.isClear = field.findHidden(x, y, opaque, state.map, gaze.hidden);
      this.count(gaze, 1);
    }
    // Added before it is taken away, so that tiles which both cover never pass through 0.
    if (old) this.count(old, -1);
    this.gazes[slot] = gaze;
    if (gaze || old) this.spare = old;
  }

  /** Moves a gaze, if that takes little or nothing. */
  private slide(gaze: Gaze, x: number, y: number): boolean {
    if (gaze.x === x && gaze.y === y) return true;
    const counts = this.counts[gaze.team];
    if (!counts || !gaze.isClear) return false;
    if (!gaze.field.slide(gaze, x, y, this.opaque, this.state.map, counts, this.flipped)) return false;
    gaze.x = x;
    gaze.y = y;
    return true;
  }

  private isReshaded({ x, y, field: { reach } }: Gaze): boolean {
    const { width } = this.state.map;
    for (const tile of this.reshaded) {
      if (Math.abs((tile % width) - x) <= reach && Math.abs(Math.floor(tile / width) - y) <= reach) return true;
    }
    return false;
  }

  private count({ x, y, team, field, hidden }: Gaze, change: number): void {
    const counts = this.counts[team];
    if (counts) field.count(x, y, hidden, this.state.map, counts, change, this.flipped);
  }

  private writeTiles(tiles: Int32Array): void {
    const { state, counts, allies } = this;
    const bits = this.sightBits.numbers;
    for (const tile of tiles) {
      let seats = 0;
      for (let team = 0; team < counts.length; team++) if (counts[team]?.[tile]) seats |= allies[team];
      if (seats & ~bits[tile]) state.final = true;
      state.write(this.sightBits, tile, withSight(bits[tile], seats));
    }
  }
}
