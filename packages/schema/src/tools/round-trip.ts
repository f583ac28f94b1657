import type * as v from 'valibot';
import { isPlainObject, isSame } from '../is-same.ts';
import { type Path, toFieldName, valueAt } from '../path.ts';
import { type ValidateOptions, validate } from '../validate.ts';
import { ValidationError } from '../validation-error.ts';
import { type DumpOptions, dump } from './dump.ts';

export interface Difference {
  /** By wire names. */
  readonly field: string;
  readonly path: Path;
  readonly change: 'added' | 'dropped' | 'retyped' | 'changed';
  readonly before?: unknown;
  readonly after?: unknown;
}

function typeOf(value: unknown): string {
  return isPlainObject(value) ? 'plain' : Object.prototype.toString.call(value);
}

function differences(before: unknown, after: unknown, path: Path): Difference[] {
  const at = { field: toFieldName(path), path };
  if (before === undefined) return after === undefined ? [] : [{ ...at, change: 'added', after }];
  if (after === undefined) return [{ ...at, change: 'dropped', before }];
  if (typeOf(before) !== typeOf(after)) return [{ ...at, change: 'retyped', before, after }];
  if (!Array.isArray(before) && !isPlainObject(before))
    return isSame(before, after) ? [] : [{ ...at, change: 'changed', before, after }];
  const keys = [before, after].flatMap(
    (value): Path => (Array.isArray(value) ? [...value.keys()] : Object.keys(Object(value))),
  );
  return [...new Set(keys)].flatMap((key) =>
    differences(valueAt(before, [key]), valueAt(after, [key]), [...path, key]),
  );
}

/**
 * What validating and dumping does to an input. An empty list proves that the schema loses nothing of it. Input that
 * does not pass throws a `ValidationError`.
 */
export function roundTrip(
  schema: v.GenericSchema,
  input: unknown,
  options?: ValidateOptions & DumpOptions,
): Difference[] {
  const result = validate(schema, input, options);
  if (!result.ok) throw new ValidationError(result.problems);
  return differences(input, dump(schema, result.value, options), []);
}
