// What a form sends for a converted schema: what the person meant, in the way that the document asks for.
import { type Path, type Problem, problem } from '@formglot/schema';
import {
  choicesOf,
  type FinishOutput,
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
import { allows, clearedValue, isPassword, type Sending } from './cleared-value.ts';
import { pairRows } from './pair-rows.ts';
import { requestOf, type SchemaAt, withChange } from './patch.ts';
import { isSkipped, mayLackOffset, meantAsWritten, withOffset } from './with-offset.ts';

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
  /** What another branch of a union has changed unseen: the text `"1"` is a number now, or a key has gone. */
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

  function settleRows(rows: unknown[], { now, stored }: Versions, path: Path): unknown {
    const before = pairRows(form, Object(now), stored?.value, path);
    return rows.map((output, index) => {
      const value = before(index, output);
      const versions = {
        output,
        now: valueAt(now, [index]),
        clean: undefined,
        stored: value === undefined ? value : { value },
      };
      return visit(versions, [...path, index]) ?? output;
    });
  }

  function visit(versions: Versions, path: Path): unknown {
    const { output, now, clean, stored } = versions;
    const found = schemaAt(path);
    if (!found) return output;
    const isParameter = path.length === 1 && sending.parameters?.includes(`${path[0]}`);
    // A password that was saved is not in the record, and an empty box then means to keep it.
    const had = isEmpty(clean) || isPassword(found) ? stored?.value : clean;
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
    if (isPlainObject(output) && kindOf(found) === 'union') {
      const isLost = (key: string) => !isEmpty(valueAt(had, [key])) && !Object.hasOwn(Object(now), key);
      retyped.push(...keysOf(had).flatMap((key) => (isLost(key) && schemaAt([...path, key]) ? [[...path, key]] : [])));
    }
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
    if (!(sending.isPatch && form.record && isPlainObject(output)))
      return {
        output,
        problems,
        changed: () => mapLeaves(changes(), (leaf, path) => withOffset(leaf, schemaAt(path))),
      };
    const [parameters, body] = requestOf(output, changes(), schemaAt, sending);
    const changedParameters = Object.entries(parameters).filter(([key]) => Object.hasOwn(Object(changes()), key));
    return {
      output: { ...parameters, ...body },
      problems,
      changed: () => ({ ...Object.fromEntries(changedParameters), ...body }),
    };
  };
}
