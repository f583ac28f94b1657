// Whether values differ by meaning: `1.50` is 1.5, a blank is a blank, and an unticked box is no edit.
import { type Path, toFieldName } from '@formglot/schema';
import { isBlank, isPlainObject, isSame, keysOf, spell, valueAt } from '@formglot/schema/internal.ts';
import type { Store } from './store.ts';

type Sources = Pick<Store, 'values' | 'schemaAt'>;

function meansSame({ schemaAt }: Sources, a: unknown, b: unknown, path: Path): boolean {
  if (isSame(a, b) || (isBlank(a) && isBlank(b))) return true;
  const found = schemaAt(path);
  if ([a, b].some((value) => spell(value, found, 'text', 'en') === undefined)) return false;
  try {
    return found?.core.field?.checks?.value?.(a, b) ?? (typeof a !== typeof b && Number(a) === Number(b));
  } catch {
    // An exact test takes only values that exist, and 31 February does not.
    return false;
  }
}

/** The paths at which `now` differs from `before`. A list whose length has changed is one. `path` is where both stand. */
export function* differences(store: Sources, now: unknown, before: unknown, path: Path = []): Generator<Path> {
  if (Object.is(now, before)) return;
  const old = before === undefined ? store.values.seedAt(toFieldName(path)) : before;
  const areBoth = (isKind: (value: unknown) => boolean) =>
    [now, old].some(isKind) && [now, old].every((value) => isKind(value) || isBlank(value));
  const rowsOf = (list: unknown) => (Array.isArray(list) ? [...list.keys()] : []);
  const keys = areBoth(isPlainObject)
    ? keysOf(now, old)
    : areBoth(Array.isArray) && rowsOf(now).length === rowsOf(old).length && rowsOf(now);
  if (!keys && !meansSame(store, now, old, path)) yield path;
  for (const key of keys || []) yield* differences(store, valueAt(now, [key]), valueAt(old, [key]), [...path, key]);
}

export function isUnchanged(store: Sources, now: unknown, before: unknown, path?: Path): boolean {
  return !!differences(store, now, before, path).next().done;
}
