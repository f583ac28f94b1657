import type { Path } from '@formglot/schema';
import { idOf, isBlank, isPlainObject, keysOf, type SubmittedForm, valueAt } from '@formglot/schema/internal.ts';

/**
 * Gives a function from a row's index to what the record has for that row, wherever it stood. A row with an id is found
 * by that. Any other is paired with the row that is most like it. That is a guess, so nothing in it counts as cleared.
 */
export function pairRows(
  { isUnchanged }: SubmittedForm,
  rows: readonly unknown[],
  stored: unknown,
  path: Path,
): (index: number, output: unknown) => unknown {
  const all: unknown[] = Array.isArray(stored) ? stored : [];
  const byId = new Map(all.map((row) => [idOf(row), row]));
  const nameless = all.filter((row) => idOf(row) === undefined);
  return (index, output) => {
    const [row, at] = [rows[index], [...path, index]];
    if (idOf(row) !== undefined) return byId.get(idOf(row));
    const twin = [all[index], ...nameless].find((other) => other !== undefined && isUnchanged(row, other, at));
    if (twin !== undefined || !isPlainObject(row)) return twin;
    const isSameAt = (other: unknown, key: string) => isUnchanged(row[key], valueAt(other, [key]), [...at, key]);
    const likeness = (other: unknown) =>
      keysOf(other).filter((key) => !isBlank(row[key]) && isSameAt(other, key)).length;
    const [likest] = nameless.filter(likeness).sort((a, b) => likeness(b) - likeness(a));
    // A blank that would become its default still has to be told from one that was never filled in.
    const counts = ([key]: [string, unknown]) => isSameAt(likest, key) || valueAt(output, [key]) !== undefined;
    return likest && Object.fromEntries(Object.entries(likest).filter(counts));
  };
}
