import type { Game } from 'tilewright/engine';
import type { Figure } from './scene.js';
import { capitalised, escapeHtml } from './words.js';

type TerrainSpec = Game['pieces']['terrain'][string];

const svg = (shapes: string): string => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">${shapes}</svg>`;
const hueOf = (name: string): number => [...name].reduce((hue, letter) => (hue * 31 + letter.charCodeAt(0)) % 360, 7);

const SHADOW = '<ellipse cx="16" cy="28" rx="10" ry="3" opacity=".3"/>';
const TUFTS = 'M8 12l1-3 1 3M21 23l1-3 1 3';
const WAVES = 'M6 12q3-3 6 0t6 0M14 22q3-3 6 0t6 0';
const BRICKS = 'M0 8h32M0 16h32M0 24h32M16 0v8M8 8v8M24 8v8M16 16v8M8 24v8M24 24v8';
const PEBBLES = 'M9 11h2M20 9h1M15 18h2M22 23h2M8 23h1';
const GROUNDS: readonly (readonly [names: RegExp, colour: string, marks: string])[] = [
  [/water|sea|river|lake|ocean/, '#3d7fc0', WAVES],
  [/lava|fire/, '#c8502a', WAVES],
  [/marsh|swamp|rough|mud/, '#6b8444', TUFTS + WAVES],
  [/forest|tree|bush|hedge/, '#38693f', 'M16 6l7 10h-4l6 8H7l6-8H9zM16 24v4'],
  [/grass|meadow|plain|field/, '#7aa85c', TUFTS],
  [/hill|mountain/, '#a08d62', 'M5 23l8-12 5 7 3-4 6 9z'],
  [/sand|road|dirt|path/, '#cdb57e', PEBBLES],
  [/ice|snow/, '#cfe3ee', PEBBLES],
  [/floor|ground|stone/, '#a39c8c', PEBBLES],
];

/** By what its name suggests, else by whether it blocks. */
export function terrainPicture(name: string, { blocks, cost = 1 }: TerrainSpec): string {
  const [, colour, marks] =
    GROUNDS.find(([names]) => names.test(name.toLowerCase())) ??
    (blocks ? [name, '#4b5162', BRICKS] : [name, `hsl(${hueOf(name)} 24% 58%)`, cost === 1 ? PEBBLES : TUFTS]);
  return svg(
    `<path d="M0 0h32v32H0z" fill="${colour}" stroke="#0002"/>` +
      `<path d="${marks}" fill="none" stroke="#0004" stroke-linecap="round" stroke-linejoin="round"/>`,
  );
}

/** A pawn for the player's own; else a gem, a block or a plate, with a colour and a letter from its name. */
export function figurePicture(name: string, role: Figure['role']): string {
  const paint = `fill="hsl(${hueOf(name)} 62% 68%)" stroke="#1b1826" stroke-width="1.5" stroke-linejoin="round"`;
  const initial = escapeHtml(capitalised(/[\p{L}\p{N}]/u.exec(name)?.[0] ?? ''));
  const letter = `<text x="16" y="20.5" font-family="sans-serif" font-size="12" font-weight="700" text-anchor="middle" fill="#1b1826">${initial}</text>`;
  const shapes = {
    hero: `${SHADOW}<g stroke="#1b1826" stroke-width="1.5"><path d="M8 27q0-13 8-13t8 13z" fill="#e2553f"/><circle cx="16" cy="10" r="6" fill="#f6d3ab"/></g><path d="M13 9h1.5v2.5H13zM17.5 9H19v2.5h-1.5z" fill="#1b1826"/>`,
    item: `${SHADOW}<path d="M11 8h10l5 7-10 12L6 15z" ${paint}/>${letter}`,
    solid: `${SHADOW}<rect x="5" y="5" width="22" height="22" rx="4" ${paint}/>${letter}`,
    flat: `<circle cx="16" cy="16" r="10" ${paint}/>${letter}`,
  };
  return svg(shapes[role]);
}
