import type { VNode } from 'preact';
import type { Json, JsonObject } from 'tilewright/engine';
import {
  CONDITIONS,
  deedsOf,
  newClause,
  titleOfClause,
  type Clauses,
  type Names,
  type Part,
} from '../../editor/clauses.js';
import type { Editor } from '../../editor/editor.js';
import { fieldsOf, initialOf } from '../../editor/pieces.js';
import { asList, asObject, withKey } from '../../editor/values.js';
import { inWords } from '../../scene/words.js';
import { Icon } from '../parts/icon.js';
import { seatOptions } from './actor-panel.js';
import {
  CheckField,
  DeclaredField,
  nameOfValue,
  parseJson,
  SelectField,
  TypedField,
  WholeField,
  type FieldProps,
} from './fields.js';
import { IconButton } from './icon-button.js';

interface Story {
  readonly editor: Editor;
  readonly names: Names;
}

type Props<T> = FieldProps<T> & { readonly story: Story };
type PartProps = Omit<Props<Json | undefined>, 'label'> & {
  readonly part: Part;
  readonly clause: JsonObject;
  readonly isNeeded: boolean;
};

/** A name, or else tiles by their numbers. */
function PlaceField({ part: [, type, label], value, onChange, story }: PartProps): VNode {
  const isRegion = type === 'region';
  const box = typeof value === 'object' ? asObject(value) : undefined;
  const { selection } = story.editor.choices;
  const { x = 0, y = 0 } = selection ?? {};
  const tiles = box ?? { x, y, ...(isRegion && selection) };
  const named = (isRegion ? story.names.area : story.names.actor).map((name) => [name, name] as const);
  const options = [
    ...(isRegion ? [] : [[undefined, 'The hero'] as const]),
    ...named,
    [tiles, isRegion ? 'These tiles:' : 'This tile:'] as const,
  ];
  return (
    <>
      <SelectField<Json | undefined> label={label} value={value} options={options} onChange={onChange} />
      {box && (
        <div class="tw-pair">
          {(isRegion ? ['x', 'y', 'width', 'height'] : ['x', 'y']).map((key, at) => (
            <WholeField
              key={key}
              label={inWords(key)}
              min={at >> 1}
              value={Number(box[key] ?? at >> 1)}
              onChange={(number) => onChange({ ...box, [key]: number })}
            />
          ))}
        </div>
      )}
    </>
  );
}

/** Only the fields that are named are set, so each is added by hand, and one at its default is not left out. */
function FieldsField({ value, onChange, clause, isNeeded, story: { editor } }: PartProps): VNode {
  const given = asObject(value);
  const spawned = deedsOf(editor.map).find(({ spawn, name }) => spawn && name === clause.change)?.spawn;
  const kind = clause.spawn ?? editor.map.actors?.find(({ name }) => name === clause.change)?.kind ?? spawned;
  const fields = fieldsOf(editor.game, typeof kind === 'string' ? kind : '');
  const set = (name: string, next: Json | undefined): void => {
    const all = withKey(given, name, next);
    onChange(isNeeded || Object.keys(all).length > 0 ? all : undefined);
  };
  const unset = Object.keys(fields).filter((name) => !Object.hasOwn(given, name));
  return (
    <>
      {Object.entries(given).map(([name, each]) => (
        <div key={name} class="tw-inline">
          {Object.hasOwn(fields, name) ? (
            <DeclaredField
              label={inWords(name)}
              declared={fields[name]}
              value={each}
              onChange={(next) => set(name, next)}
            />
          ) : (
            <span>{name}</span>
          )}
          <IconButton icon="close" label={`Do not set ${name}`} onClick={() => set(name, undefined)} />
        </div>
      ))}
      {unset.length > 0 && (
        <SelectField
          label="Set a field"
          value=""
          options={[['', 'Choose…'], ...unset.map((name) => [name, inWords(name)] as const)]}
          onChange={(name) => name && set(name, initialOf(fields[name]))}
        />
      )}
    </>
  );
}

