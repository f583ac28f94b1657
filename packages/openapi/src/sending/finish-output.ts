// What a form sends for a converted schema: what the person meant, in the way that the document asks for.
import { type Path, type Problem, problem } from '@formglot/schema';
import {
  choicesOf,
  type FinishOutput,
  type Inspection,
  isBlank,
  isPlainObject,
  isSame,
  keysOf,
  kindOf,
  locate,
  mapLeaves,
  type SubmittedForm,
  valueAt,
} from '@formglot/schema/internal.ts';
import { allows, clearedValue, type Sending } from './cleared-value.ts';
import { isSkipped, mayLackOffset, meantAsWritten, withOffset } from './with-offset.ts';

type SchemaAt = (path: Path) => Inspection | undefined;

/** One value in its four states. */
interface Versions {
  readonly output: unknown;
  readonly now: unknown;
  readonly clean: unknown;
  /** In the record. Below a group that the record lacks, there is nothing to compare with. */
  readonly stored: { readonly value: unknown } | undefined;
}

const isEmpty = (value: unknown): boolean =>
  Array.isArray(value) ? !value.length : isPlainObject(value) ? Object.values(value).every(isEmpty) : isBlank(value);

interface Settled {
  readonly output: unknown;
  readonly problems: Problem[];
  /** Where only a union's branch has changed, as from the text `"1"` to the number. The inputs do not show that. */
  readonly retyped: Path[];
}

/** The output with each untouched value as the record has it, and each cleared one as such. */
function settle(form: SubmittedForm, schemaAt: SchemaAt, sending: Sending): Settled {
  const problems: Problem[] = [];
  const retyped: Path[] = [];

  function settleKeys({ output: given, now, clean, stored }: Versions, path: Path): unknown {
    // Reading a free key trims it.
    const padded = keysOf(stored?.value).filter((key) => key !== key.trim() && Object.hasOwn(Object(now), key));
    const output = Object.fromEntries(
      Object.entries(Object(given)).map(([key, part]) => [padded.find((own) => own.trim() === key) ?? key, part]),
    );
    const parts = keysOf(output, now).map((key) => {
      const at = (group: unknown) => valueAt(group, [key]);
      const own = isPlainObject(stored?.value) ? { value: at(stored.value) } : undefined;
      return [key, visit({ output: at(output), now: at(now), clean: at(clean), stored: own }, [...path, key])];
    });
    return Object.fromEntries(parts.filter(([, part]) => part !== undefined));
  }

  /** A list is sent whole, so what is not in a row is cleared by that. */
  function settleRows(rows: unknown[], { now, stored }: Versions, path: Path): unknown {
    const before: unknown[] = Array.isArray(stored?.value) ? stored.value : [];
    return rows.map((output, index) => {
      const [row, at] = [valueAt(now, [index]), [...path, index]];
      const twin = [before[index], ...before].find((other) => other !== undefined && form.isUnchanged(row, other, at));
      const value = twin ?? before[index];
      return (
        visit({ output, now: row, clean: undefined, stored: value === undefined ? value : { value } }, at) ?? output
      );
    });
  }

  function visit(versions: Versions, path: Path): unknown {
    const { output, now, clean, stored } = versions;
    const found = schemaAt(path);
    if (!found) return output;
    const isParameter = path.length === 1 && sending.parameters?.includes(`${path[0]}`);
    const had = isEmpty(clean) ? stored?.value : clean;
    const isCleared = isEmpty(now) && !isEmpty(had);
    if (stored && !isParameter && !isCleared && form.isUnchanged(now, stored.value, path)) {
      const { value } = stored;
      // A default that the record does not have is the server's to fill in.
      if (value === undefined && found.isOptional) return undefined;
      if (value !== undefined && isEmpty(value) && allows(found, value)) return value;
      if (typeof value !== 'object' && !isBlank(value) && output !== undefined) {
        if (typeof value === typeof output || kindOf(found) === 'decimal') return value;
        if (kindOf(found) === 'union' && allows(found, value)) retyped.push(path);
      }
    }
    const isCleaning = isCleared && !isParameter && `${path}` !== sending.bodyKey;
    if (isCleaning && sending.isText && (output === null || isSame(output, []))) return '';
    if (isPlainObject(output)) return settleKeys(versions, path);
    if (Array.isArray(output)) return settleRows(output, versions, path);
    // Nobody could have chosen to clear a value that its select cannot show.
    if (isCleaning && choicesOf(found.core)?.every((choice) => choice !== had) && had === stored?.value) return had;
    if (isSkipped(output, found))
      problems.push(problem(path, { code: 'datetime_parsing', params: { reason: 'nonexistent' } }));
    if (!isCleaning || output === null) return withOffset(output, found);
    // An output for a blank is a default, which only stands if nothing can say "empty".
    const cleared = [clearedValue(found, had, sending), output].find((value) => value !== undefined);
    // Left out of a PATCH, it would keep its value.
    if (cleared === undefined && sending.isPatch) problems.push(problem(path, 'missing'));
    return cleared;
  }

  const { output, values: now, clean, record } = form;
  const versions = { output, now, clean, stored: record ? { value: record } : undefined };
  return { output: isPlainObject(output) ? settleKeys(versions, []) : output, problems, retyped };
}

