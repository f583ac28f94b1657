import { isPlainObject, locate, type Node } from '@formglot/schema/internal.ts';

/** Turns a flat record, `{ id, name }`, into `{ id, body: { name } }`, for a form that has the body under `bodyKey`. */
export function nestRecord(record: unknown, schema: Node, bodyKey: string): unknown {
  if (!isPlainObject(record) || isPlainObject(record[bodyKey])) return record;
  const [found] = locate(schema, [], () => undefined);
  const isParameter = (key: string) => key !== bodyKey && Object.hasOwn(found?.core.entries ?? {}, key);
  // A map has a schema for any key, even `\0`. A parameter goes into the body too only if the body names it.
  const isDeclared = (key: string) => {
    const at = (name: string) => locate(schema, [bodyKey, name], () => undefined)[0];
    return at(key) && at(key) !== at('\0');
  };
  const entries = Object.entries(record);
  const body = entries.filter(([key]) => !isParameter(key) || isDeclared(key));
  return { ...Object.fromEntries(entries.filter(([key]) => isParameter(key))), [bodyKey]: Object.fromEntries(body) };
}
