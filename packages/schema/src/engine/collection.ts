import { refuseCount } from './array.ts';
import { descend, evaluate } from './evaluate.ts';
import { refuseType } from './object.ts';
import { accept, type Context, type Outcome } from './outcome.ts';
import { evaluateRows, pairOf, type Rows, rowsUnderWay } from './rows.ts';
import { type Node, toNode } from './valibot.ts';

function rowsOf(node: Node, input: Set<unknown> | Map<unknown, unknown>, earlier: readonly Outcome[] = []): Rows {
  const entries = [...input.entries()];
  const evaluateAt = (index: number, context: Context, before = earlier[index]) => {
    const [key, value] = entries[index] ?? [];
    if (node.type === 'set') return evaluate(node.value, value, context, before);
    const [keyBefore, valueBefore] = before?.parts ?? [];
    return pairOf(
      evaluate(toNode(node.key), key, context, keyBefore),
      evaluate(node.value, value, context, valueBefore),
    );
  };
  const keyAt = (index: number) => {
    const [key] = entries[index] ?? [];
    return node.type === 'map' && (typeof key === 'string' || typeof key === 'number') ? key : index;
  };
  return { count: entries.length, keyAt, evaluateAt };
}

/** Sets and maps. A problem is at a map's key where that is a text or a number, else at the entry's position. */
export function stepCollection(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  const isSet = node.type === 'set';
  if (!(input instanceof Set && isSet) && !(input instanceof Map && !isSet)) {
    return refuseType(node, input, context, isSet ? 'list_type' : 'dict_type');
  }
  if (input.size > context.limits.items) return refuseCount(node, input, context);
  const outcome = accept(node, input, input);
  const rows = rowsUnderWay(context, previous) ?? rowsOf(node, input, previous?.parts);
  descend(context, previous);
  const values = evaluateRows(outcome, rows, context, previous);
  context.depth--;
  // The value of each of a map's rows is a pair.
  if (!outcome.isCut) outcome.value = isSet ? new Set(values) : new Map(values as [unknown, unknown][]);
  return outcome;
}
