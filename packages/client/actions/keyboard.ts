const TYPING = 'input, textarea, select, dialog[open], [contenteditable]:not([contenteditable="false"])';
const PRESSABLE = 'button, a[href], summary, [role="button"]';
const PRESSING = ['Enter', 'NumpadEnter', 'Space'];

interface KeyInput {
  isBound(code: string): boolean;
  set(code: string, isDown: boolean): void;
  releaseKeys(): void;
}

export const isFocusTaken = (): boolean => Boolean(document.activeElement?.closest(TYPING));

export function watchKeyboard(input: KeyInput, signal: AbortSignal): void {
  // Noted as the focus arrives, since any key then makes a clicked button match :focus-visible too.
  let reachedByKeys = document.querySelector(':focus-visible');
  // A dialog that is opened by a click and closed by Escape gives back a visible focus, too.
  let hasClicked = false;
  const taken = new Set<string>();

  function focus({ target }: FocusEvent): void {
    reachedByKeys = !hasClicked && target instanceof Element && target.matches(':focus-visible') ? target : null;
  }

  function press(event: KeyboardEvent): void {
    const { code, target } = event;
    if (code === 'Tab') hasClicked = false;
    if (event.ctrlKey || event.altKey || event.metaKey || isFocusTaken() || !input.isBound(code)) return;
    if (PRESSING.includes(code) && target === reachedByKeys && reachedByKeys?.matches(PRESSABLE)) return;
    event.preventDefault();
    taken.add(code);
    if (!event.repeat) input.set(code, true);
  }

  function release(event: KeyboardEvent): void {
    // Firefox clicks a focused button as Space comes up.
    if (taken.delete(event.code)) event.preventDefault();
    // macOS reports no key that comes up while Command is down.
    if (event.key === 'Meta') input.releaseKeys();
    input.set(event.code, false);
  }

  addEventListener('pointerdown', () => (hasClicked = true), { signal, capture: true });
  addEventListener('focusin', focus, { signal });
  addEventListener('keydown', press, { signal });
  addEventListener('keyup', release, { signal, capture: true });
}
