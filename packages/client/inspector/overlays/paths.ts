import type { Way } from '#engine';
import { counted } from '#engine';
import type { Overlay, Subject } from './overlay.js';
import { middleOf } from './pen.js';

const [HEADING, ONWARD] = ['#5ff0ff', '#ffffff'];

export function waysInSight({ probe, actors }: Subject): Way[] {
  const ids = new Set(actors.map(({ id }) => id));
  return probe.ways().filter(({ actor }) => ids.has(actor));
}

export const livePaths: Overlay = {
  name: 'Paths',
  legend: (subject) => ({
    keys: [
      { shape: 'line', colour: HEADING, text: 'Heading' },
      { shape: 'dashes', colour: ONWARD, text: 'Onward' },
      { shape: 'ring', colour: HEADING, text: 'Goal' },
    ],
    note: `${counted(waysInSight(subject).length, 'actor')} on the move`,
  }),
  draw(pen, subject) {
    for (const { actor, from, next, onward, goal } of waysInSight(subject)) {
      const width = actor === subject.picked?.id ? 3 : 1.5;
      pen.line([next, ...onward], ONWARD, { width, isDashed: true });
      pen.line([from, next], HEADING, { width });
      if (goal) pen.dot(goal, HEADING);
    }
  },
};

function plannedPath({ board, picked, pointed }: Subject): ReturnType<Subject['board']['pathTo']> {
  const actor = picked && board.actor(picked.id);
  return actor && pointed ? board.pathTo(actor, pointed) : null;
}

export const turnPaths: Overlay = {
  name: 'Paths',
  legend(subject) {
    const path = plannedPath(subject);
    const advice = subject.picked && subject.pointed ? 'No path leads there' : 'Pick an actor and point at a tile';
    return {
      keys: [
        { shape: 'line', colour: HEADING, text: 'Last walked' },
        { shape: 'dashes', colour: ONWARD, text: 'To the pointer' },
      ],
      note: path ? `It costs ${Number(path.cost.toFixed(2))}` : advice,
    };
  },
  draw(pen, subject) {
    for (const walk of subject.walks) {
      pen.line(walk.map(middleOf), HEADING, { width: 3 });
      for (const end of walk.slice(-1)) pen.dot(middleOf(end), HEADING);
    }
    pen.line(plannedPath(subject)?.tiles.map(middleOf) ?? [], ONWARD, { width: 3, isDashed: true });
  },
};
