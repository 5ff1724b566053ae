// Initiative: each fighter has a turn of its own, the fastest first, whichever seat it belongs to.
import { actorInRange, command, defineGame, initiative, ownActor, tileInReach } from 'tilewright/engine';

const fighters = [
  { kind: 'wolf', x: 1, y: 1 },
  { kind: 'knight', x: 1, y: 3 },
  { kind: 'archer', x: 0, y: 4 },
];

export default defineGame({
  name: 'melee',
  seats: { min: 2, max: 2 },
  // Walk twice, or walk and strike. A blow ends the turn.
  turns: initiative({ points: 2 }),
  terrain: { grass: {}, marsh: { cost: 2 }, rock: { blocks: true, opaque: true } },
  actors: {
    wolf: { speed: 3, pace: 3, fields: { health: 4, damage: 2, range: 1 } },
    archer: { speed: 2, pace: 2, fields: { health: 3, damage: 2, range: 3 } },
    knight: { speed: 1, pace: 2, fields: { health: 7, damage: 3, range: 1 } },
  },
  commands: {
    walk: command({
      // Under initiative, ownActor() takes only the actor whose turn it is.
      choose: { fighter: ownActor(), to: tileInReach('fighter') },
      run: (world, { fighter, to }) => world.walk(fighter, to),
    }),
    strike: command({
      points: 'all',
      choose: {
        fighter: ownActor(),
        target: actorInRange('fighter', {
          range: (_board, fighter) => fighter.range,
          refuse: (board, target, fighter) => !board.hasLineOfSight(fighter, target) && 'A rock is in the way.',
        }),
      },
      run(world, { fighter, target }) {
        world.emit('damaged', { actor: target.id, amount: fighter.damage });
        target.health -= fighter.damage;
        if (target.health <= 0) world.remove(target);
        if (world.actors({ seat: target.seat }).length === 0) world.eliminate(target.seat);
      },
    }),
    endTurn: command({ run: (world) => world.endTurn() }),
  },
  // A fighter counts for its health and for what it can deal, and a little more when an enemy is near.
  evaluate(board, seat) {
    const enemies = board.actors().filter((actor) => actor.seat !== seat);
    return board.actors().reduce((sum, actor) => {
      const worth = actor.health + 2 * actor.damage;
      if (actor.seat !== seat) return sum - worth;
      const gaps = enemies.map((enemy) => Math.abs(board.playground.distance(actor, enemy) - actor.range));
      return sum + worth + 1 / (1 + Math.min(...gaps));
    }, 0);
  },
  maps: {
    clearing: {
      format: 1,
      name: 'Clearing',
      grid: 'hex',
      legend: { '.': 'grass', '~': 'marsh', '#': 'rock' },
      terrain: ['...~~....', '....#....', '...~.....', '.....~...', '....#....', '....~~...'],
      actors: fighters.flatMap(({ kind, x, y }) => [
        { kind, seat: 0, x, y },
        { kind, seat: 1, x: 8 - x, y: 5 - y },
      ]),
    },
  },
});
