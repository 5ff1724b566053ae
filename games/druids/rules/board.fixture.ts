import { createMatch, loadMatch } from 'tilewright/engine';
import { expect } from 'vitest';
import { druids } from './index.js';

const KINDS = { g: 'guardian', h: 'hunter', s: 'striker', w: 'waywalker' };
const TERRAIN = { '.': 'void', o: 'land', '=': 'bridge', T: 'obstacle', '*': 'relic' };
const OWNERS = 'BYRK';

/**
 * A match from rows of cells. Tiles in one row are neighbours, so most tests need just one. A cell is terrain (. o = T
 * *), land with its owner (B Y R K), a relic with its owner (*B), or a druid on its own land (Bg, Yw).
 */
export function board(text, { mana, settings } = {}) {
  const rows = text
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/ +/));
  const mapRows = (symbolOf) => rows.map((row) => row.map(symbolOf).join(''));
  const map = {
    format: 1,
    grid: 'staggered',
    seats: Math.max(...[...text].map((symbol) => OWNERS.indexOf(symbol))) + 1,
    settings,
    legend: TERRAIN,
    terrain: mapRows((cell) => (TERRAIN[cell[0]] ? cell[0] : 'o')),
    layers: {
      owner: {
        legend: { '-': null, B: 0, Y: 1, R: 2, K: 3 },
        rows: mapRows((cell) => cell.match(/[BYRK]/)?.[0] ?? '-'),
      },
    },
    actors: rows.flatMap((row, y) =>
      row.flatMap((cell, x) => (KINDS[cell[1]] ? [{ kind: KINDS[cell[1]], seat: OWNERS.indexOf(cell[0]), x, y }] : [])),
    ),
  };
  const save = structuredClone(createMatch({ game: druids, map }).save());
  save.seats[0].mana = mana ?? save.seats[0].mana;
  const match = loadMatch(druids, save);

  const tile = (place) => (Array.isArray(place) ? { x: place[0], y: place[1] } : { x: place, y: 0 });
  const druidAt = (place) => match.view(0).actors.find(({ x, y }) => x === tile(place).x && y === tile(place).y);

  /** Druids are named by where they stand, and a bare number is a tile of the first row. */
  function submit(type, { druid, target, to, at, kind } = {}) {
    const choices = {
      kind,
      druid: druid === undefined ? undefined : druidAt(druid).id,
      target: target === undefined ? undefined : druidAt(target).id,
      to: to === undefined ? undefined : tile(to),
      at: at === undefined ? undefined : tile(at),
    };
    return match.submit(match.activeSeats[0], JSON.parse(JSON.stringify({ type, ...choices })));
  }

  function cell(view, x, y) {
    const owner = OWNERS[view.layers.owner[y][x]] ?? '';
    const ground = Object.keys(TERRAIN).find((symbol) => TERRAIN[symbol] === view.terrain[y][x]);
    const druid = druidAt([x, y]);
    const tileText = ground === 'o' && owner ? owner : ground + owner;
    if (!druid) return tileText;
    return `${OWNERS[druid.seat] === tileText ? '' : tileText}${OWNERS[druid.seat]}${druid.kind[0]}`;
  }

  return {
    match,
    druidAt,
    do: (type, choices) => expect(submit(type, choices)).toEqual({ ok: true }),
    whyNot: (type, choices) => submit(type, choices).reason,
    mana: (seat = 0) => match.view(0).seats[seat].mana,
    passRound: () => match.view(0).seats.forEach(() => submit('endTurn')),
    rows() {
      const view = match.view(0);
      return view.terrain.map((row, y) => row.map((_, x) => cell(view, x, y)).join(' ')).join('\n');
    },
  };
}
