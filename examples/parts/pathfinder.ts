// The pathfinder in a game that uses nothing else of Tilewright: creeps that walk round the player's towers.
import { Playground, type Tile } from 'tilewright/engine';

const [GATE, KEEP] = [
  { x: 0, y: 1 },
  { x: 6, y: 1 },
];

const field = Playground.fromRows(['.......', '...~...', '...#...'], {
  grid: 'square4',
  costs: { '.': 1, '~': 5, '#': Infinity },
});

/** Builds a tower, unless it would wall the keep off. */
export function buildTower(site: Tile): boolean {
  const before = field.costAt(site);
  field.setCost(site, Infinity);
  const isOpen = field.connected(GATE, KEEP);
  if (!isOpen) field.setCost(site, before);
  return isOpen;
}

/** Where a creep steps next. */
export function nextStep(creep: Tile): Tile {
  return field.findPath(creep, KEEP)?.tiles[1] ?? creep;
}
