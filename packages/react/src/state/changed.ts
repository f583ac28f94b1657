import type { Path } from '@formglot/schema';
import {
  type FinishOutput,
  isBlank,
  isPlainObject,
  keysOf,
  mayBeAbsent,
  toNode,
  valueAt,
  withFieldNames,
} from '@formglot/schema/internal.ts';
import type { ReadyStore } from '../late/ready-store.ts';
import type { Checks } from './checks.ts';
import { differences, isUnchanged } from './compare.ts';
import { withValue } from './snapshot.ts';
import type { Store } from './store.ts';

type Whole = readonly unknown[] | Blob | Date | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

/**
 * The type of the `changed` that `onSubmit` gets: only the keys that were edited, with `null` for a value that was
 * cleared. A list is there whole or not at all.
 */
export type Changed<TValue> = TValue extends Whole
  ? TValue
  : TValue extends object
    ? { [TKey in keyof TValue]?: Changed<Exclude<TValue[TKey], undefined>> | null }
    : TValue;

/** What to compare with: the clean values, and where a request with no answer may have saved another value, that one. */
export function baseOf(store: Store & Checks, values: unknown): unknown {
  let base = store.values.clean();
  for (const { about: sent, clean } of store.submission.unconfirmed()) {
    for (const path of differences(store, values, sent)) {
      const isAlike = (a: unknown, b: unknown) => isUnchanged(store, valueAt(a, path), valueAt(b, path), path);
      // Only an edit that was taken back counts. Any other value may have come with a newer record.
      if (isAlike(values, base) && isAlike(values, clean)) base = withValue(base, path, valueAt(sent, path));
    }
  }
  return base;
}

/** What `onSubmit` gets. `changed` costs a second run of the schema, and is worked out when it is first asked for. */
export function finishOutput(store: ReadyStore, output: unknown, values: unknown): ReturnType<FinishOutput> {
  const [{ schema: given, values: stored }, clean] = [store.options(), baseOf(store, values)];
  let known: unknown;
  const changed = () => (known ??= changedIn(store, output, values, clean, record));
  const schema = toNode(given);
  const record = stored && withFieldNames(schema, { ...stored });
  const form = {
    ...{ schema, output, values, clean, record, changed },
    saved: store.submission.saved()?.output,
    unconfirmed: store.submission.unconfirmed().map((sent) => sent.output),
    isUnchanged: isUnchanged.bind(undefined, store),
  };
  return schema.finishOutput?.(form) ?? form;
}

/** The part of `output` that differs from what the `clean` values give. `values` are those that gave `output`. */
function changedIn(store: ReadyStore, output: unknown, values: unknown, clean: unknown, record: unknown): unknown {
  const { value: before, faults } = store.validation.outcomeOf(clean);

  function part(now: unknown, was: unknown, path: Path): unknown {
    const [input, cleanInput] = [valueAt(values, path), valueAt(clean, path)];
    if (isPlainObject(now) && isPlainObject(was)) {
      // A record that the schema refuses is not transformed, so it has other keys than the output.
      const isOfOtherShape = faults && store.schemaAt(path)?.actions.some(({ kind }) => kind === 'transformation');
      const partAt = (key: string) => part(valueAt(now, [key]), valueAt(was, [key]), [...path, key]);
      const parts = isOfOtherShape
        ? keysOf(now).map((key) => [key, partAt(key) ?? (isBlank(now[key]) ? null : undefined)])
        : keysOf(now, was).map((key) => [key, partAt(key)]);
      const changed = parts.filter(([, value]) => value !== undefined);
      // A group that the record lacks is new, with all its defaults.
      return changed.length
        ? record && isBlank(valueAt(record, path))
          ? now
          : Object.fromEntries(changed)
        : undefined;
    }
    // Where the record has no value, one that is entered is a change, though it be the schema's default.
    const isEntered = isBlank(cleanInput) && !isBlank(now) && !isUnchanged(store, input, cleanInput, path);
    if (!isEntered && isUnchanged(store, now, was, path)) return undefined;
    // A record whose variant has no branch keeps keys that no output has.
    if (now === undefined && faults && !isBlank(input) && !store.schemaAt(path)?.isOptional) return undefined;
    const found = now === '' && store.schemaAt(path);
    return found && mayBeAbsent(found) ? null : (now ?? null);
  }

  // A form of one value, or of one list, has nothing to leave out.
  return isPlainObject(output) ? (part(output, isPlainObject(before) ? before : {}, []) ?? {}) : output;
}
