// Cuts the output of a PATCH down to what has changed.
import type { Path } from '@formglot/schema';
import { isPlainObject, keysOf, kindOf, valueAt } from '@formglot/schema/internal.ts';
import { isPassword } from './cleared-value.ts';
import type { SchemaAt, Sending } from './sending.ts';

/** Adds to `changed` the value that `output` has at a path. If the path enters a list, the whole list is added. */
export function withChange(changed: unknown, output: unknown, [key, ...rest]: Path): unknown {
  if (key === undefined || !isPlainObject(output)) return output;
  return { ...Object(changed), [key]: withChange(valueAt(changed, [key]), valueAt(output, [key]), rest) };
}

/** Of a body, the part that has `changed`, and beside that what the document requires. */
function patchOf(value: unknown, changed: unknown, path: Path, schemaAt: SchemaAt, sending: Sending): unknown {
  if (!isPlainObject(value) || !isPlainObject(changed))
    return value === undefined && sending.isMergePatch && !isPassword(schemaAt(path)) ? null : value;
  const isBody = `${path}` === (sending.bodyKey ?? '');
  const isMap = kindOf(schemaAt(path)) === 'record';
  const changedKeys = keysOf(changed);
  const required = keysOf(value).filter((key) => !isMap && schemaAt([...path, key])?.isOptional !== true);
  const lost = changedKeys.filter((key) => valueAt(value, [key]) === undefined);
  // A map is sent whole, and so is a nested group that requires keys or has lost one.
  const isSentWhole = isMap || (!isBody && (lost.length || required.length));
  if (isSentWhole && changedKeys.length && !sending.isMergePatch) {
    const takesNull = (key: string) =>
      isMap && schemaAt([...path, key])?.wrappers.some(({ type }) => type === 'nullable');
    return { ...value, ...Object.fromEntries(lost.filter(takesNull).map((key) => [key, null])) };
  }
  const keys = new Set([...changedKeys, ...(changedKeys.length && isBody ? required : [])]);
  const part = (key: string) =>
    patchOf(valueAt(value, [key]), valueAt(changed, [key]), [...path, key], schemaAt, sending);
  return Object.fromEntries([...keys].map((key) => [key, part(key)]).filter(([, each]) => each !== undefined));
}

/** A PATCH's parameters, and its body. */
export function requestOf(output: object, changed: unknown, schemaAt: SchemaAt, sending: Sending): [object, object] {
  const { parameters = [], bodyKey } = sending;
  const pick = (group: unknown, isParameter: boolean) =>
    Object.fromEntries(Object.entries(Object(group)).filter(([key]) => parameters.includes(key) === isParameter));
  const patch = (value: unknown, part: unknown, path: Path) => patchOf(value, part ?? {}, path, schemaAt, sending);
  const body = bodyKey
    ? { [bodyKey]: patch(valueAt(output, [bodyKey]), valueAt(changed, [bodyKey]), [bodyKey]) }
    : patch(pick(output, false), pick(changed, false), []);
  return [pick(output, true), Object(body)];
}
