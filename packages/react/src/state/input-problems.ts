// Problems that only the input knows of. The schema accepts the value, but the screen says something else.

import { type Path, type Problem, problem } from '@formglot/schema';
import { isBlank, keyOf, type Outcome } from '@formglot/schema/internal.ts';
import type { FieldSubscription } from './fields.ts';
import type { Values } from './values.ts';

const CHOOSER = 'select,[type=radio],[role=radio],[role=radiogroup],[role=combobox]';

/** Whether the schema got as far as the value at a path, and found no fault. It skips an optional group that is blank. */
function accepts(outcome: Outcome, path: Path): boolean {
  if (!path.length) return !outcome.faults;
  return !!outcome.parts?.some((part, index) => {
    const key = keyOf(outcome, index);
    return key === undefined ? accepts(part, path) : key === path[0] && accepts(part, path.slice(1));
  });
}

/** `booleans` are the fields that the schema would make `false` when they are blank. That is right only for a checkbox. */
export function inputProblems(outcome: Outcome, values: Values, booleans: Iterable<FieldSubscription>): Problem[] {
  const isUnanswered = ({ path, elements }: FieldSubscription) =>
    isBlank(values.peek(path)) &&
    elements().some((element) => element.matches(CHOOSER) || element.querySelector(CHOOSER));
  return [
    ...[...booleans].filter(isUnanswered).map(({ path }) => problem(path, 'missing')),
    ...values.unreadable().map((path) => problem(path, 'value_error')),
  ].filter(({ path }) => accepts(outcome, path));
}
