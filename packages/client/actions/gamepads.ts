import { SIDES, sidesOf } from './stick.js';

/** In the order of the standard layout. */
const BUTTONS = 'a b x y lb rb lt rt back start left-stick right-stick dpad-up dpad-down dpad-left dpad-right'.split(
  ' ',
);
const STICKS = ['left', 'right'];

/** The gamepad buttons and stick directions that a binding's `pad` can name. */
export const PAD_NAMES: readonly string[] = [
  ...BUTTONS,
  ...STICKS.flatMap((stick) => SIDES.map((side) => `${stick}-${side}`)),
];

function heldOn({ buttons, axes }: Gamepad): string[] {
  return [
    ...BUTTONS.filter((_, index) => buttons[index]?.pressed),
    ...STICKS.flatMap((stick, index) =>
      sidesOf(axes[2 * index] ?? 0, axes[2 * index + 1] ?? 0).map((side) => `${stick}-${side}`),
    ),
  ];
}

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad): pad is Gamepad => pad?.connected === true);
  } catch {
    // An insecure page or a frame may be denied them.
    return [];
  }
}

/** Reports what is held on all pads together, each frame while any is connected. */
export function watchGamepads(report: (held: readonly string[]) => void, signal: AbortSignal): void {
  let frame: number | undefined;
  function poll(): void {
    const pads = connectedPads();
    frame = pads.length > 0 ? requestAnimationFrame(poll) : undefined;
    report(pads.flatMap(heldOn));
  }
  function start(): void {
    if (connectedPads().length > 0) frame ??= requestAnimationFrame(poll);
  }
  addEventListener('gamepadconnected', start, { signal });
  signal.addEventListener('abort', () => frame === undefined || cancelAnimationFrame(frame), { once: true });
  start();
}
