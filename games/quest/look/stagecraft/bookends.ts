// The title, the opening and the ending: mages on the road through a valley, under the map's own words.
import type { Show } from 'tilewright/client';
import { storyOf, teamScore } from 'tilewright/engine';
import {
  column,
  defineScene,
  linearGradient,
  parallax,
  rectangle,
  row,
  sprite,
  text,
  type Scene,
  type StageNode,
} from 'tilewright/stage';
import type { Quest } from '../../rules/pieces.js';
import { MAGE } from '../art.js';
import { file, framed, GOLD, lettering, SERIF } from './parts.js';

const SKIES = {
  dusk: ['#141233', '#3b2a5e', '#b0567a', '#f2a65e'],
  night: ['#070818', '#141a3c', '#27305e', '#4a4a7c'],
  dawn: ['#3d6bb3', '#8fb5dd', '#ffd9a0', '#ffb36b'],
};
/** The strips of the valley, from the back: each with the share of the walk that it moves by. */
const STRIPS = { far: 0.12, middle: 0.4, near: 1 };
/** In a strip's own units: its height, and how far above its foot the road runs. */
const [STRIP_HEIGHT, ROAD] = [360, 60];
/** The room under the valley for the buttons, in pixels. */
const FOOT = 70;
const PIXELS_PER_MS = 0.085;

function seatColour(seat: number, within: Element): string {
  const probe = within.appendChild(document.createElement('div'));
  probe.dataset.seat = String(seat);
  const colour = getComputedStyle(probe).getPropertyValue('--seat');
  probe.remove();
  return colour;
}

function valley({ stage, view }: Show<Quest>, sky: keyof typeof SKIES, words: () => StageNode): Scene {
  const isWalking = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  return defineScene<StageNode>({
    async setUp({ add, load }) {
      const names = [...Object.keys(STRIPS), 'stars', 'moon'];
      const { images } = await load({
        images: Object.fromEntries(names.map((name) => [name, file(`scenes/${name}`)])),
      });
      const height = Math.round(Math.min(0.62 * stage.size.height, 0.9 * stage.size.width));
      add(rectangle({ fill: linearGradient(SKIES[sky]) }));
      if (sky !== 'dawn')
        add(parallax({ image: images.stars, factor: 0.03, align: 'top', height: Math.round(0.6 * stage.size.height) }));
      if (sky !== 'dawn')
        add(sprite({ image: images.moon, align: { x: 0.86, y: 0.1 }, handle: 'center', width: 0.2 * height }));
      add(rectangle({ fill: '#16140f', align: 'bottom', height: FOOT + 1 }));
      for (const [name, factor] of Object.entries(STRIPS))
        add(parallax({ image: images[name], factor, align: 'bottom', y: -FOOT, height }));
      const mages = view.seats.map((_, seat) =>
        sprite({
          image: String(MAGE.image),
          cloth: MAGE.cloth,
          sheet: MAGE.sheet,
          colour: seatColour(seat, stage.element),
          facing: 'e',
          height: 0.36 * height,
        }),
      );
      const y = -FOOT - (ROAD * height) / STRIP_HEIGHT + 0.052 * height;
      add(row({ align: 'bottom', y, gap: -0.1 * height }, mages.toReversed()));
      for (const mage of isWalking ? mages : []) mage.play('walking', { fps: 9 });
      return add(column({ align: { x: 0.5, y: 0.29 }, handle: 'center', keepInside: 10, opacity: 0 }, [words()]));
    },
    start: ({ tweens }, shown) => tweens.to(shown, { opacity: 1 }, { duration: 700 }),
    ...(isWalking && { update: (_scene, _shown, ms) => void (stage.camera.x -= ms * PIXELS_PER_MS) }),
  });
}

function scroll({ stage }: Show<Quest>, lines: readonly string[]): StageNode {
  const { width, height } = stage.size;
  const style = {
    font: SERIF,
    size: Math.min(width, height) < 500 ? 16 : 21,
    textAlign: 'center',
    maxWidth: Math.min(620, width - 80),
  } as const;
  return framed(
    { gap: 8, padding: { x: 26, y: 20 } },
    lines.map((line) => text({ ...style, text: line })),
  );
}

function heading({ stage }: Show<Quest>, words: string, largest: number): StageNode {
  const size = Math.min(largest, stage.size.width / 6, stage.size.height / 6);
  return lettering({
    name: 'heading',
    text: words,
    font: SERIF,
    size,
    colour: GOLD,
    outline: { colour: '#1a1226', width: size / 14 },
  });
}

export function opening(show: Show<Quest>): () => boolean {
  const { stage, view } = show;
  const { opening: lines } = storyOf(view);
  const subtitle = (): StageNode =>
    lettering({ text: view.map.name, font: SERIF, size: 28, maxWidth: stage.size.width - 30, textAlign: 'center' });
  const rest = lines.length > 0 ? [valley(show, 'night', () => scroll(show, lines))] : [];
  void stage.go(
    valley(show, 'dusk', () => column({}, [heading(show, 'Quest', 110), subtitle()])),
    { transition: 'fade' },
  );
  return () => {
    const next = rest.shift();
    if (next) void stage.go(next, { transition: 'fade' });
    return next !== undefined;
  };
}

export function ending(show: Show<Quest>): () => boolean {
  const { stage, view } = show;
  const isWon = (view.outcome?.winners.length ?? 0) > 0;
  const lines = [storyOf(view).ending, `Score: ${teamScore(view, 0)}`].filter(Boolean);
  const words = (): StageNode =>
    column({ gap: 10 }, [heading(show, isWon ? 'Well done' : 'The end', 64), scroll(show, lines)]);
  void stage.go(valley(show, isWon ? 'dawn' : 'night', words), { transition: 'fade', duration: 900 });
  return () => false;
}
