// Simultaneous turns: all seats decide in secret whether to run or to throw, and then it all happens at once.
import { anyTile, command, defineGame, event, ownActor, simultaneous, tileInReach, type Tile } from 'tilewright/engine';

const RANGE = 3;
const SCORE_TO_WIN = 5;
const HILL = { x: 3, y: 3 };

export default defineGame({
  name: 'snowballs',
  seats: { min: 2, max: 4 },
  turns: simultaneous(),
  terrain: { snow: {}, hill: {}, tree: { blocks: true, opaque: true } },
  // Not solid, so that two can run to the same tile.
  actors: { child: { pace: 2, solid: false } },
  seatState: { score: 0 },
  events: { splat: event<{ seat: number; at: Tile; hits: number }>('everyone') },
  commands: {
    run: command({
      choose: { child: ownActor(), to: tileInReach('child') },
      run: (world, { child, to }) => world.walk(child, to),
    }),
    throw: command({
      choose: {
        at: anyTile({
          refuse(board, tile) {
            const [child] = board.actors({ seat: board.seat });
            if (board.playground.distance(child, tile) > RANGE) return 'That is too far to throw.';
            return !board.hasLineOfSight(child, tile) && 'A tree is in the way.';
          },
        }),
      },
      run(world, { at }) {
        const hits = world.actorsAt(at).filter(({ seat }) => !world.areAllies(seat, world.seat)).length;
        world.seats[world.seat].score += 2 * hits;
        world.emit('splat', { seat: world.seat, at, hits });
      },
    }),
  },
  // All run first, so a snowball hits whoever is there when it lands. A hit scores 2, and being on the hill 1.
  resolve(world, orders) {
    for (const type of ['run', 'throw']) {
      for (const order of orders) if (order.command.type === type) order.run();
    }
    for (const child of world.actors()) if (world.terrainAt(child) === 'hill') world.seats[child.seat].score++;
  },
  onResign: (world) => world.actors({ seat: world.seat }).forEach((child) => world.remove(child)),
  afterCommand(world) {
    const scores = world.seats.map(({ score, out }) => (out ? 0 : score));
    const best = Math.max(...scores);
    const leaders = scores.flatMap((score, seat) => (score === best ? [seat] : []));
    if (best >= SCORE_TO_WIN && leaders.length === 1) world.finish({ winners: leaders });
  },
  evaluate(board, seat) {
    const worths = board.seats.map(({ score }) => score);
    for (const child of board.actors()) worths[child.seat] -= board.playground.distance(child, HILL) / 4;
    return worths[seat] - Math.max(...worths.filter((_, other) => other !== seat));
  },
  maps: {
    yard: {
      format: 1,
      name: 'Yard',
      grid: 'square4',
      legend: { '.': 'snow', '^': 'hill', T: 'tree' },
      terrain: ['.......', '...T...', '.......', '.T.^.T.', '.......', '...T...', '.......'],
      actors: [
        { kind: 'child', seat: 0, x: 0, y: 0 },
        { kind: 'child', seat: 1, x: 6, y: 6 },
        { kind: 'child', seat: 2, x: 6, y: 0 },
        { kind: 'child', seat: 3, x: 0, y: 6 },
      ],
    },
  },
});