/** What has `changed`, and what `output` has at a path. A list counts as a whole. */
function withChange(changed: unknown, output: unknown, [key, ...rest]: Path): unknown {
  if (key === undefined || !isPlainObject(output)) return output;
  return { ...Object(changed), [key]: withChange(valueAt(changed, [key]), valueAt(output, [key]), rest) };
}

/** Of a body, the part that has `changed`, and beside that what the document requires. */
function patchOf(value: unknown, changed: unknown, path: Path, schemaAt: SchemaAt, sending: Sending): unknown {
  if (!isPlainObject(value) || !isPlainObject(changed))
    return value === undefined && sending.isMergePatch ? null : value;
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

function requestOf(output: object, changed: unknown, schemaAt: SchemaAt, sending: Sending): object {
  const { parameters = [], bodyKey } = sending;
  const pick = (group: unknown, isParameter: boolean) =>
    Object.fromEntries(Object.entries(Object(group)).filter(([key]) => parameters.includes(key) === isParameter));
  const patch = (value: unknown, part: unknown, path: Path) => patchOf(value, part ?? {}, path, schemaAt, sending);
  const body = bodyKey
    ? { [bodyKey]: patch(valueAt(output, [bodyKey]), valueAt(changed, [bodyKey]), [bodyKey]) }
    : patch(pick(output, false), pick(changed, false), []);
  return { ...pick(output, true), ...Object(body) };
}

/** So that `toRequest` adds no offset to them, in whatever copy of the output it finds them. */
function noteTimes(output: unknown, document: object): void {
  const meant = meantAsWritten.get(document) ?? new Set();
  meantAsWritten.set(document, meant);
  mapLeaves(output, (leaf) => mayLackOffset(leaf) && meant.add(leaf));
}

/** With a record, the output of a PATCH is the patch itself, so that it is one however the app sends it. */
export function finishing(sending: Sending): FinishOutput {
  return (form) => {
    const schemaAt: SchemaAt = (path) => locate(form.schema, path, (at) => valueAt(form.values, at))[0];
    const { output, problems, retyped } = settle(form, schemaAt, sending);
    if (sending.document) noteTimes(output, sending.document);
    const changes = () => retyped.reduce((tree: unknown, path) => withChange(tree, output, path), form.changed());
    const isPatch = sending.isPatch && form.record && isPlainObject(output);
    return {
      output: isPatch ? requestOf(output, changes(), schemaAt, sending) : output,
      problems,
      changed: () => mapLeaves(changes(), (leaf, path) => withOffset(leaf, schemaAt(path))),
    };
  };
}
