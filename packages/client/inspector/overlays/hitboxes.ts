import { footprint } from 'tilewright/engine';
import type { Overlay } from './overlay.js';

const [SOLID, PASSABLE] = ['#7dff8a', '#ff8cf0'];

export const hitboxes: Overlay = {
  name: 'Hitboxes',
  legend: ({ view }) => ({
    keys: [
      { shape: 'ring', colour: SOLID, text: 'Solid' },
      { shape: 'ring', colour: PASSABLE, text: 'Not solid' },
    ],
    note: view.turn.tick === undefined ? 'In turns, the tiles that an actor covers' : undefined,
  }),
  draw(pen, { probe, board, view, actors }) {
    for (const actor of actors) {
      const spec = board.kinds[actor.kind];
      const colour = spec.solid === false ? PASSABLE : SOLID;
      if (view.turn.tick === undefined) pen.shade(footprint(spec, actor), colour, { width: 1.5, size: 0.86 });
      for (const part of probe.hitboxOf(actor.id)) pen.part(part, colour, 1.5);
    }
  },
};
