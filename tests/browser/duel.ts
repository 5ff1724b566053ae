import { button, tile } from '../support/pages.js';

const END = 'End turn';

/** A match on Stepping Stones that Blue wins, turn by turn. A pair is a tile to click, and a text is a button. */
// prettier-ignore
export const DUEL = [
  [[1, 2], [1, 3], [0, 3], [0, 4], END],
  [[3, 5], [2, 5], END],
  [[1, 3], [2, 4], 'Hunter, 10 mana', [1, 3], END],
  [[2, 5], [2, 4], END],
  [[1, 3], 'Eagle, 10 mana', [3, 6], END],
  [END],
  ['Guardian, 5 mana', [1, 3], [3, 6], [2, 4], END],
  [END],
  [[1, 3], 'Wolf, 10 mana', [2, 4], [2, 5], [3, 5], [4, 6], [3, 6], [3, 7]],
];

export async function playTurn(page, clicks, how = 'click') {
  for (const step of clicks) await (typeof step === 'string' ? button(page, step) : tile(page, ...step))[how]();
}
