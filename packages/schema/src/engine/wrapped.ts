import { excessOf } from '../excess-of.ts';
import { disguisedLang, withStockMessages } from './config-for.ts';
import { evaluate, stepAwaiting, stepLeaf } from './evaluate.ts';
import { langOf, ownConfig } from './language.ts';
import { accept, around, gather, type Outcome, refuse, type Step } from './outcome.ts';
import type { Dataset, Node } from './valibot.ts';
import { isFallback, partsOf, runOnFailure, type Wrapping } from './wrappers.ts';

/** Runs `inner`, and does around it what the wrappers of `original` would have done. */
export function stepWrapped(original: Node, { settings, mayFallBack, cache }: Wrapping, inner: Node): Step {
  return (node, input, context, previous) => {
    // Outcomes are kept apart from valibot's own results, which have a real language in their key.
    const key = cache?.key(input, { lang: `outcome ${disguisedLang(context)}` }) ?? '';
    const cached = cache?.get(key);
    if (cached) return around(node, input, cached);

    // Only this step writes its memo: the outcome of the value, then that of the fallback.
    const [before, replacedBefore] = (previous?.memo ?? []) as Outcome[];
    const tried = evaluate(inner, input, ownConfig({ ...context, ...settings }), before);
    if (!(tried.faults || tried.pending || tried.forgiven)) cache?.set(key, tried);
    const fallBack = () =>
      runOnFailure(original, { value: tried.value, issues: withStockMessages(gather(tried)) }, langOf(context));
    const replace = (result: unknown) =>
      // What comes back is the result of `fallBack`, awaited.
      isFallback(result as Dataset)
        ? { ...accept(node, input, Object(result).value), field: tried.field }
        : around(node, input, tried);
    const replaced =
      tried.faults && mayFallBack ? stepAwaiting(node, input, context, replacedBefore, fallBack, replace) : undefined;
    const outcome = around(node, input, replaced ?? tried);
    if (outcome.pending || !context.isOnce) outcome.memo = [tried, replaced];
    return outcome;
  };
}

function holdsOurs(root: Node): boolean {
  // A set's loop also visits what is added on the way. A lazy schema can make new parts without end.
  const reached = new Set([root]);
  for (const node of reached) {
    if (node.field || node['~step']) return true;
    if (reached.size < 1000) for (const part of partsOf(node)) reached.add(part);
  }
  return false;
}

let hasWarned = false;

/** Leaves a schema to valibot, whose walk has no limits, and compares a decimal as text. */
export function stepInValibot(unknown: Node): Step {
  if (!hasWarned && holdsOurs(unknown)) {
    hasWarned = true;
    console.warn(
      `formglot: valibot runs this ${unknown.type} itself, so actions on its fields compare plain text. ` +
        "It is inside a wrapper that is not valibot's, or v.pick, v.omit, v.partial or v.required was put around a wrapper.",
    );
  }
  return (node, input, context, previous) => {
    const excess = excessOf(input, context.limits);
    if (excess) return refuse(node, input, context, excess);
    // Any part may have a global message.
    const lang = context.skipsGlobalMessages ? disguisedLang(context) : context.lang;
    return stepLeaf(node, input, { ...context, lang }, previous);
  };
}
