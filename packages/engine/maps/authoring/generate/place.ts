import { sizeOf } from '../../../actors/footprint.js';
import type { Random } from '../../../match/random.js';
import type { Tile } from '../../../playground/index.js';
import { canMove } from '../kinds.js';
import type { Piece } from '../recipe.js';
import { FIXED, FREE, KEPT, TAKEN, type Draft } from './draft.js';
import { tooSmall } from './plan.js';

/** In tiles: how far a piece may be moved from where it was wanted. */
const FARTHEST_NUDGE = 12;
/** The most sites for one entry of `scatter`, which keeps a huge map within the limits on actors. */
const MOST_SITES = 50;
const SITE_CANDIDATES = 8;

function cellsOf({ cells, plan }: Draft, { kind }: Piece, at: Tile): number[] {
  return cells.box({ ...at, ...(kind !== undefined && sizeOf(plan.game.pieces.actors[kind])) });
}

/** Whether it stays where it is and is in the way, so that there must be room to get round it. */
function isFixture({ plan }: Draft, { kind, terrain = '' }: Piece): boolean {
  if (kind === undefined) return plan.walls.includes(terrain);
  const spec = plan.game.pieces.actors[kind];
  return spec.solid !== false && !canMove(plan.game, spec);
}

/** The cells of the free place that is nearest to the wanted one, and clear of its own images. */
function findRoom(draft: Draft, piece: Piece, wanted: Tile, firmest: number): number[] | undefined {
  const { cells, use, order, plan } = draft;
  const margin = isFixture(draft, piece) && !piece.radius ? plan.wayWidth : 0;
  for (let far = 0; far <= FARTHEST_NUDGE; far++) {
    for (let step = 0; step < Math.max(1, 4 * far); step++) {
      const dx = Math.abs(step - 2 * far) - far;
      const own = cellsOf(draft, piece, {
        x: wanted.x + dx,
        y: wanted.y + (far - Math.abs(dx)) * (step < 2 * far ? 1 : -1),
      });
      if (!own.every((cell) => draft.hasAllImages(cell) && use[cell] <= firmest)) continue;
      const images = new Set(own.flatMap((cell) => draft.imagesOf(cell)));
      const isClear = (cell: number): boolean => own.includes(cell) || (use[cell] < FIXED && !images.has(cell));
      if (images.size === own.length * order && cells.grown(own, margin).every(isClear)) return own;
    }
  }
  return undefined;
}

/** Puts a piece and its images down, with open ground round them. `seatOf` gives an image's seat, or null to leave it out. */
function put(
  draft: Draft,
  piece: Piece,
  own: readonly number[],
  seatOf: (which: number) => number | undefined | null,
): void {
  const { cells, plan } = draft;
  const { kind, name, fields, terrain = plan.ground, radius = 0 } = piece;
  const isFixed = isFixture(draft, piece);
  if (radius > 0) {
    // Steps of both sorts make it rounder than either would.
    const spot = cells.grown(cells.grown(own, radius >> 1), radius - (radius >> 1), cells.sides);
    for (const cell of spot)
      if (draft.use[cell] === FREE && (isFixed || draft.terrainAt(cell) === plan.ground))
        draft.paint(cell, terrain, isFixed ? FREE : KEPT);
    return;
  }
  for (const cell of cells.grown(own, isFixed ? plan.wayWidth : 1))
    if (draft.use[cell] === FREE) draft.paint(cell, plan.ground, KEPT);
  for (const cell of own) draft.paint(cell, terrain, isFixed ? FIXED : TAKEN);
  for (let which = 0; kind !== undefined && which < draft.order; which++) {
    const seat = seatOf(which);
    const corner = cells.tileOf(Math.min(...own.map((cell) => draft.image(cell, which))));
    if (seat !== null)
      draft.actors.push({
        kind,
        ...(name && { name }),
        ...(seat !== undefined && { seat }),
        ...corner,
        ...(fields && { fields }),
      });
  }
}

