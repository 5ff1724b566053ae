import type { VNode } from 'preact';
import type { Json, JsonObject, Trigger } from 'tilewright/engine';
import { CONDITIONS, DEEDS, namesIn, WHENS } from '../../editor/clauses.js';
import type { Editor } from '../../editor/editor.js';
import { asList, asObject, freeName, withKey } from '../../editor/values.js';
import { Icon } from '../parts/icon.js';
import { ClauseForm, ClauseList } from './clause-form.js';
import { change, CheckField, TextField } from './fields.js';
import { IconButton } from './icon-button.js';

interface Props {
  readonly editor: Editor;
  readonly open: number | undefined;
  readonly onOpen: (index: number | undefined) => void;
}

function TriggerForm({
  editor,
  trigger,
  onChange,
}: {
  editor: Editor;
  trigger: JsonObject;
  onChange: (trigger: JsonObject) => void;
}): VNode {
  const { game, map } = editor;
  const story = { editor, names: namesIn(game, map) };
  const set =
    (key: keyof Trigger) =>
    (value: Json | undefined): void =>
      onChange(withKey(trigger, key, value));
  const setList =
    (key: 'if' | 'else') =>
    (list: readonly Json[]): void =>
      set(key)(list.length > 0 ? list : undefined);
  const unfit = game.turns.realTime ? ['turn'] : ['after', 'every'];
  const whens = Object.fromEntries(Object.entries(WHENS).filter(([, [[key]]]) => !unfit.includes(key)));
  return (
    <>
      <TextField
        label="Trigger name"
        value={typeof trigger.name === 'string' ? trigger.name : undefined}
        onChange={set('name')}
      />
      <ClauseForm label="When" clauses={whens} story={story} value={asObject(trigger.when)} onChange={set('when')} />
      <ClauseList label="If" clauses={CONDITIONS} story={story} value={asList(trigger.if)} onChange={setList('if')} />
      <ClauseList label="Do" clauses={DEEDS} story={story} value={asList(trigger.do)} onChange={set('do')} />
      <ClauseList label="Else" clauses={DEEDS} story={story} value={asList(trigger.else)} onChange={setList('else')} />
      <CheckField label="Only once" value={trigger.once === true} onChange={(isOn) => set('once')(isOn || undefined)} />
    </>
  );
}

/** The map's triggers in the order in which they run, one of them open. */
export function TriggerPanel({ editor, open, onOpen }: Props): VNode {
  const { map, findings } = editor;
  const triggers = (map.triggers ?? []).map(asObject);
  const store = (list: readonly JsonObject[], opened: number | undefined): void => {
    change(editor, { ...map, triggers: list as unknown as Trigger[] });
    onOpen(opened);
  };
  const add = (): void => {
    const name = freeName('Trigger', triggers);
    store([...triggers, { name, when: { start: true }, do: [{ say: 'Welcome!' }] }], triggers.length);
  };
  return (
    <>
      <button onClick={add}>
        <Icon name="add" /> Add a trigger
      </button>
      {triggers.map((trigger, index) => {
        const swap = (to: number) => (): void => store(triggers.with(index, triggers[to]).with(to, trigger), to);
        const isFaulty = findings.some(({ path }) => path[0] === 'triggers' && path[1] === index);
        return (
          <div key={index} class="tw-inset tw-trigger">
            <header>
              <button aria-expanded={index === open} onClick={() => onOpen(index === open ? undefined : index)}>
                <Icon name={isFaulty ? 'problem' : index === open ? 'up' : 'down'} />
                <span>{typeof trigger.name === 'string' ? trigger.name : `Trigger ${index + 1}`}</span>
              </button>
            </header>
            {index === open && (
              <>
                <TriggerForm
                  editor={editor}
                  trigger={trigger}
                  onChange={(next) => store(triggers.with(index, next), index)}
                />
                <div class="tw-toolset">
                  <IconButton icon="up" label="Run it earlier" isDisabled={index === 0} onClick={swap(index - 1)} />
                  <IconButton
                    icon="down"
                    label="Run it later"
                    isDisabled={index === triggers.length - 1}
                    onClick={swap(index + 1)}
                  />
                  <IconButton
                    icon="delete"
                    label="Delete this trigger"
                    onClick={() => store(triggers.toSpliced(index, 1), undefined)}
                  />
                </div>
              </>
            )}
          </div>
        );
      })}
    </>
  );
}
