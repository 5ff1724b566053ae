import type { Tile } from 'tilewright/engine';
import type { Flow } from '#engine';
import { counted } from '#engine';
import type { LegendKey, Overlay, Subject } from './overlay.js';
import { waysInSight } from './paths.js';
import { middleOf, type Pen } from './pen.js';

const HEAT = ['#fde725', '#a0da39', '#4ac16d', '#1fa187', '#277f8e', '#365c8d', '#46327e', '#440154'];
const NEAR_TO_FAR: LegendKey = {
  shape: 'area',
  colour: `linear-gradient(90deg, ${HEAT.join()})`,
  text: 'Cheap to dear',
};
const GOAL = '#ffffff';
/** In pixels: on narrower tiles, arrows and figures would be a blur. */
const LEGIBLE = 14;
/** In turns, costs are worked out this far. */
const FARTHEST = 60;

function drawHeat(pen: Pen, tiles: readonly (Tile & { readonly cost: number })[]): void {
  const most = tiles.reduce((found, { cost }) => Math.max(found, cost), 1);
  HEAT.forEach((colour, band) => {
    const inBand = tiles.filter(({ cost }) => Math.round((cost / most) * (HEAT.length - 1)) === band);
    pen.shade(inBand, colour, { alpha: 0.45 });
  });
}

function flowsInSight({ probe, view, board }: Subject): Flow[] {
  return probe.flows().filter(({ team }) => team < 0 || view.seat === null || board.areAllies(team, view.seat));
}

/** The picked actor's, or else the one that most follow, or else the newest. */
function chosenFlow(subject: Subject): Flow | undefined {
  const ways = waysInSight(subject);
  const weightOf = ({ key }: Flow): number =>
    ways.reduce((sum, { actor, flow }) => sum + (flow !== key ? 0 : actor === subject.picked?.id ? ways.length : 1), 0);
  const weighed = flowsInSight(subject).map((flow) => ({ flow, weight: weightOf(flow) }));
  return weighed.sort((a, b) => a.weight - b.weight).at(-1)?.flow;
}

export const liveFlows: Overlay = {
  name: 'Flow fields',
  legend(subject) {
    const flow = chosenFlow(subject);
    const all = counted(flowsInSight(subject).length, 'field');
    return {
      keys: [NEAR_TO_FAR, { shape: 'ring', colour: GOAL, text: "A field's goal" }],
      note: flow ? `Of ${all}, the one to ${flow.goal.x},${flow.goal.y}` : 'None yet: a clear way needs no field',
    };
  },
  draw(pen, subject) {
    const flow = chosenFlow(subject);
    const known = pen.tiles.flatMap((tile) => {
      const cell = flow?.at(tile);
      return cell ? [{ ...tile, ...cell }] : [];
    });
    drawHeat(pen, known);
    const steps = known.filter(({ cost }) => cost > 0).map((tile) => [tile, tile.next] as const);
    if (pen.tileWidth >= LEGIBLE) pen.arrows(steps, '#ffffffd0');
    for (const { goal } of flowsInSight(subject)) pen.dot(middleOf(goal), GOAL);
  },
};

/** A walk in turns is searched for outwards from its actor, so that is the field there is to show. */
export const turnFlows: Overlay = {
  name: 'Flow fields',
  legend: ({ picked }) => ({
    keys: [NEAR_TO_FAR],
    note: picked ? `What a walk of ${picked.kind} #${picked.id} costs` : 'Pick an actor to see what its walks cost',
  }),
  draw(pen, { board, picked }) {
    const actor = picked && board.actor(picked.id);
    const reach = actor ? board.reach(actor, FARTHEST) : [];
    drawHeat(pen, reach);
    if (pen.tileWidth >= LEGIBLE) for (const tile of reach) pen.label(tile, String(Number(tile.cost.toFixed(1))));
  },
};
