import { anyTile, circle, command, defineGame, toggle, orderGroup, ownActors, realTime } from 'tilewright/engine';

export default defineGame({
  name: 'flags',
  seats: { min: 2, max: 4 },
  turns: realTime(),
  terrain: { grass: {}, marsh: { cost: 3 }, rock: { blocks: true, opaque: true } },
  actors: {
    runner: { speed: 4, sight: 6, hitbox: circle(0.35, { touches: ['trigger'] }) },
    banner: { solid: false, remembered: true },
  },
  commands: {
    run: command({
      choose: { runners: ownActors('runner'), to: anyTile(), queue: toggle() },
      run: (world, { runners, to, queue }) => orderGroup(world, runners, to, { queue }),
    }),
  },
  onContact(world, { actor, other }) {
    if (other && other.seat !== actor.seat) world.finish({ winners: [actor.seat] });
  },
});
