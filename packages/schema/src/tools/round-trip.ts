import type * as v from 'valibot';
import { isPlainObject, isSame } from '../is-same.ts';
import { type Path, toFieldName, valueAt } from '../path.ts';
import { type ValidateOptions, validate } from '../validate.ts';
import { ValidationError } from '../validation-error.ts';
import { type DumpOptions, dump } from './dump.ts';

/** One place where `roundTrip` found that the dumped output differs from the input. */
export interface Difference {
  /** The dotted name of the place, with aliased entries under their backend's keys. */
  readonly field: string;
  readonly path: Path;
  /** `retyped` is a value of another type, such as `2` for `'2'`. `changed` is another value of the same type. */
  readonly change: 'added' | 'dropped' | 'retyped' | 'changed';
  /** The value in the input, unless it was `added`. */
  readonly before?: unknown;
  /** The value in the dumped output, unless it was `dropped`. */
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
 * Validates an input, dumps the output, and lists where the two differ. Use it to test that a schema loses nothing of a
 * backend's data: the list is then empty. Input that does not pass throws a `ValidationError`.
 *
 * @example
 * f.roundTrip(v.object({ cores: f.integer() }), { cores: 2, zone: 'a' });
 * // [{ field: 'zone', path: ['zone'], change: 'dropped', before: 'a' }]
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
