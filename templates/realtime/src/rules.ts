import * as tw from 'tilewright/engine';

const { health, spawner, weapon } = tw;
const sword = weapon({ damage: 10, range: 0.3, reload: 0.8 });
const bow = weapon({ damage: 7, range: 4, reload: 1, projectile: 'arrow' });
const soldiers = spawner({ kinds: ['soldier'], seconds: 4, cap: 8 });
const archers = spawner({ kinds: ['archer'], seconds: 4, cap: 4 });
const building = { sight: 7, remembered: true };

export default tw.defineGame({
  name: 'my-game',
  seats: { min: 2, max: 4 },
  grid: 'square8',
  turns: tw.realTime(),
  terrain: {
    grass: { cost: 1 },
    forest: { blocks: true, opaque: true },
    rock: { blocks: true },
  },
  actors: {
    soldier: { speed: 3, sight: 6, traits: [health(60), sword] },
    archer: { speed: 3, sight: 7, traits: [health(30), bow] },
    arrow: { speed: 14, traits: [tw.projectile({ homing: true })] },
    keep: { ...building, size: 3, traits: [health(400), soldiers] },
    tower: { ...building, size: 2, traits: [archers] },
  },
  mapRecipe: {
    start: [{ kind: 'keep' }],
    scatter: [{ kind: 'tower', per: 200 }],
  },
  commands: {
    march: tw.command({
      choose: {
        army: tw.ownActors(['soldier', 'archer']),
        to: tw.anyTile(),
        queue: tw.toggle(),
      },
      run(world, { army, to, queue }) {
        tw.orderGroup(world, army, to, { order: tw.attackMoveOrder, queue });
      },
    }),
  },
  // A tower makes no archers until it is somebody's.
  isDormant: (_board, actor) => actor.seat === tw.NEUTRAL,
  onTick(world) {
    // It goes to the one side that has soldiers beside it.
    for (const tower of world.actors({ kind: 'tower' })) {
      const near = world.space.inRadius(tower, 3);
      const guards = near.filter(({ kind }) => kind === 'soldier');
      const seat = guards.at(0)?.seat ?? tower.seat;
      const isContested = guards.some((guard) => guard.seat !== seat);
      if (seat === tower.seat || isContested) continue;
      const { x, y } = tower;
      world.remove(tower);
      world.spawn('tower', { x, y }, { seat });
    }
    world.seats.forEach(({ out }, seat) => {
      const hasKeep = world.actors({ kind: 'keep', seat }).length > 0;
      if (!out && !hasKeep) world.eliminate(seat);
    });
  },
  // Sends idle troops to a building of another's, or else to explore.
  bot({ actors, seat, map }, random) {
    const idle = actors.filter(
      (actor) =>
        ['soldier', 'archer'].includes(actor.kind) &&
        actor.seat === seat &&
        !actor.orders?.length,
    );
    if (idle.length < 7) return [];
    const goals = actors.filter(
      (actor) => ['keep', 'tower'].includes(actor.kind) && actor.seat !== seat,
    );
    const { x, y } = random.pick([
      ...goals,
      { x: random.int(0, map.width - 1), y: random.int(0, map.height - 1) },
    ]);
    return [{ type: 'march', army: idle.map(({ id }) => id), to: { x, y } }];
  },
});
