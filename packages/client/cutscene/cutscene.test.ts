import { createMatch, defineGame, integer, oneOf, roundRobin } from 'tilewright/engine';
import { Reel } from '#engine';
import { expect, test } from 'vitest';
import { actorsOf, fogOf } from './actors.js';
import { SLIDES } from './shape-nodes.js';

test("a game's art gets only values that its fields take", () => {
  const game = defineGame({
    name: 'play',
    seats: { min: 1, max: 1 },
    turns: roundRobin(),
    terrain: { grass: {} },
    actors: { scout: { fields: { hp: integer(8), mood: oneOf(['calm', 'wild']) } } },
    commands: {},
  });
  const actors = [{ kind: 'scout', seat: 0, x: 0, y: 0 }];
  const map = { format: 1, grid: 'hex', legend: { '.': 'grass' }, terrain: ['..'], actors };
  const view = createMatch({ game, map }).view(0);
  const play = ['hero', 'double'].map((animate) => ({ animate, to: { hp: 2.8, mood: 'url(x)' } }));
  const scenes = [{ for: 1, props: { double: { type: 'actor', kind: 'scout' } }, play }];
  const { stances } = new Reel({ scenes }, { view, game }).frameAt(0);
  const shown = actorsOf(game, view, new Map(stances.map((stance) => [stance.actor.id, stance])));
  expect(shown).toMatchObject(Array(2).fill({ hp: 3, mood: 'calm' }));
});

test('a rectangle without a size covers a very wide screen', () => {
  const slide = SLIDES.rectangle();
  slide.show({ type: 'rectangle' }, { unit: 2, screenWidth: 1000, screenHeight: 200 });
  expect([slide.node.width, slide.node.height]).toEqual([1000, 600]);
});

test('the fog lifts round a prop that shows, and round no other actor', () => {
  const view = { fog: Array(3).fill([0, 0, 0, 0, 1, 0, 0]), actors: [{ id: 1 }] };
  const stances = [
    { actor: { id: 1 }, x: 6, y: 0, opacity: 1 },
    { actor: { id: 2 }, x: 1, y: 0, opacity: 1 },
    { actor: { id: 3 }, x: 6, y: 2, opacity: 0 },
  ];
  const fog = fogOf(view, new Map(stances.map((stance) => [stance.actor.id, stance])));
  expect(fog.map((row) => row.join(''))).toEqual(['2220100', '2220100', '0000100']);
});
