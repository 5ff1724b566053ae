// Plays Ember Vale in a page. It sees through a spectator's session, and acts by the page's keys or mouse alone.
import { setTimeout as sleep } from 'node:timers/promises';
import { areaAt, directionOf } from 'tilewright/engine';
import { isFooting, landingOf } from '../../games/quest/rules/ways.js';
import { screenPointOf } from '../support/board.js';

const KEYS = { n: 'KeyW', w: 'KeyA', s: 'KeyS', e: 'KeyD' };
const MS_PER_TILE = 1000 / 4.5;

const named = (name) => (actor) => actor.name === name;
const lying = (type, x) => (actor) =>
  actor.kind === 'item' && actor.type === type && (x === undefined || actor.x === x);
const flagged = (flag) => (view) => view.state.flags[flag];

/** Each is what to go to, what to hold for it, and how to know that it is done: by default, when it is gone. */
const STEPS = [
  [lying('wand')],
  [lying('brass key')],
  [lying('shard', 45)],
  [named('crypt door')],
  [lying('axe')],
  [named('crypt lever'), undefined, flagged('bars-raised')],
  [named('lake lever'), undefined, flagged('bridge-raised')],
  [lying('shard', 4)],
  [named('chest'), undefined, (view) => view.actors.find(named('chest')).isOn],
  [named('dead tree'), 'axe'],
  [lying('firewood')],
  [lying('shard')],
  [named('gate')],
  [named('campfire'), 'firewood', flagged('fire-laid')],
  [named('campfire'), 'flint', flagged('fire-lit')],
];

/** The steps to a tile or to beside a thing, each with its side and whether it is a jump. */
function wayTo({ map, terrain, actors }, from, goal) {
  const isTaken = ({ x, y }) =>
    actors.some((each) => ['thing', 'nest'].includes(each.kind) && each.x === x && each.y === y);
  const land = { ...map, terrainAt: ({ x, y }) => terrain[y][x], isTaken };
  const seen = new Set();
  const open = [{ x: from.x, y: from.y, steps: [] }];
  for (const { x, y, steps } of open) {
    if (Math.abs(x - goal.x) + Math.abs(y - goal.y) <= Number(isTaken(goal))) return steps;
    if (seen.size === seen.add(`${x},${y}`).size) continue;
    // Straight on first, for long runs.
    for (const side of new Set([steps.at(-1)?.side ?? 'n', ...Object.keys(KEYS)])) {
      const next = { x: x + directionOf(side).x, y: y + directionOf(side).y };
      const to = isFooting(land, next) ? next : landingOf(land, { x, y }, side);
      if (to) open.push({ ...to, steps: [...steps, { ...to, side, isJump: to !== next }] });
    }
  }
  throw new Error(`No way leads to ${goal.x},${goal.y}.`);
}

export const byKeyboard = {
  equip: (page, mage, item) => page.keyboard.press(`Digit${Object.keys(mage.items).indexOf(item) + 1}`),
  async approach(page, view, mage, goal) {
    const way = wayTo(view, mage, goal);
    const offset = (to) => ({ x: to.x + 0.5 - mage.cx / 256, y: to.y + 0.5 - mage.cy / 256 });
    const walk = (side, tiles) => page.keyboard.press(KEYS[side], { delay: tiles * MS_PER_TILE });
    if (way.length === 0) {
      const { x, y } = offset(goal);
      await walk(Math.abs(x) > Math.abs(y) ? (x > 0 ? 'e' : 'w') : y > 0 ? 's' : 'n', 0.3);
      return goal.kind === 'thing' && page.keyboard.press('KeyE');
    }
    const [{ side, isJump }] = way;
    if (isJump) {
      await page.keyboard.down(KEYS[side]);
      await page.keyboard.press('Space');
      return page.keyboard.up(KEYS[side]);
    }
    const turn = way.findIndex((step) => step.side !== side || step.isJump);
    const { x, y } = offset(way.at(turn < 0 ? -1 : turn - 1));
    await walk(side, Math.abs('ew'.includes(side) ? x : y));
    // For whatever may stand in the way.
    if (view.actors.some((each) => each.health && each !== mage && Math.hypot(each.x - mage.x, each.y - mage.y) < 3))
      await page.keyboard.press('KeyE');
  },
};

export const byPointer = {
  equip: (page, _mage, item) => page.locator(`[data-item="${item}"]`).click(),
  async approach(page, view, mage, goal) {
    const area = areaAt(view, mage);
    const way = wayTo(view, mage, goal);
    const exit = way.find((step) => areaAt(view, step) !== area);
    const { x, y } = exit ?? goal;
    const board = page.locator('.tw-match .tw-board');
    const aim = () => screenPointOf(page, { x: x + 0.5, y: y + 0.5 });
    const point = await aim();
    await sleep(60);
    // The camera may still be gliding.
    if ((await board.getAttribute('data-area')) !== area.name || JSON.stringify(point) !== JSON.stringify(await aim()))
      return;
    const box = await board.boundingBox();
    if (point.x > box.x && point.x < box.x + box.width && point.y > box.y && point.y < box.y + box.height)
      await page.mouse.click(point.x, point.y);
  },
};

export async function playThrough(page, spectator, hands, { from = 0, to = STEPS.length } = {}) {
  const mage = () => spectator.view.actors.find(({ kind }) => kind === 'mage');
  const place = () => `${mage().cx},${mage().cy}`;
  // The ending takes the place of the board, which a step that is under way would wait for.
  const ended = new Promise((resolve) => spectator.subscribe(({ outcome }) => outcome && resolve()));
  for (const [isGoal, item, isDone = (view) => !view.actors.some(isGoal)] of STEPS.slice(from, to)) {
    while (!spectator.view.outcome && !isDone(spectator.view)) {
      if (item && mage().equipped !== item) await hands.equip(page, mage(), item);
      else
        await Promise.race([hands.approach(page, spectator.view, mage(), spectator.view.actors.find(isGoal)), ended]);
      for (let before; before !== (before = place());) await sleep(130);
    }
  }
}
