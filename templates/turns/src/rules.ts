import * as tw from 'tilewright/engine';

export default tw.defineGame({
  name: 'my-game',
  seats: { min: 2, max: 4 },
  grid: 'hex',
  turns: tw.roundRobin({ points: 2 }),
  terrain: {
    grass: { cost: 1 },
    forest: { cost: 2, opaque: true },
    water: { blocks: true },
    gem: { cost: 1 },
  },
  actors: { scout: { pace: 2, sight: 3 } },
  seatState: { gems: 0 },
  commands: {
    walk: tw.command({
      choose: { scout: tw.ownActor('scout'), to: tw.tileInReach('scout') },
      run(world, { scout, to }) {
        world.walk(scout, to);
        if (world.terrainAt(scout) !== 'gem') return;
        world.setTerrain(scout, 'grass');
        const gems = ++world.seats[scout.seat].gems;
        if (gems === 5) world.finish({ winners: [scout.seat] });
      },
    }),
    capture: tw.command({
      choose: { scout: tw.ownActor('scout'), rival: tw.actorInRange('scout') },
      run(world, { rival, rival: { seat } }) {
        world.remove(rival);
        if (world.actors({ seat }).length === 0) world.eliminate(seat);
      },
    }),
    endTurn: tw.command({ run: (world) => world.endTurn() }),
  },
  evaluate(board, seat) {
    const rivals = board.actors().filter((actor) => actor.seat !== seat);
    return board.seats[seat].gems - rivals.length;
  },
});
