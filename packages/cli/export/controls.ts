// Each frame is a radio of the group "state", and a click on a label checks the next. An arrow key checks whichever
// radio of a group is displayed next, so only two are: the present one, and that of the move which the group "move" names.
import type { Camera } from './camera.js';
import { Catalogue } from './catalogue.js';
import type { Frame } from './frames.js';
import { demandWithin } from './limits.js';
import { Successors } from './successors.js';
import { escapeHtml } from './words.js';

/** With more moves than this, those that have a place on the board are offered only there. */
const MOST_LISTED = 10;

interface Controls {
  readonly html: string;
  readonly css: string;
}

/** Says what the keys do now, and which move is chosen. */
const keyHelp = (names: readonly string[]): string => `<div class=keys>
<p class=begin>Click a move or its place on the board, or press <kbd>Tab</kbd> to play by keys.</p>
<p class=choose><kbd>←</kbd> <kbd>→</kbd> choose a move, then <kbd>Tab</kbd></p>
<p class=make>Any arrow makes the move. <kbd>Shift</kbd>+<kbd>Tab</kbd> for another</p>
<p class=chosen>${names.map((text, name) => `<span id=n${name}>${escapeHtml(text)}</span>`).join('')}</p>
</div>`;

export function linkFrames(frames: readonly Frame[], classes: readonly string[][], camera: Camera): Controls {
  const [names, spots] = [new Catalogue(), new Catalogue()];
  const successors = new Successors(frames.length);
  const rules: string[] = [];
  let bytes = 0;

  const states = frames.map(({ scene, moves: unsorted }, number) => {
    // In the order in which arrow keys go through them.
    for (const { text } of unsorted) names.numberOf(text);
    const moves = unsorted.toSorted((a, b) => names.numberOf(a.text) - names.numberOf(b.text));
    const corner = camera.cornerFor(scene);
    const named = moves.map(({ text }) => names.numberOf(text));
    const taken = new Set<string>();
    const labels = moves.map(({ text, at, to }, index) => {
      const spot = at && camera.shows(at, corner) ? camera.place(at, corner) : undefined;
      const isPlaced = spot !== undefined && !taken.has(spot);
      if (isPlaced) taken.add(spot);
      const look = isPlaced ? ` q${spots.numberOf(spot)} ${moves.length > MOST_LISTED ? 'spot' : 'both'}` : '';
      return `<label for=s${to} class="m${named[index]}${look}">${escapeHtml(text)}</label>`;
    });
    const links = moves.flatMap(({ to }, index) => [`m${named[index]}`, ...successors.link(`m${named[index]}`, to)]);
    const list = [...successors.identify(number), ...classes[number], ...links].join(' ');
    const radio = `<input type=radio name=state id=s${number} class="${list}" aria-labelledby=now${number === 0 ? ' checked' : ''}>`;
    const html = `${radio}<p>${labels.join('')}</p>`;
    demandWithin('MAX_EXPORT_BYTES', (bytes += html.length));
    return html;
  });

  const aims = names.texts.map((_, name) => {
    rules.push(
      `form:has(>#s>.m${name}:checked)>#m${name}{display:block}`,
      `#m${name}:checked~#s #n${name}{display:inline}`,
      `#m${name}:checked~#s label.m${name}{--lit:var(--keys)}`,
    );
    return `<input type=radio name=move id=m${name} aria-labelledby=n${name}${name === 0 ? ' checked' : ''}>`;
  });
  return {
    html: `${aims.join('')}\n<div id=s>\n${states.join('\n')}\n${keyHelp(names.texts)}</div>`,
    css: [...spots.texts.map((place, spot) => `.q${spot}{${place}}`), ...rules, successors.css].join('\n'),
  };
}
