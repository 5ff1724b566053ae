export const SIDES = ['up', 'down', 'left', 'right'] as const;
type Side = (typeof SIDES)[number];

const DEAD_ZONE = 0.35;
const HALF_SECTOR = Math.sin(Math.PI / 8);

/** The sides that a stick leans to, in eight equal sectors. It reaches 1 at its rim, and y grows downward. */
export function sidesOf(x: number, y: number): Side[] {
  const reach = Math.hypot(x, y);
  if (reach < DEAD_ZONE) return [];
  const lean = { up: -y, down: y, left: -x, right: x };
  return SIDES.filter((side) => lean[side] / reach > HALF_SECTOR);
}