function PartField(props: PartProps): VNode | null {
  const { part, value, onChange, story, isNeeded } = props;
  const [, type, label] = part;
  const field = { label, value, onChange };
  if (type === 'none') return null;
  if (type === 'region' || type === 'place') return <PlaceField {...props} />;
  if (type === 'fields') return <FieldsField {...props} />;
  if (type === 'condition') return <ClauseForm {...field} value={asObject(value)} clauses={CONDITIONS} story={story} />;
  if (type === 'conditions') return <ClauseList {...field} value={asList(value)} clauses={CONDITIONS} story={story} />;
  if (type === 'check')
    return <CheckField label={label} value={value === true} onChange={(isOn) => onChange(isOn || undefined)} />;
  if (type === 'seat') return <SelectField {...field} options={seatOptions(story.editor)} />;
  if (type === 'ending')
    return (
      <SelectField
        {...field}
        options={[
          ['win', 'Win'],
          ['lose', 'Lose'],
        ]}
      />
    );
  if (type === 'kind' || type === 'terrain')
    return <SelectField {...field} options={story.names[type].map((name) => [name, inWords(name)])} />;
  const isPlain = type === 'value' || type === 'round';
  const take = (text: string): string | undefined => {
    if (text === '' && !isNeeded) return void onChange(undefined);
    if (type === 'number') return text === '' ? 'A number' : void onChange(Number(text));
    const parsed = isPlain ? parseJson(text) : undefined;
    return void onChange(parsed === undefined || typeof parsed === 'object' ? text : parsed);
  };
  const offers =
    type === 'value'
      ? ['true', 'false']
      : type === 'round'
        ? ['each']
        : type === 'text' || type === 'number'
          ? undefined
          : story.names[type];
  const shape = type === 'number' ? type : type === 'text' && part[0] !== 'name' ? 'lines' : undefined;
  return (
    <TypedField
      label={label}
      type={shape}
      text={value === undefined ? '' : nameOfValue(value)}
      take={take}
      offers={offers}
    />
  );
}

/** One `when`, condition or deed: which it is, and its parts. */
export function ClauseForm({
  label,
  value,
  onChange,
  clauses,
  story,
  onRemove,
}: Props<JsonObject> & { clauses: Clauses; onRemove?: () => void }): VNode {
  const title = titleOfClause(clauses, value);
  return (
    <div class="tw-clause">
      <div class="tw-inline">
        <SelectField
          label={label}
          value={title ?? ''}
          options={Object.keys(clauses).map((each) => [each, each])}
          onChange={(chosen) => onChange(newClause(clauses[chosen], story.names))}
        />
        {onRemove && <IconButton icon="close" label={`Remove ${label}`} onClick={onRemove} />}
      </div>
      {title &&
        clauses[title].map((part, index) => (
          <PartField
            key={title + part[0]}
            part={part}
            clause={value}
            isNeeded={index === 0 || !!part[3]}
            story={story}
            value={value[part[0]]}
            onChange={(next) => onChange(withKey(value, part[0], next))}
          />
        ))}
    </div>
  );
}

export function ClauseList({
  label,
  value,
  onChange,
  clauses,
  story,
}: Props<readonly Json[]> & { clauses: Clauses }): VNode {
  return (
    <>
      {value.map((clause, index) => (
        <ClauseForm
          key={index}
          label={`${label} ${index + 1}`}
          clauses={clauses}
          story={story}
          value={asObject(clause)}
          onChange={(next) => onChange(value.with(index, next))}
          onRemove={() => onChange(value.toSpliced(index, 1))}
        />
      ))}
      <button class="tw-add" onClick={() => onChange([...value, newClause(Object.values(clauses)[0], story.names)])}>
        <Icon name="add" /> Add to {label}
      </button>
    </>
  );
}
