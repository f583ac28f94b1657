// valibot's schemas that let a value be absent, or forbid that.
import { evaluate, stepAwaiting } from './evaluate.ts';
import { accept, addIssues, around, type Context, inWireFormat, type Outcome, refuse } from './outcome.ts';
import { createIssue, type Node, produce } from './valibot.ts';

function isAbsent({ type }: Node, value: unknown): boolean {
  return value === null ? type.includes('null') : value === undefined && !type.endsWith('nullable');
}

/** Runs a schema on a default, which its author wrote in wire format. A single run reads a bare field's only once. */
export function evaluateDefault(schema: Node, value: unknown, context: Context, previous?: Outcome): Outcome {
  const { run, isOnce, strict } = context;
  const isKept = isOnce && !strict && schema.field && !schema.pipe && !schema['~step'] && typeof value === 'string';
  const known = isKept ? run.defaults?.get(schema) : undefined;
  if (known && known.input === value) return known;
  const outcome = evaluate(schema, value, inWireFormat(context), previous);
  if (isKept && !outcome.faults && !outcome.pending && typeof outcome.value !== 'object')
    run.defaults = (run.defaults ?? new WeakMap()).set(schema, outcome);
  return outcome;
}

/** `optional`, `nullable` and their like. */
export function stepAbsent(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  const hand = (value: unknown, how = evaluateDefault) =>
    around(node, input, how(node.wrapped, value, context, previous?.parts?.[0]));
  // In a form, a key that holds `undefined` is an input that was left empty.
  const isExact = node.type === 'exact_optional' && !(context.dropInactive && node.default !== undefined);
  if (isExact || !isAbsent(node, input)) return hand(input, evaluate);
  if (node.default === undefined) return accept(node, input, input);
  const next = (value: unknown) => (isAbsent(node, value) ? accept(node, input, value) : hand(value));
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
