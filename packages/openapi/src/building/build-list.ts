import * as f from '@formglot/schema';
import {
  type Context,
  defineStep,
  descend,
  isBlank,
  type Node,
  type Step,
  stepArray,
  toNode,
} from '@formglot/schema/internal.ts';
import * as v from 'valibot';
import { fileOptions } from './build-text.ts';
import { type Check, checked, holding, keyIn, passes } from './checks.ts';
import { type Conjunction, each, isVoid, tightest } from './conjunction.ts';
import type { Builder } from './create-builder.ts';
import { asSchema, piped } from './steps.ts';

/** Unlike valibot's, this tuple may end early: after `least` items, and before any blanks that a form leaves. */
function tuple(type: string, items: readonly Node[], rest: Node | undefined, least: number): Node {
  const step: Step = (node, input, context, previous) => {
    const given = Array.isArray(input) ? input : [];
    let { length } = given;
    while (!context.strict && length > least && given[length - 1] !== null && isBlank(given[length - 1])) length--;
    const cut = { ...node, items: items.slice(0, Math.max(length, least)) };
    const outcome = stepArray(cut, length < given.length ? given.slice(0, length) : input, context, previous);
    return Object.assign(outcome, { node, input });
  };
  const described = items.map((item, index) => (index < least ? item : f.optional(asSchema(item))));
  return defineStep({ type, reference: tuple, items: described, rest }, step);
}

function buildItems(conjunction: Conjunction, builder: Builder): Node {
  const rest = each(conjunction, 'items');
  const length = each(conjunction, 'prefixItems').reduce((most, prefix) => Math.max(most, prefix.length), 0);
  const ofRest = builder.conjoin(rest);
  if (!length) {
    const file = fileOptions(ofRest, builder);
    return toNode(file ? f.file({ ...file, multiple: true }) : f.list(asSchema(builder.item(rest))));
  }
  const most = tightest(conjunction, 'maxItems') ?? Infinity;
  const items = Array.from({ length: Math.min(length, most) }, (_, index) =>
    builder.item(conjunction.parts.flatMap(({ rules }) => rules.prefixItems?.[index] ?? rules.items ?? [])),
  );
  const least = tightest(conjunction, 'minItems') ?? 0;
  if (most <= length || (isVoid(ofRest) && !rest.every(builder.takesNull)))
    return tuple('strict_tuple', items, undefined, least);
  return rest.length
    ? tuple('tuple_with_rest', items, builder.item(rest), least)
    : tuple('loose_tuple', items, undefined, least);
}

function isUnique(value: unknown, context: Context): boolean {
  const items: unknown[] = Array.isArray(value) ? value : [];
  return new Set(items.map((item) => (item instanceof Blob ? item : keyIn(item, context)))).size === items.length;
}

function containsChecks({ parts }: Conjunction, builder: Builder): Check[] {
  return parts.flatMap(({ rules: { contains, minContains = 1, maxContains = Infinity } }) => {
    if (!contains) return [];
    const schema = builder.value([contains]);
    return holding((value, context) => {
      const inner = { ...context };
      descend(inner);
      const { length } = Array.isArray(value) ? value.filter((item) => passes(schema, item, inner)) : [];
      return length >= minContains && length <= maxContains;
    }, {});
  });
}

export function buildList(conjunction: Conjunction, builder: Builder): Node {
  const items = buildItems(conjunction, builder);
  const min = tightest(conjunction, 'minItems');
  const max = tightest(conjunction, 'maxItems');
  const counts = [min && v.minLength(min), max !== undefined && items.type !== 'strict_tuple' && v.maxLength(max)];
  const unique = each(conjunction, 'uniqueItems').length ? [holding(isUnique, { code: 'unique_items' })] : [];
  return checked(piped(items, counts), [...unique, ...containsChecks(conjunction, builder)]);
}
