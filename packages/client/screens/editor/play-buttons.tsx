import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { createMatch } from 'tilewright/engine';
import { describeProblem } from '#engine';
import type { Editor } from '../../editor/editor.js';
import { useApp } from '../app-context.js';
import { hasOptions, NewMatchDialog, startHotSeat, type Plan } from '../home/new-match.js';
import { messageOf } from '../hooks.js';
import { Dialog } from '../parts/dialog.js';
import { Icon } from '../parts/icon.js';
import { Problem } from '../parts/problem.js';

/** Throws what keeps the map, as it is shown, from being played. */
function checkPlayable(editor: Editor): void {
  editor.applyTyped();
  editor.review();
  if (editor.typed?.problems) throw new Error('The JSON has text that is not in the map. Correct it or discard it.');
  const problems = editor.findings.filter(({ isWarning }) => !isWarning);
  if (problems.length > 0) throw new Error(problems.map(describeProblem).join('\n'));
  // A game's own setup may still refuse it.
  createMatch({ game: editor.game, map: editor.map });
}

export function PlayButtons({ editor }: { editor: Editor }): VNode {
  const { hasServer } = useApp();
  const [plan, setPlan] = useState<Plan>();
  const [refusal, setRefusal] = useState<string>();
  function play(mode: Plan['mode']): void {
    try {
      checkPlayable(editor);
      const { look, map } = editor;
      // Where all play together, the designer can try the map alone.
      const isAlone = look.game.seats.together;
      if (mode === 'online' || (hasOptions(look, map) && !isAlone)) setPlan({ look, map, mode });
      else startHotSeat(look, map, isAlone ? { seats: look.game.seats.min, seat: 0 } : {});
    } catch (error) {
      setRefusal(messageOf(error));
    }
  }
  return (
    <div class="tw-editor-play">
      {hasServer && (
        <button onClick={() => play('online')}>
          <Icon name="online" /> <span>Host online</span>
        </button>
      )}
      <button class="tw-primary" onClick={() => play('hot-seat')}>
        <Icon name="play" /> <span>Play now</span>
      </button>
      {plan && <NewMatchDialog plan={plan} onClose={() => setPlan(undefined)} />}
      {refusal && (
        <Dialog title="This map cannot be played yet" onClose={() => setRefusal(undefined)}>
          <Problem text={refusal} />
        </Dialog>
      )}
    </div>
  );
}
