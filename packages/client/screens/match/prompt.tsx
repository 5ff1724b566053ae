import type { VNode } from 'preact';
import { describeActor, inWords, optionInWords } from '../../scene/words.js';
import type { TurnTable } from '../../table/turn-table.js';
import { Notice } from '../parts/notice.js';

function advice(table: TurnTable): string {
  const { selection, pointedAt, look, view } = table;
  const { actor, armed, nextChoice, targets } = selection;
  const pointed = pointedAt && `${table.describe(pointedAt)}.`;
  if (!table.isMyTurn) return pointed ?? '';
  if (armed && nextChoice) {
    const wanted = {
      tile: 'Choose a marked tile.',
      actor: 'Choose who.',
      actors: 'Choose a group.',
      option: '',
      amount: '',
    };
    return `${armed.label}: ${armed.hint ?? ''} ${wanted[nextChoice.picks]}`;
  }
  if (pointedAt && selection.pathTo(pointedAt).length > 2) {
    return `${selection.pathTo(pointedAt).length - 1} steps. Pick this tile to go.`;
  }
  if (actor) return `${describeActor(look, view, actor)}.${targets.size > 0 ? ' Choose a marked tile.' : ''}`;
  return (
    pointed ?? (selection.ready().length > 0 ? 'Choose who acts next, or use a button.' : 'Nobody is left to move.')
  );
}

/** The controls for a choice that is not made on the board. */
function ChoiceControls({ table }: { table: TurnTable }): VNode | null {
  const { draft, nextChoice, group } = table.selection;
  if (!draft || !nextChoice || nextChoice.picks === 'tile' || nextChoice.picks === 'actor') return null;
  if (nextChoice.picks === 'option') {
    return (
      <span class="tw-buttons" role="group" aria-label={inWords(nextChoice.name)}>
        {table.perspective.nextOptions(draft).map((value) => {
          const label = optionInWords(value);
          return (
            <button key={label} onClick={() => table.choose(value)}>
              {inWords(label)}
            </button>
          );
        })}
      </span>
    );
  }
  return (
    <form
      class="tw-buttons"
      onSubmit={(event) => {
        event.preventDefault();
        table.choose(nextChoice.picks === 'amount' ? Number(new FormData(event.currentTarget).get('amount')) : group);
      }}
    >
      {nextChoice.picks === 'amount' && (
        <label class="tw-amount">
          {inWords(nextChoice.name)}
          {nextChoice.bounds && `, ${nextChoice.bounds.join(' to ')}`}
          <input type="number" name="amount" required min={nextChoice.bounds?.[0]} max={nextChoice.bounds?.[1]} />
        </label>
      )}
      <button>Done</button>
    </form>
  );
}

/** One line under the board: why the last thing was refused, or else what to do next. */
export function Prompt({ table }: { table: TurnTable }): VNode {
  const { notice, message } = table;
  return (
    <div class="tw-prompt">
      <Notice notice={notice} />
      {!notice && (message ? <p class="tw-message">{message}</p> : <p>{advice(table)}</p>)}
      <ChoiceControls table={table} />
    </div>
  );
}
