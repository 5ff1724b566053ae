import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { MapProblem } from 'tilewright/engine';
import { describeProblem } from '#engine';
import type { Editor } from '../../editor/editor.js';
import { lineOf, paneTextOf } from '../../editor/map-text.js';

/** In pixels, as in editor-json.css. */
const LINE_HEIGHT = 18;

/** The map as text. `sought` is the problem whose line is to be shown. */
export function JsonPane({ editor, sought }: { editor: Editor; sought: { problem: MapProblem } | undefined }): VNode {
  const { typed, history } = editor;
  const area = useRef<HTMLTextAreaElement>(null);
  const gutter = useRef<HTMLPreElement>(null);
  const text = useMemo(
    () => typed?.text ?? paneTextOf(history.now.map, history.now.source),
    [typed?.text, history.now],
  );
  const count = useMemo(() => text.split('\n').length, [text]);
  const numbers = useMemo(() => Array.from({ length: count }, (_, index) => index + 1).join('\n'), [count]);
  const problems = typed?.problems ?? [];

  function seek(problem: MapProblem): void {
    const { start, end, number } = lineOf(text, problem);
    area.current?.focus({ preventScroll: true });
    area.current?.setSelectionRange(start, end);
    area.current?.scrollTo(0, number * LINE_HEIGHT - area.current.clientHeight / 2);
  }
  useLayoutEffect(() => sought && seek(sought.problem), [sought]);

  return (
    <section class="tw-json" aria-label="JSON">
      <div class="tw-code">
        <pre ref={gutter} aria-hidden="true">
          {numbers}
        </pre>
        <textarea
          ref={area}
          aria-label="The map as JSON"
          aria-invalid={problems.length > 0}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          value={text}
          onInput={({ currentTarget }) => editor.type(currentTarget.value)}
          onBlur={() => editor.applyTyped()}
          onScroll={({ currentTarget }) =>
            gutter.current?.style.setProperty('translate', `0 ${-currentTarget.scrollTop}px`)
          }
        />
      </div>
      {(problems.length > 0 || typed?.isBehind) && (
        <div class="tw-unapplied" role="alert">
          <strong>This text is not in the map{typed?.isBehind && ', and using it would undo any later edit'}.</strong>
          {problems.slice(0, 20).map((problem, index) => (
            <button key={index} class="tw-finding" onClick={() => seek(problem)}>
              Line {problem.line}: {describeProblem(problem)}
            </button>
          ))}
          <div class="tw-buttons">
            {problems.length === 0 && <button onClick={() => editor.applyTyped(true)}>Use this text</button>}
            <button onClick={() => editor.type(undefined)}>Discard this text</button>
          </div>
        </div>
      )}
      {editor.map.art?.images && <p class="tw-aside">The images are left out here, and kept.</p>}
    </section>
  );
}
