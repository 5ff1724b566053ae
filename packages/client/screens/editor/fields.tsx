// Inputs that change the map as they are typed in, and hold back what is not yet a value.
import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { GameMap, Json } from 'tilewright/engine';
import { own } from '#engine';
import type { Editor } from '../../editor/editor.js';
import { choicesOf, initialOf, misfitOf, type Declaration, type Fields } from '../../editor/pieces.js';
import { isSame, withKey } from '../../editor/values.js';
import { inWords } from '../../scene/words.js';

export interface FieldProps<T> {
  readonly label: string;
  readonly value: T;
  readonly onChange: (value: T) => void;
}

/** An edit by form. All that is typed or slid in one input is undone as one. */
export function change(editor: Editor, map: GameMap): void {
  const input = document.activeElement;
  editor.edit(map, input?.matches('textarea, input:not([type=checkbox])') ? input : undefined);
}

interface TypedProps {
  readonly label: string;
  readonly text: string;
  /** Gives why the text is not taken, if it is not. */
  readonly take: (text: string) => string | undefined;
  readonly offers?: readonly string[];
  readonly type?: 'number' | 'lines';
  readonly placeholder?: string;
}

export function TypedField({ label, text, take, offers, type, placeholder }: TypedProps): VNode {
  const [typed, setTyped] = useState<{ text: string; problem?: string; over: string }>();
  const id = useId();
  // What was refused stays in sight until the value changes by other means.
  const shown = typed?.problem && typed.over !== text ? undefined : typed;
  const common = {
    id,
    value: shown?.text ?? text,
    placeholder,
    'aria-invalid': !!shown?.problem,
    'aria-describedby': shown?.problem && `${id}-problem`,
    onInput: ({ currentTarget: { value } }: { currentTarget: { value: string } }) =>
      setTyped({ text: value, problem: take(value), over: text }),
    onBlur: () => setTyped((now) => (now?.problem ? now : undefined)),
  };
  return (
    <div class="tw-field">
      <label for={id}>{label}</label>
      {type === 'lines' ? (
        <textarea {...common} rows={2} />
      ) : type === 'number' ? (
        <input {...common} type="number" step="any" />
      ) : (
        <input {...common} list={offers && `${id}-offers`} autocomplete="off" />
      )}
      {offers && (
        <datalist id={`${id}-offers`}>
          {offers.map((offer) => (
            <option key={offer} value={offer} />
          ))}
        </datalist>
      )}
      {shown?.problem && <small id={`${id}-problem`}>{shown.problem}</small>}
    </div>
  );
}

/** Empty stands for undefined. */
export function TextField({
  value,
  onChange,
  ...rest
}: FieldProps<string | undefined> & Omit<TypedProps, 'text' | 'take'>): VNode {
  return <TypedField {...rest} text={value ?? ''} take={(text) => void onChange(text || undefined)} />;
}

export function WholeField({
  label,
  value,
  onChange,
  min = 0,
  max = Infinity,
}: FieldProps<number> & { min?: number; max?: number }): VNode {
  const take = (text: string): string | undefined => {
    const number = Number(text);
    if (text && Number.isInteger(number) && number >= min && number <= max) return void onChange(number);
    return max === Infinity ? `A whole number from ${min}` : `A whole number from ${min} to ${max}`;
  };
  return <TypedField label={label} type="number" text={String(value)} take={take} />;
}

export function CheckField({ label, value, onChange }: FieldProps<boolean>): VNode {
  return (
    <label class="tw-check">
      <input type="checkbox" checked={value} onChange={({ currentTarget }) => onChange(currentTarget.checked)} />{' '}
      {label}
    </label>
  );
}

/** A value that is none of the options is shown as it is. */
export function SelectField<T>({
  label,
  value,
  onChange,
  options,
}: FieldProps<T> & { options: readonly (readonly [T, string])[] }): VNode {
  const id = useId();
  const index = options.findIndex(([each]) => isSame(each, value));
  return (
    <div class="tw-field">
      <label for={id}>{label}</label>
      <select id={id} value={index} onChange={({ currentTarget }) => onChange(options[Number(currentTarget.value)][0])}>
        {index < 0 && (
          <option value={-1} disabled>
            {JSON.stringify(value) ?? ''}
          </option>
        )}
        {options.map(([, name], at) => (
          <option key={at} value={at}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}

export function parseJson(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

export const nameOfValue = (value: Json): string =>
  value === null ? 'None' : typeof value === 'string' ? value : JSON.stringify(value);

/** The input that suits what a game has declared. */
export function DeclaredField({
  declared,
  offers,
  ...field
}: FieldProps<Json> & { declared: Declaration; offers?: readonly string[] }): VNode {
  const { label, value, onChange } = field;
  const [initial, choices] = [initialOf(declared), choicesOf(declared)];
  if (isSame(choices, [false, true])) return <CheckField label={label} value={value === true} onChange={onChange} />;
  if (choices) return <SelectField {...field} options={choices.map((each) => [each, nameOfValue(each)])} />;
  const isText = typeof initial === 'string';
  const take = (text: string): string | undefined => {
    const given = isText ? text : typeof initial === 'number' && text ? Number(text) : parseJson(text);
    if (given === undefined)
      return typeof initial === 'number' ? 'A number' : 'JSON, such as null, "text" or { "a": 1 }';
    const misfit = misfitOf(declared, given);
    return misfit ? `It ${misfit}.` : void onChange(given);
  };
  const text = isText && typeof value === 'string' ? value : JSON.stringify(value);
  return (
    <TypedField
      label={label}
      type={typeof initial === 'number' ? 'number' : undefined}
      text={text}
      take={take}
      offers={isText ? offers : undefined}
    />
  );
}

interface DeclaredFieldsProps extends Omit<FieldProps<Readonly<Record<string, Json>> | undefined>, 'label'> {
  readonly fields: Fields;
  readonly offersFor?: (name: string) => readonly string[];
}

/** A value that is its field's default is left out of the map, and keys that no field has are kept. */
export function DeclaredFields({ fields, value, onChange, offersFor }: DeclaredFieldsProps): VNode {
  const inputs = Object.entries(fields).map(([name, declared]) => {
    const given = own(value, name);
    const set = (next: Json): void => {
      const values = withKey(value ?? {}, name, isSame(next, initialOf(declared)) ? undefined : next);
      onChange(Object.keys(values).length > 0 ? values : undefined);
    };
    return (
      <DeclaredField
        key={name}
        label={inWords(name)}
        declared={declared}
        value={given === undefined ? initialOf(declared) : given}
        onChange={set}
        offers={offersFor?.(name)}
      />
    );
  });
  return <>{inputs}</>;
}
