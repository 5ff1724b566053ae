import type { VNode } from 'preact';
import type { HelpSection, Look } from '../../scene/look.js';
import { inWords, titleOf } from '../../scene/words.js';
import { Dialog } from '../parts/dialog.js';
import { Icon } from '../parts/icon.js';

function liveControls({ musters = [] }: Look): HelpSection {
  const ownKeys = musters.map(({ key, label }) => `${label}: the "${key}" key.`);
  return {
    heading: 'Controls',
    items: [
      {
        term: 'Select',
        text: 'Click, or drag a box. A double click takes all of that kind on screen, and Shift adds.',
      },
      { term: 'Order', text: 'Right click, or use a button or its letter. With Shift, orders queue. Escape cancels.' },
      {
        term: 'Groups',
        text: `Ctrl or Alt and a digit makes one, and Shift adds to it. The digit selects it; twice, it looks there. ${ownKeys.join(' ')}`,
      },
      {
        term: 'Look round',
        text: 'Arrow keys, the edge of the screen, a drag with the right button or the minimap; the wheel zooms. V follows the selection, Backspace goes to an alarm or home, and F9 pauses.',
      },
      {
        term: 'Touch',
        text: 'Tap to select, and tap a place or a foe to order. Hold and drag for a box. Drag to look round, and pinch to zoom.',
      },
    ],
  };
}

function controls(look: Look): HelpSection {
  if (look.hero) {
    const text = 'The menu lists the keys, and changes them. A gamepad works too, and a touch screen gets a stick.';
    return { heading: 'Controls', items: [{ text }] };
  }
  if (look.game.turns.realTime) return liveControls(look);
  const { commands = {} } = look;
  const ownKeys = Object.entries(commands).flatMap(([type, { key }]) =>
    key ? [`${key.toUpperCase()}: ${inWords(type).toLowerCase()}.`] : [],
  );
  return {
    heading: 'Controls',
    items: [
      {
        term: 'Mouse or touch',
        text: 'Pick one of your own, then a marked tile. By touch, a longer walk shows its path first; tap again to go.',
      },
      {
        term: 'Keyboard',
        text: `Arrows: move over the board. Enter: pick. Escape: cancel. N: next who can act. M: next marked tile. U: undo. ${ownKeys.join(' ')}`,
      },
    ],
  };
}

export function HelpDialog({ look, onClose }: { look: Look; onClose: () => void }): VNode {
  return (
    <Dialog title={`How to play ${titleOf(look)}`} class="tw-help" onClose={onClose}>
      {/* Focusable, so that the dialog opens at its top and scrolls by keyboard. */}
      <div class="tw-help-text" tabIndex={0} role="document">
        {[...(look.help ?? []), controls(look)].map(({ heading, items }) => (
          <section key={heading}>
            <h3>{heading}</h3>
            <ul>
              {items.map(({ icon, term, text }) => (
                <li key={text}>
                  {icon && <Icon name={icon} seat={0} />}
                  <p>
                    {term && <strong>{term}. </strong>}
                    {text}
                  </p>
                </li>
              ))}
            </ul>
          </section>
        ))}
        {look.credit && <p class="tw-credit">{look.credit}</p>}
      </div>
    </Dialog>
  );
}
