import { assertSchema, isPlainObject, keysOf, valueAt, withFieldNames } from '@formglot/schema/internal.ts';
import type { ValidatedFormOptions } from '../state/options.ts';

function over(record: unknown, defaults: unknown): unknown {
  if (!isPlainObject(record) || !isPlainObject(defaults)) return record === undefined ? defaults : record;
  const part = (key: string) => over(valueAt(record, [key]), valueAt(defaults, [key]));
  return Object.fromEntries(keysOf(record, defaults).map((key) => [key, part(key)]));
}

/** The values that a form has before any edit: the record, and the defaults where that has none. */
export function firstValuesOf({ schema, values, defaultValues }: ValidatedFormOptions): unknown {
  return values ? over(withFieldNames(assertSchema(schema), { ...values }), defaultValues) : defaultValues;
}
