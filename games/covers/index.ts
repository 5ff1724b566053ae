import type { Cover, Look } from 'tilewright/client';
import covers from './covers.json' with { type: 'json' };

const PICTURES = import.meta.glob<string>('./*.webp', { eager: true, query: '?no-inline', import: 'default' });

/** What the home screen shows of a shipped game until its code is needed. */
export function coverOf(name: keyof typeof covers, load: () => Promise<Look>): Cover {
  const maps = Object.entries(covers[name].maps).map(
    ([map, about]) => [map, { ...about, picture: PICTURES[`./${map}.webp`] }] as const,
  );
  return { ...covers[name], maps: Object.fromEntries(maps), load };
}
