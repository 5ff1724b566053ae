interface LayoutSource {
  readonly keyboard?: { getLayoutMap?(): Promise<ReadonlyMap<string, string>> };
}

const PLAIN: Readonly<Record<string, string>> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
};

let layout: ReadonlyMap<string, string> | undefined;

/** Asks the browser for the player's layout. Resolves to whether it told. */
export async function learnLayout(): Promise<boolean> {
  try {
    layout = await (navigator as LayoutSource).keyboard?.getLayoutMap?.();
  } catch {
    // A frame may be denied it.
  }
  return layout !== undefined;
}

/** What is printed on a physical key, or its plain name until an `Actions` has learnt the layout. */
export function keyLabel(code: string): string {
  // AZERTY's digits need Shift, but are known by their numbers.
  const printed = code.startsWith('Digit') ? undefined : layout?.get(code);
  if (printed) return printed.toUpperCase().length === printed.length ? printed.toUpperCase() : printed;
  if (Object.hasOwn(PLAIN, code)) return PLAIN[code];
  return code
    .replace(/^(Key|Digit)/, '')
    .replace(/^(.+)(Left|Right)$/, '$2$1')
    .replace(/([a-z])([A-Z\d])/g, '$1 $2');
}
