import type { ReadOptions } from '@formglot/http';
import { type FailedRequest, readFailure } from '@formglot/http/internal.ts';
import { type Path, type Problem, problem } from '@formglot/schema';
import { isPlainObject, toNode, valueAt } from '@formglot/schema/internal.ts';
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

/** A server names the fields of a body without the key that the form has it under. They win over the parameters. */
async function readForBody(request: FailedRequest, options: ReadOptions, bodyKey: string): Promise<Problem[]> {
  const body = valueAt(options.values, [bodyKey]);
  const values = Array.isArray(body) ? body : { ...Object(options.values), ...(isPlainObject(body) && body) };
  const isInBody = ([key]: Path) => key !== undefined && typeof body === 'object' && Object.hasOwn(Object(body), key);
  const problems = await readFailure(request, { ...options, values });
  return problems.map((found) => (isInBody(found.path) ? problem([bodyKey, ...found.path], found) : found));
}

export function readRefusal(store: Store, request: FailedRequest, values: unknown): Promise<Problem[]> {
  const { names, readers, schema } = store.options();
  // One wire name may stand for different keys in different groups.
  const targets = new Map<string, Set<string>>();
  for (const [alias, key] of aliasesIn(store, values, []))
    targets.set(alias, (targets.get(alias) ?? new Set<string>()).add(key));
  const aliases = Object.fromEntries(Array.from(targets, ([alias, keys]) => [alias, [...keys]]));
  const [options, { bodyKey }] = [{ values, readers, names: { ...aliases, ...names } }, toNode(schema)];
  return bodyKey ? readForBody(request, options, bodyKey) : readFailure(request, options);
}
