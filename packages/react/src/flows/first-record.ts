// What a form does with its `values` option before it is ready. `record.ts` takes over from there.
import {
  assertSchema,
  idOf,
  isPlainObject,
  isSame,
  keysOf,
  valueAt,
  withFieldNames,
} from '@formglot/schema/internal.ts';
import type { Adapter } from '../rhf/adapter.ts';
import type { ValidatedFormOptions } from '../state/options.ts';
import type { Store } from '../state/store.ts';

function over(record: unknown, defaults: unknown): unknown {
  if (!isPlainObject(record) || !isPlainObject(defaults)) return record === undefined ? defaults : record;
  const part = (key: string) => over(valueAt(record, [key]), valueAt(defaults, [key]));
  return Object.fromEntries(keysOf(record, defaults).map((key) => [key, part(key)]));
}

/** The values that a form has before any edit: the record, and the defaults where that has none. */
export function firstValuesOf({ schema, values, defaultValues }: ValidatedFormOptions): unknown {
  return values ? over(withFieldNames(assertSchema(schema), { ...values }), defaultValues) : defaultValues;
}

/** What tells the form's record from another. */
export function recordIdOf({ schema, values }: ValidatedFormOptions): string | undefined {
  const address = (assertSchema(schema).recordKeys ?? []).flatMap((key) => valueAt(values, [key]) ?? []);
  return address.join('/') || idOf(values);
}

/** The record that a form has last taken in, and the id of the one that its edits are meant for. */
export interface TakenRecord {
  last: unknown;
  id: string | undefined;
}

export function isNewRecord({ values }: ValidatedFormOptions, { last }: TakenRecord): boolean {
  return !!values && !isSame({ ...values }, last && { ...last });
}

/** Shows a new record at once, unless it has to be merged with edits. That waits until the form is ready. */
export function takeRecordEarly(store: Store, { rhf }: Adapter, taken: TakenRecord): void {
  const [options, { values }] = [store.options(), store];
  if (!isNewRecord(options, taken)) return;
  const isOther = taken.id && taken.id !== recordIdOf(options);
  taken.id = recordIdOf(options);
  store.reread([]);
  if (!isOther && !isSame(values.at([]), values.initialAt([]))) return;
  taken.last = options.values;
  rhf.reset(Object(firstValuesOf(options)), { keepErrors: !isOther });
}
