import { capitalised, defineLook, type CommandLook } from 'tilewright/client';
import { shapeName } from '../rules/druid.js';
import { druids } from '../rules/index.js';
import { holdings, incomeOf } from '../rules/mana.js';
import {
  DRUIDS,
  SEAT_NAMES,
  SHIFT_COST,
  SPELL_COSTS,
  type DruidKind,
  type Druids,
  type Spell,
} from '../rules/pieces.js';
import { art } from './art.js';
import { ANIMAL_HINTS, DRUID_HINTS, help, SPELLS } from './help.js';
import { music, sounds } from './sounds.js';
import { effects, events, narrate } from './events.js';

function spell(name: Spell): CommandLook<Druids> {
  const button = { label: SPELLS[name].name, hint: SPELLS[name].hint, icon: name, cost: SPELL_COSTS[name] };
  return { direct: false, mark: 'cast', group: 'Spells', button: () => button };
}

export const druidsLook = defineLook({
  game: druids,
  tagline: 'Claim the floating isles one step at a time. Every hit kills, and the last to own land wins.',
  credit: "After the rules of Kris Szafranski's prototype of A Druid's Duel.",
  art,
  seatNames: SEAT_NAMES,
  currency: 'mana',
  help,
  commands: {
    attack: { mark: 'attack' },
    takeRelic: { mark: 'take', isMeant: (board, _druid, tile) => board.terrainAt(tile) === 'relic' },
    fly: { mark: 'fly', isMeant: (_board, druid) => druid.form === 'eagle' },
    move: { mark: 'move' },
    recruit: {
      mark: 'recruit',
      group: 'Recruit',
      button(begun) {
        const kind = begun.kind as DruidKind;
        return { label: capitalised(kind), icon: kind, cost: DRUIDS[kind].cost, hint: DRUID_HINTS[kind] };
      },
    },
    shift: {
      mark: 'shift',
      group: 'Spells',
      key: 's',
      button(_begun, druid) {
        if (!druid) return { label: 'Shift', icon: 'shift', cost: SHIFT_COST, hint: 'A druid takes its animal form.' };
        const { animal } = DRUIDS[druid.kind];
        return { label: capitalised(animal), icon: animal, cost: SHIFT_COST, hint: ANIMAL_HINTS[animal] };
      },
    },
    alterLand: spell('alterLand'),
    alterObstacle: spell('alterObstacle'),
    stealLand: spell('stealLand'),
    bridge: spell('bridge'),
    endTurn: { key: 'e' },
  },
  standings: (board) =>
    holdings(board).map((held, seat) => [
      { name: 'land', value: held.land },
      { name: 'relics', value: held.relics },
      { name: 'income', value: incomeOf(board, held) },
      { name: 'mana', value: board.seats[seat].mana },
    ]),
  describeActor(druid, view) {
    if (!view.turn.active.includes(druid.seat)) return shapeName(druid);
    const actions = `${druid.actions || 'no'} ${druid.actions === 1 ? 'action' : 'actions'} left`;
    return `${shapeName(druid)}, ${druid.waiting ? 'just recruited' : actions}`;
  },
  describeGround(view, { x, y }, seatName) {
    const terrain = view.terrain[y][x];
    const owner = view.layers.owner[y][x];
    if (terrain === 'land' || terrain === 'relic')
      return `${owner === null ? 'free' : `${seatName(owner)}'s`} ${terrain}`;
    return { void: 'the void', bridge: 'a bridge', obstacle: 'an obstacle', outside: 'outside the board' }[terrain];
  },
  narrate,
  effects,
  sounds,
  music,
  events,
});
