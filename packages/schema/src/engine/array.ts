import { descend, evaluate, stepOf } from './evaluate.ts';
import { refuseType } from './object.ts';
import { accept, addIssues, type Context, type Outcome, refuse } from './outcome.ts';
import { evaluateRows } from './rows.ts';
import { createIssue, type Node } from './valibot.ts';

/** Finds each row's outcome in the run before. After an edit it is at the same index; after a move, at another. */
function earlierRows(rows: readonly unknown[], before: readonly Outcome[]): (index: number) => Outcome | undefined {
  const isInPlace = (index: number) => before[index]?.input === rows[index];
  let displaced = rows.length === before.length ? 0 : 2;
  for (let index = 0; displaced < 2 && index < rows.length; index++) if (!isInPlace(index)) displaced++;
  if (displaced < 2) return (index) => before[index];
  const byInput = new Map(before.map((part) => [part.input, part]));
  return (index) => (isInPlace(index) ? before[index] : byInput.get(rows[index]));
}

export function refuseCount(node: Node, input: unknown, context: Context): Outcome {
  return refuse(node, input, context, { code: 'too_long', params: { max_length: context.limits.items } });
}

/** Arrays, and tuples of every kind. */
export function stepArray(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  if (!Array.isArray(input)) return refuseType(node, input, context, 'list_type');
  if (input.length > context.limits.items) return refuseCount(node, input, context);
  const { items = [], rest = node.item } = node;
  const outcome = accept(node, input, input);
  const earlier = context.isOnce || !previous?.parts ? undefined : earlierRows(input, previous.parts);
  const count = rest ? Math.max(input.length, items.length) : items.length;
  const step = count && !items.length ? stepOf(rest) : undefined;
  const evaluateAt = (index: number, inner: Context, before = earlier?.(index)) =>
    evaluate(items[index] ?? rest, input[index], inner, before, step);
  descend(context, previous);
  const values = evaluateRows(outcome, { count, evaluateAt }, context, previous);
  context.depth--;
  // The length of a list that was not read to its end can still be checked.
  if (values.length < count) outcome.value = input;
  else outcome.value = node.type === 'loose_tuple' ? values.concat(input.slice(count)) : values;
  if (node.type === 'strict_tuple' && input.length > count && !(context.abortEarly && outcome.faults)) {
    outcome.typed = false;
    addIssues(outcome, [createIssue(node, input, context, { code: 'too_long', params: { max_length: count } })]);
  }
  return outcome;
}
