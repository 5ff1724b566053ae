import {
  anyTile,
  command,
  ownActor,
  pay,
  refusePrice,
  tileInRange,
  type Board,
  type Command,
  type Reason,
  type Tile,
  type World,
} from 'tilewright/engine';
import { refuseSpent, spendActions } from './druid.js';
import { SPELL_COSTS, SPELL_RANGE, type Druid, type Druids, type Spell } from './pieces.js';

function cast(world: World<Druids>, spell: Spell, at: Tile): void {
  pay(world, world.seat, { mana: SPELL_COSTS[spell] });
  world.emit('spellCast', { seat: world.seat, spell, at });
}

function waywalkerSpell(
  spell: Spell,
  refuse: (board: Board<Druids>, tile: Tile, caster: Druid) => Reason,
  effect: (world: World<Druids>, at: Tile) => void,
): Command<Druids> {
  return command({
    choose: {
      druid: ownActor('waywalker', {
        refuse: (board, druid) => refuseSpent(druid) || refusePrice(board, board.seat, { mana: SPELL_COSTS[spell] }),
      }),
      at: tileInRange('druid', { range: SPELL_RANGE, refuse }),
    },
    run(world, { druid, at }) {
      world.face(druid, at);
      cast(world, spell, at);
      effect(world, at);
      spendActions(world, druid, 1);
    },
  });
}

export const alterLand = waywalkerSpell(
  'alterLand',
  (board, tile, caster) => {
    const terrain = board.terrainAt(tile);
    if (terrain === 'outside') return 'That is outside the board.';
    if (terrain === 'bridge' || terrain === 'relic') return `A ${terrain} cannot be altered.`;
    const isBeside = board.playground.distance(caster, tile) === 1;
    return isBeside && board.actorAt(tile) && 'Land cannot be taken from under a druid right beside the waywalker.';
  },
  (world, at) => {
    const victim = world.actorAt(at);
    if (victim) world.remove(victim);
    world.setTerrain(at, world.terrainAt(at) === 'void' ? 'land' : 'void');
    world.layers.owner.set(at, null);
  },
);

export const alterObstacle = waywalkerSpell(
  'alterObstacle',
  (board, tile) => {
    const terrain = board.terrainAt(tile);
    if (terrain !== 'land' && terrain !== 'obstacle') return 'Obstacles grow only on land.';
    return board.actorAt(tile) && 'A druid stands there.';
  },
  (world, at) => {
    world.setTerrain(at, world.terrainAt(at) === 'land' ? 'obstacle' : 'land');
    world.layers.owner.set(at, null);
  },
);

export const stealLand = waywalkerSpell(
  'stealLand',
  (board, tile) => {
    if (board.terrainAt(tile) !== 'land') return 'Only open land can be stolen.';
    if (board.layers.owner.get(tile) === board.seat) return 'That land is yours already.';
    return board.actorAt(tile) && 'A druid stands there.';
  },
  (world, at) => world.layers.owner.set(at, world.seat),
);

export const bridge: Command<Druids> = command({
  refuseAll: (board) => refusePrice(board, board.seat, { mana: SPELL_COSTS.bridge }),
  choose: {
    at: anyTile({ refuse: (board, tile) => board.terrainAt(tile) !== 'void' && 'A bridge can only fill a void.' }),
  },
  run(world, { at }) {
    cast(world, 'bridge', at);
    world.setTerrain(at, 'bridge');
  },
});
