import { type Path, type Problem, problem } from '@formglot/schema';
import {
  choicesOf,
  type Inspection,
  isBlank,
  isPlainObject,
  isSame,
  keysOf,
  kindOf,
  type SubmittedForm,
  valueAt,
} from '@formglot/schema/internal.ts';
import { allows, clearedValue, isPassword } from './cleared-value.ts';
import { pairRows } from './pair-rows.ts';
import type { SchemaAt, Sending } from './sending.ts';
import { isSkipped, withOffset } from './with-offset.ts';

/** One value in its four states. */
interface Versions {
  readonly output: unknown;
  /** The input that gave `output`. */
  readonly now: unknown;
  /** The input before the edits that are being sent. */
  readonly clean: unknown;
  /** In the record. Below a group that the record lacks, there is nothing to compare with. */
  readonly stored: { readonly value: unknown } | undefined;
}

interface Reconciled {
  readonly output: unknown;
  readonly problems: Problem[];
  /** Changes that come from another branch of a union, and not from typing: `"1"` is now `1`, or a key has gone. */
  readonly retyped: Path[];
}

const isEmpty = (value: unknown): boolean =>
  Array.isArray(value) ? !value.length : isPlainObject(value) ? Object.values(value).every(isEmpty) : isBlank(value);

/** Whether the record has a text, a number or a boolean, and the form gives something in its place. */
function areComparable(stored: unknown, output: unknown): boolean {
  return typeof stored !== 'object' && !isBlank(stored) && output !== undefined;
}

/** Whether an untouched field sends what the record has, and not what its schema has made of that. */
function keepsStored(stored: unknown, output: unknown, found: Inspection): boolean {
  // A default that the record does not have is the server's to fill in.
  if (stored === undefined) return !!found.isOptional;
  if (isEmpty(stored) && allows(found, stored)) return true;
  return areComparable(stored, output) && (typeof stored === typeof output || kindOf(found) === 'decimal');
}

/** The keys that had a value, and that the input no longer has. */
function lostKeys(had: unknown, now: unknown): string[] {
  return keysOf(had).filter((key) => !isEmpty(valueAt(had, [key])) && !Object.hasOwn(Object(now), key));
}

/** The output with each untouched value as the record has it, and each cleared one as such. */
export function reconcile(form: SubmittedForm, schemaAt: SchemaAt, sending: Sending): Reconciled {
  const problems: Problem[] = [];
  const retyped: Path[] = [];

  function visitKeys({ output: given, now, clean, stored }: Versions, path: Path): unknown {
    // The schema trims the keys of a map, so those that the record has with spaces get them back.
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

  function visitRows(rows: unknown[], { now, stored }: Versions, path: Path): unknown {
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

  function clear(had: unknown, output: unknown, found: Inspection, path: Path): unknown {
    const cleared = clearedValue(found, had, sending);
    if (cleared !== undefined) return cleared;
    // Nothing can say "empty" here. A default is sent if there is one; left out of a PATCH, the old value would stay.
    if (output === undefined && sending.isPatch) problems.push(problem(path, 'missing'));
    return output;
  }

  /** Whether the server may have the same value in another type. A save says more than the record, which may be old. */
  function isRetyped({ output, now, stored }: Versions, found: Inspection, path: Path): boolean {
    if (typeof output === 'object') return false;
    const isSpelledAlike = (other: unknown) =>
      areComparable(other, output) && (`${other}` === `${output}` || form.isUnchanged(now, other, path));
    const last = [valueAt(form.saved, path), stored?.value].find(isSpelledAlike);
    const doubtful = form.unconfirmed.map((sent) => valueAt(sent, path)).filter(isSpelledAlike);
    const hasOtherType = (other: unknown) => other !== undefined && typeof other !== typeof output;
    return [last, ...doubtful].some((other) => hasOtherType(other) && allows(found, other));
  }

  function visit(versions: Versions, path: Path): unknown {
    const { output, now, clean, stored } = versions;
    const found = schemaAt(path);
    if (!found) return output;
    const isUnion = kindOf(found) === 'union';
    const isParameter = path.length === 1 && sending.parameters?.includes(`${path[0]}`);
    // A password that was saved is not in the record, and an empty box then means to keep it.
    const had = isEmpty(clean) || isPassword(found) ? stored?.value : clean;
    const isEmptied = isEmpty(now) && !isEmpty(had);

    if (isUnion && !isParameter && isRetyped(versions, found, path)) retyped.push(path);
    const isUntouched = stored && !isParameter && !isEmptied && form.isUnchanged(now, stored.value, path);
    if (isUntouched && keepsStored(stored.value, output, found)) return stored.value;

    // A parameter or a whole body that is emptied needs no value that says so.
    const mustClear = isEmptied && !isParameter && `${path}` !== sending.bodyKey;
    if (mustClear && sending.isText && (output === null || isSame(output, []))) return '';

    if (Array.isArray(output)) return visitRows(output, versions, path);
    if (isPlainObject(output)) {
      if (isUnion)
        retyped.push(
          ...lostKeys(had, now)
            .map((key) => [...path, key])
            .filter(schemaAt),
        );
      return visitKeys(versions, path);
    }

    // Nobody could have chosen to clear a value that its select cannot show.
    if (mustClear && had === stored?.value && choicesOf(found.core)?.every((choice) => choice !== had)) return had;
    if (isSkipped(output, found))
      problems.push(problem(path, { code: 'datetime_parsing', params: { reason: 'nonexistent' } }));
    return mustClear && output !== null ? clear(had, output, found, path) : withOffset(output, found);
  }

  const { output, values: now, clean, record } = form;
  const versions = { output, now, clean, stored: record ? { value: record } : undefined };
  return { output: isPlainObject(output) ? visitKeys(versions, []) : output, problems, retyped };
}
