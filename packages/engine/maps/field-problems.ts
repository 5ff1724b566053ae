import { isList, own } from '../json.js';
import { toField, type Fields } from '../rules/fields.js';
import type { ActorSpec } from '../rules/pieces.js';
import { suggest } from '../suggest.js';
import { hint, type JsonPath, type MapProblem } from './problems.js';

/** The fields that a map can give to an actor of this kind. */
export function fieldsForMap({ fields = {}, concealed, traits = [] }: ActorSpec = {}): Fields {
  const isOpen = ([key]: [string, unknown]): boolean => !traits.some(({ ownFields }) => own(ownFields, key));
  return {
    ...Object.fromEntries(Object.entries(fields).filter(isOpen)),
    ...(concealed !== undefined && { concealed }),
  };
}

/** What is wrong with a value that a map gives to one of a game's fields. */
export function valueProblems(fields: Fields, key: string, value: unknown, path: JsonPath): MapProblem[] {
  const declaration = own(fields, key);
  if (declaration === undefined) {
    return [{ path, at: 'key', message: `is not one of the game's. ${suggest(key, Object.keys(fields))}` }];
  }
  const field = toField(declaration);
  const { storage } = field.domain;
  const problem = field.problem(value);
  return problem ? [{ path, message: `${problem}.${hint(value, isList(storage) ? storage : [])}` }] : [];
}
