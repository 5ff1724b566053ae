/** How many of the two tiles beside a diagonal step must be open: both, one or none. */
export type CornerRule = 'strict' | 'loose' | 'cut';

export const CORNER_RULES: readonly CornerRule[] = ['strict', 'loose', 'cut'];

/** The bits of the diagonals that the rule allows, given the bits of the open straight neighbours. */
export function allowedBeside(straights: number, corners: CornerRule): number {
  const following = (straights >> 1) | (straights << 3);
  if (corners === 'cut') return 0xf0;
  return (corners === 'strict' ? straights & following : straights | following) << 4;
}
