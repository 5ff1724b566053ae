import { actorKind, anyTile, command, pay, refusePrice, type Command } from 'tilewright/engine';
import { shapeName } from './druid.js';
import { DRUIDS, type Druids } from './pieces.js';

export const recruit: Command<Druids> = command({
  choose: {
    kind: actorKind({ refuse: (board, kind) => refusePrice(board, board.seat, { mana: DRUIDS[kind].cost }) }),
    at: anyTile({
      refuse(board, tile) {
        if (board.terrainAt(tile) !== 'land' || board.layers.owner.get(tile) !== board.seat) {
          return 'You can only recruit on your own land.';
        }
        const occupant = board.actorAt(tile);
        return occupant && `A ${shapeName(occupant)} stands there.`;
      },
    }),
  },
  run(world, { kind, at }) {
    const isOnlyWaywalker = kind === 'waywalker' && world.actors({ kind, seat: world.seat }).length === 0;
    pay(world, world.seat, { mana: DRUIDS[kind].cost });
    world.spawn(kind, at, isOnlyWaywalker ? { actions: DRUIDS[kind].actions } : { waiting: true });
  },
});
