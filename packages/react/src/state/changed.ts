import type { Path } from '@formglot/schema';
import { isBlank, isPlainObject, mayBeAbsent, valueAt } from '@formglot/schema/internal.ts';
import { isUnchanged, keysOf } from './compare.ts';
import type { Store } from './store.ts';

type Whole = readonly unknown[] | Blob | Date | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

/** Part of a value: an object has only some of its keys, and `null` for one that was cleared. */
export type Changed<TValue> = TValue extends Whole
  ? TValue
  : TValue extends object
    ? { [TKey in keyof TValue]?: Changed<Exclude<TValue[TKey], undefined>> | null }
    : TValue;

/** The part of `output` that differs from what the `clean` values give. `values` are those that gave `output`. */
export function changedIn(store: Store, output: unknown, values: unknown, clean: unknown): unknown {
  const { value: record, faults } = store.validation.outcomeOf(clean);

  function part(now: unknown, before: unknown, path: Path): unknown {
    if (isPlainObject(now) && isPlainObject(before)) {
      const parts = keysOf(now, before).map((key) => [key, part(now[key], valueAt(before, [key]), [...path, key])]);
      const changed = parts.filter(([, value]) => value !== undefined);
      return changed.length ? Object.fromEntries(changed) : undefined;
    }
    if (isUnchanged(store, now, before, path)) return undefined;
    // A record that the schema refuses is not transformed, and keeps keys that no output has.
    if (now === undefined && faults && !isBlank(valueAt(values, path)) && !store.validation.schemaAt(path)?.isOptional)
      return undefined;
    const found = now === '' && store.validation.schemaAt(path);
    return found && mayBeAbsent(found) ? null : (now ?? null);
  }

  // A form of one value, or of one list, has nothing to leave out.
  return isPlainObject(output) ? (part(output, isPlainObject(record) ? record : {}, []) ?? {}) : output;
}
