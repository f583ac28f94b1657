// Cuts the output of a PATCH down to what has changed.
import type { Path } from '@formglot/schema';
import { type Inspection, isPlainObject, keysOf, kindOf, valueAt } from '@formglot/schema/internal.ts';
import { isPassword, type Sending } from './cleared-value.ts';

export type SchemaAt = (path: Path) => Inspection | undefined;

/** What has `changed`, and what `output` has at a path. A list counts as a whole. */
export function withChange(changed: unknown, output: unknown, [key, ...rest]: Path): unknown {
  if (key === undefined || !isPlainObject(output)) return output;
  return { ...Object(changed), [key]: withChange(valueAt(changed, [key]), valueAt(output, [key]), rest) };
}

/** Of a body, the part that has `changed`, and beside that what the document requires. */
function patchOf(value: unknown, changed: unknown, path: Path, schemaAt: SchemaAt, sending: Sending): unknown {
  if (!isPlainObject(value) || !isPlainObject(changed))
    return value === undefined && sending.isMergePatch && !isPassword(schemaAt(path)) ? null : value;
  const isBody = `${path}` === (sending.bodyKey ?? '');
  const [own, isMap] = [keysOf(changed), kindOf(schemaAt(path)) === 'record'];
  const required = keysOf(value).filter((key) => !isMap && schemaAt([...path, key])?.isOptional !== true);
  const lost = own.filter((key) => valueAt(value, [key]) === undefined);
  // A map is a value of its own and no patch, and so is a group that requires keys or has lost one.
  if (!sending.isMergePatch && own.length && (isMap || (!isBody && (lost.length || required.length)))) {
    const takesNull = (key: string) =>
      isMap && schemaAt([...path, key])?.wrappers.some(({ type }) => type === 'nullable');
    return { ...value, ...Object.fromEntries(lost.filter(takesNull).map((key) => [key, null])) };
  }
  const keys = new Set([...own, ...(own.length && isBody ? required : [])]);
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
