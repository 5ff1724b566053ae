import type { Tile } from 'tilewright/engine';
import { counted } from '#engine';
import type { Overlay, Subject } from './overlay.js';

const [PICKED, OPAQUE] = ['#fff3b0', '#ff7a66'];

/** One seat of each team, since a team shares its sight; through a seat's eyes, that seat. */
function lookers({ view: { seat, seats } }: Subject): number[] {
  if (seat !== null) return [seat];
  return [...new Set(seats.map(({ team }) => seats.findIndex((other) => other.team === team)))];
}

const pickedSight = ({ probe, picked }: Subject): Tile[] => (picked ? probe.sightOf(picked.id) : []);

export const sight: Overlay = {
  name: 'Sight',
  legend(subject) {
    if (!subject.probe.match.game.schema.hasFog)
      return { keys: [], note: 'This game has no fog, so all see everything' };
    const colours = lookers(subject).map((seat) => subject.seatColour(seat));
    return {
      keys: [
        { shape: 'area', colour: `linear-gradient(90deg, ${[...colours, colours.at(-1)].join()})`, text: "A team's" },
        { shape: 'area', colour: PICKED, text: "The picked actor's" },
        { shape: 'ring', colour: OPAQUE, text: 'Opaque' },
      ],
      note: subject.picked && `It sees ${counted(pickedSight(subject).length, 'tile')}`,
    };
  },
  draw(pen, subject) {
    const { probe, view } = subject;
    const { terrain } = probe.match.game.pieces;
    let anyone = 0;
    for (const seat of lookers(subject)) {
      anyone |= 1 << seat;
      const seen = pen.tiles.filter((tile) => probe.seatsSeeing(tile) & (1 << seat));
      pen.shade(seen, subject.seatColour(seat), { alpha: 0.3 });
    }
    pen.shade(pickedSight(subject), PICKED, { alpha: 0.4, size: 0.88 });
    const blocking = pen.tiles.filter(
      (tile) => probe.seatsSeeing(tile) & anyone && terrain[view.terrain[tile.y][tile.x]].opaque,
    );
    pen.shade(blocking, OPAQUE, { width: 1, size: 0.5 });
  },
};
