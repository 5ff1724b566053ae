import { createNoise2D } from 'simplex-noise';
import type { Random } from '../../../match/random.js';
import { FIXED, FREE, TAKEN, type Draft } from './draft.js';
import { tooSmall } from './plan.js';

/** Open pockets under this many cells are filled in; a way is cut to larger ones. */
const SMALLEST_POCKET = 6;
const SMALLEST_PATCH = 3;

/** Smooth noise round 0 that is the same for a cell and its images, and has no seam where they meet. */
export function noiseField(draft: Draft, random: Random): Float32Array {
  const { count, width, height } = draft.cells;
  const noise = createNoise2D(() => random.next());
  const grain = Math.min(24, 2 + Math.sqrt(width * height) / 2.8);
  const field = new Float32Array(count);
  for (let cell = 0; cell < count; cell++) {
    const images = draft.imagesOf(cell);
    if (images.some((image) => image < cell)) continue;
    let sum = 0;
    for (const { x, y } of images.map(draft.pointOf))
      sum += noise(x / grain, y / grain) + 0.25 * noise(50 + (2.5 * x) / grain, (2.5 * y) / grain);
    for (const image of images) field[image] = sum / Math.sqrt(images.length);
  }
  return field;
}

function layBorder(draft: Draft, border: string, random: Random): void {
  const { cells, use } = draft;
  const field = noiseField(draft, random);
  const depth = Math.min(4, Math.min(cells.width, cells.height) / 14);
  for (let cell = 0; cell < cells.count; cell++) {
    const { x, y } = cells.tileOf(cell);
    const inset = Math.min(x, y, cells.width - 1 - x, cells.height - 1 - y);
    const reach = depth * (0.6 + field[cell]);
    if (use[cell] === FREE && inset < (depth >= 1 ? Math.max(1, reach) : reach)) draft.paint(cell, border);
  }
}

function layPatches(draft: Draft, terrain: string, share: number, random: Random): void {
  const { cells, use, plan } = draft;
  const field = noiseField(draft, random);
  const isBare = (cell: number): boolean => use[cell] === FREE && draft.terrainAt(cell) === plan.ground;
  const heights = field.filter((_, cell) => isBare(cell)).sort();
  const level = heights[Math.max(0, heights.length - Math.round(share * cells.count))] ?? Infinity;
  const isHigh = Uint8Array.from(field, (height, cell) => Number(height >= level && isBare(cell)));
  // Stray tiles look like dirt, unless the map is so small that there is room for nothing else.
  const smallest = share * cells.count > 40 ? SMALLEST_PATCH : 1;
  const { labels, sizes } = cells.regions(isHigh);
  for (let cell = 0; cell < cells.count; cell++) if (sizes[labels[cell]] >= smallest) draft.paint(cell, terrain);
}

function fillPockets(draft: Draft): void {
  const { cells, use } = draft;
  const { labels, sizes } = cells.regions(Uint8Array.from(use, (_, cell) => Number(!draft.isWall(cell))));
  const kept = new Set(labels.filter((_, cell) => use[cell] !== FREE));
  for (let cell = 0; cell < cells.count; cell++) {
    if (!labels[cell] || sizes[labels[cell]] >= SMALLEST_POCKET || kept.has(labels[cell])) continue;
    const wall = cells.grown([cell], 1).find((near) => draft.isWall(near) && use[near] === FREE);
    if (wall !== undefined) draft.paint(cell, draft.terrainAt(wall));
  }
}

/** Covers the ground that nothing has claimed with the recipe's border and patches. */
export function layLandscape(draft: Draft, random: Random): void {
  const { border, patches } = draft.plan;
  if (border !== undefined) layBorder(draft, border, random);
  for (const [terrain, share] of Object.entries(patches)) layPatches(draft, terrain, share, random);
  fillPockets(draft);
}

/** Walls up the nooks to which no way could be cut, such as a corner behind a building. */
export function sealStrays(draft: Draft, start: number, wall: string | undefined): void {
  const { cells, use } = draft;
  for (;;) {
    const { labels } = cells.regions(use.map((held, cell) => Number(held !== FIXED && !draft.isWall(cell))));
    const main = labels[cells.grown([start], 4).find((cell) => labels[cell] > 0) ?? start];
    const strays: number[] = [];
    labels.forEach((label, cell) => label > 0 && label !== main && strays.push(cell));
    if (strays.length === 0) return;
    if (wall === undefined || strays.some((cell) => use[cell] === TAKEN)) throw tooSmall(draft.plan);
    for (const cell of strays) {
      draft.paint(cell, wall, FIXED);
      for (const image of draft.imagesOf(cell)) draft.claims.delete(image);
    }
  }
}
