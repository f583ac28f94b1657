import { type FailedRequest, readFailure } from '@formglot/http/internal.ts';
import type { Path, Problem } from '@formglot/schema';
import { isPlainObject } from '@formglot/schema/internal.ts';
import type { Store } from './store.ts';

/** The wire names that the schema gives to the fields in `values`. */
function aliasesIn(store: Store, values: unknown, path: Path): [string, string][] {
  if (Array.isArray(values)) return values.flatMap((row, index) => aliasesIn(store, row, [...path, index]));
  if (!isPlainObject(values)) return [];
  return Object.entries(values).flatMap(([key, value]) => {
    const alias = store.schemaAt([...path, key])?.alias;
    const below = aliasesIn(store, value, [...path, key]);
    return alias ? [[alias, key], ...below] : below;
  });
}

export function readRefusal(store: Store, request: FailedRequest, values: unknown): Promise<Problem[]> {
  const { names, readers } = store.options();
  // One wire name may stand for different keys in different groups.
  const targets = new Map<string, Set<string>>();
  for (const [alias, key] of aliasesIn(store, values, []))
    targets.set(alias, (targets.get(alias) ?? new Set<string>()).add(key));
  const aliases = Object.fromEntries(Array.from(targets, ([alias, keys]) => [alias, [...keys]]));
  return readFailure(request, { values, readers, names: { ...aliases, ...names } });
}
