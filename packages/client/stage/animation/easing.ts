import { cubicBezier, eases, spring } from 'animejs/easings';
import { checkOneOf } from '../checks.js';

type Curve = 'Quad' | 'Cubic' | 'Quart' | 'Quint' | 'Sine' | 'Circ' | 'Expo' | 'Bounce' | 'Back' | 'Elastic';
/** A ready-made curve for a tween, such as `'outQuad'`. */
type EaseName = 'linear' | `${'in' | 'out' | 'inOut' | 'outIn'}${Curve}`;

/** The physics of a spring's easing. */
interface SpringOptions {
  readonly mass?: number;
  readonly stiffness?: number;
  readonly damping?: number;
  readonly velocity?: number;
  /** From -1 to 1, in place of the others. */
  readonly bounce?: number;
}

/** A name, the four numbers of a Bézier curve, a spring, or a function of the time from 0 to 1. */
export type Ease =
  | EaseName
  | readonly [number, number, number, number]
  | { readonly spring: SpringOptions }
  | ((time: number) => number);

interface Easing {
  readonly curve: (time: number) => number;
  /** A spring knows how long it takes. */
  readonly duration?: number;
}

export function easingOf(ease: Ease): Easing {
  if (typeof ease === 'function') return { curve: ease };
  if (typeof ease === 'string') {
    checkOneOf(
      'ease',
      ease,
      Object.keys(eases).filter((name) => /^(linear|(in|out|inOut|outIn)(?!In$|Out$)[A-Z].*)$/.test(name)),
    );
    // These two take parameters, and anime.js offers them as factories.
    const isFactory = (name: EaseName): name is Extract<EaseName, `${string}${'Back' | 'Elastic'}`> =>
      /Back|Elastic/.test(name);
    return { curve: isFactory(ease) ? eases[ease]() : eases[ease] };
  }
  if ('spring' in ease) {
    const { ease: curve, settlingDuration } = spring(ease.spring);
    return { curve, duration: settlingDuration };
  }
  if (ease.length !== 4 || !ease.every(Number.isFinite))
    throw new Error(`A Bézier curve is four numbers, not [${ease.join(', ')}].`);
  return { curve: cubicBezier(...ease) };
}
