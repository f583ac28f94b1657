import { isPlainObject, locate, type Node } from '@formglot/schema/internal.ts';

/** A record that has the body's keys beside the parameters, for a form that has the body under `bodyKey`. */
export function nestRecord(record: unknown, schema: Node, bodyKey: string): unknown {
  if (!isPlainObject(record) || isPlainObject(record[bodyKey])) return record;
  const [found] = locate(schema, [], () => undefined);
  const isParameter = (key: string) => key !== bodyKey && Object.hasOwn(found?.core.entries ?? {}, key);
  // A map takes any key, but a parameter is none of its entries.
  const isDeclared = (key: string) => {
    const at = (name: string) => locate(schema, [bodyKey, name], () => undefined)[0];
    return at(key) && at(key) !== at('\0');
  };
  const entries = Object.entries(record);
  const body = entries.filter(([key]) => !isParameter(key) || isDeclared(key));
  return { ...Object.fromEntries(entries.filter(([key]) => isParameter(key))), [bodyKey]: Object.fromEntries(body) };
}