/** Gives each seat what the recipe says, and returns the starts of the top left quarter. Without `random` it is bare. */
export function placeStarts(draft: Draft, random?: Random): number[] {
  const { cells, plan, order } = draft;
  const groups = Math.ceil(plan.seats / order);
  const starts: number[] = [];
  for (let group = 0; group < groups; group++) {
    // Allies start round the middle, and rivals towards the corners.
    const inset = plan.game.seats.together ? 0.46 : 0.17;
    const share = (group + 0.5) / groups;
    const drift = plan.game.seats.together ? 0 : (random?.next() ?? 0) * (order === 2 ? 0.14 : 0.06);
    const x = Math.floor(plan.width * (groups > 1 ? 0.06 + 0.38 * share : inset));
    const y = Math.floor(plan.height * (groups > 1 ? 0.44 - 0.38 * share : inset + drift));
    const seatOf = (which: number): number | null =>
      group * order + which < plan.seats ? group * order + which : null;
    const held: number[] = [];
    for (const piece of plan.start.filter(({ kind }) => random ?? kind !== undefined)) {
      const room = findRoom(draft, piece, { x: x + (piece.x ?? 0), y: y + (piece.y ?? 0) }, piece.radius ? FREE : KEPT);
      if (!room && piece.kind === undefined) continue;
      if (!room) throw tooSmall(plan);
      put(draft, piece, room, piece.neutral ? () => undefined : seatOf);
      if (piece.kind !== undefined && !piece.neutral) held.push(...room);
    }
    // The nearest cells come first, so where claims meet each seat keeps what it stands on.
    for (const cell of cells.grown(held.length > 0 ? held : [cells.at(x, y)], 1)) {
      if (draft.use[cell] === FREE) draft.paint(cell, plan.ground, KEPT);
      const isOwn = held.includes(cell) || (draft.use[cell] === KEPT && new Set(draft.imagesOf(cell)).size === order);
      if (!isOwn || draft.imagesOf(cell).some((image) => draft.claims.has(image))) continue;
      draft
        .imagesOf(cell)
        .forEach((image, which) => seatOf(which) !== null && draft.claims.set(image, group * order + which));
    }
    starts.push(held.at(0) ?? cells.at(x, y));
  }
  return starts;
}

/** Spreads the recipe's goal and scatter, each far from what is there already, and returns where they went. */
export function scatter(draft: Draft, starts: readonly number[], random: Random): number[] {
  const { cells, plan } = draft;
  const sites: number[] = [];
  const taken = starts.flatMap((cell) => draft.imagesOf(cell)).map(draft.pointOf);
  const add = (piece: Piece, wanted: Tile): void => {
    const room = findRoom(draft, piece, wanted, FREE);
    if (!room) return;
    put(draft, piece, room, () => undefined);
    sites.push(room[0]);
    taken.push(...draft.imagesOf(room[0]).map(draft.pointOf));
  };
  const clearance = (cell: number): number => {
    const { x, y } = draft.pointOf(cell);
    const others = [...taken, ...draft.imagesOf(cell).slice(1).map(draft.pointOf)];
    return Math.min(...others.map((other) => (other.x - x) * (other.x - x) + (other.y - y) * (other.y - y)));
  };
  const inland = (side: number): number => Math.floor(side * (0.1 + 0.8 * random.next()));
  if (plan.goal !== undefined) add({ terrain: plan.goal }, { x: (plan.width - 1) >> 1, y: (plan.height - 1) >> 1 });
  for (const piece of plan.scatter ?? []) {
    const count = Math.min(MOST_SITES, Math.max(1, Math.round(cells.count / piece.per / draft.order)));
    for (let site = 0; site < count; site++) {
      const candidates = Array.from({ length: SITE_CANDIDATES }, () =>
        cells.at(inland(plan.width), inland(plan.height)),
      );
      add(piece, cells.tileOf(candidates.reduce((best, cell) => (clearance(cell) > clearance(best) ? cell : best))));
    }
  }
  return sites;
}
