import { countValues, descend, evaluate } from './evaluate.ts';
import { refuseType } from './object.ts';
import { accept, addIssues, addPart, type Context, type Outcome, refuse } from './outcome.ts';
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

/** Arrays, and tuples of every kind. */
export function stepArray(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  if (!Array.isArray(input)) return refuseType(node, input, context, 'list_type');
  const { items = [], rest = node.item } = node;
  if (input.length > context.limits.items) {
    return refuse(node, input, context, { code: 'too_long', params: { max_length: context.limits.items } });
  }
  const value: unknown[] = [];
  const outcome = accept(node, input, value);
  const earlier = previous?.parts && earlierRows(input, previous.parts);
  const length = rest ? Math.max(input.length, items.length) : items.length;
  outcome.keys = 'index';
  descend(context);
  countValues(context, length);
  for (let index = 0; index < length; index++) {
    const part = evaluate(items[index] ?? rest, input[index], context, earlier?.(index));
    addPart(outcome, part);
    value.push(part.value);
  }
  context.depth--;
  if (node.type === 'loose_tuple') outcome.value = value.concat(input.slice(length));
  if (node.type === 'strict_tuple' && input.length > length) {
    outcome.typed = false;
    addIssues(outcome, [createIssue(node, input, context, { code: 'too_long', params: { max_length: length } })]);
  }
  return outcome;
}
