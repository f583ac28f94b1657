// valibot's schemas that let a value be absent, or forbid that.
import { evaluate, stepAwaiting } from './evaluate.ts';
import { accept, addIssues, around, type Context, inWireFormat, type Outcome, refuse } from './outcome.ts';
import { createIssue, type Node, produce } from './valibot.ts';

function isAbsent({ type }: Node, value: unknown): boolean {
  return value === null ? type.includes('null') : value === undefined && !type.endsWith('nullable');
}

/** `optional`, `nullable` and their like. */
export function stepAbsent(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  const hand = (value: unknown, to = context) =>
    around(node, input, evaluate(node.wrapped, value, to, previous?.parts?.[0]));
  // In a form, a key that holds `undefined` is an input that was left empty.
  const isExact = node.type === 'exact_optional' && !(context.dropInactive && node.default !== undefined);
  if (isExact || !isAbsent(node, input)) return hand(input);
  if (node.default === undefined) return accept(node, input, input);
  // The author wrote the default, so it is in wire format.
  const next = (value: unknown) =>
    isAbsent(node, value) ? accept(node, input, value) : hand(value, inWireFormat(context));
  return stepAwaiting(node, input, context, previous, () => produce(node.default, { value: input }, context), next);
}

/** `nonOptional`, which `v.required` uses, and its like. */
export function stepPresent(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  const missing = { code: 'missing' };
  if (isAbsent(node, input)) return refuse(node, input, context, missing);
  const outcome = around(node, input, evaluate(node.wrapped, input, context, previous?.parts?.[0]));
  if (!outcome.pending && isAbsent(node, outcome.value)) {
    outcome.typed = false;
    addIssues(outcome, [createIssue(node, input, context, missing)]);
  }
  return outcome;
}
