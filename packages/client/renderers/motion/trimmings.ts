// Where a figure's ring and bars go, in either renderer. Lengths are on the plane, from the figure's centre.
import type { Figure } from './figure.js';

interface Ring {
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A building's is its footprint, a plain token's lies round it, and any other is an oval at the feet. */
export function ringOf({ role, extent: { width, height }, outfit }: Figure): Ring {
  if (role === 'building') return { y: 0, width: width + 0.25, height: height * (1 + 0.25 / width) };
  if (outfit.isPlain) return { y: 0, width: width * 1.05, height: height * 1.05 };
  return { y: height * 0.2, width, height: Math.min(height, width * 0.6) };
}

export const barWidth = ({ extent }: Figure): number => extent.width * 0.7;
export const barTop = ({ outfit }: Figure): number => outfit.box.top * (outfit.isPlain ? 1.3 : 0.96);

/** A whole army's bars would hide it, so only the hurt and the selected have one. */
export function shownHealth({ health, isSelected, isRemembered, fade }: Figure): number | undefined {
  return health !== undefined && (health < 1 || isSelected) && !isRemembered && fade === 0 ? health : undefined;
}

export function shownProgress({ progress, isRemembered, fade }: Figure): number | undefined {
  return !isRemembered && fade === 0 ? progress : undefined;
}

export const conditionOf = (health: number): 'good' | 'fair' | 'poor' =>
  health > 0.6 ? 'good' : health > 0.3 ? 'fair' : 'poor';
