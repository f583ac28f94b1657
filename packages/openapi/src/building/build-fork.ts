import {
  type Choice,
  defineStep,
  evaluate,
  type Node,
  type Outcome,
  refuse,
  type Step,
  stepUnion,
} from '@formglot/schema/internal.ts';
import type { Fork } from '../reading/source.ts';
import { buildChoice, listedBy } from './build-choice.ts';
import { buildDecimal } from './build-decimal.ts';
import { type Branch, branchesOf, buildVariant } from './build-variant.ts';
import { type Conjunction, each, typesOf } from './conjunction.ts';
import type { Builder } from './create-builder.ts';
import { byMode } from './steps.ts';

interface Option extends Branch {
  readonly node: Node;
}

/** What `stepOneOf` has made of each outcome of a union. Without it, each level of recursion would double the work. */
const oneOfOutcomes = new WeakMap<Outcome, Outcome>();

/** Typed text can fit several branches that its value would not, so only strict input must fit exactly one. */
const stepOneOf: Step = (node, input, context, previous) => {
  const outcome = stepUnion(node, input, context, previous);
  if (!context.strict || outcome.faults) return outcome;
  let result = oneOfOutcomes.get(outcome);
  if (!result) {
    // A union's memo holds the branches that it has tried, in order, if they were kept.
    const tried = (outcome.memo ?? []) as Outcome[];
    const fitting = node.options.filter((option, index) => !(tried[index] ?? evaluate(option, input, context)).faults);
    result = fitting.length > 1 ? refuse(node, input, context, { code: 'value_error' }) : outcome;
    oneOfOutcomes.set(outcome, result);
  }
  return result;
};

/** Branches that only list values are one choice. The title of a branch with one value is that value's label. */
function mergeChoices(options: readonly Option[], { isExclusive }: Fork, builder: Builder): Node | undefined {
  const counts = new Map<Choice, number>();
  const labels: [string, string][] = [];
  for (const { node, source } of options) {
    const listed = listedBy(node) ?? [];
    const { title } = builder.notesOf([source]);
    builder.spend(listed.length, source.pointer);
    if (title && listed.length === 1) labels.push([`${listed[0]}`, title]);
    for (const value of listed) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  const values = [...counts].filter(([, count]) => count === 1 || !isExclusive).map(([value]) => value);
  return buildChoice(values, labels.length ? Object.fromEntries(labels) : undefined);
}

/** pydantic writes a decimal as a number or a string of digits. */
function mergeDecimal(options: readonly Option[]): Node | undefined {
  const isSimple = (conjunction: Conjunction) =>
    !conjunction.forks.length && !(['values', 'not', 'condition'] as const).some((name) => each(conjunction, name)[0]);
  const ofType = (types: string) =>
    options.find(({ conjunction }) => `${typesOf(conjunction)}` === types && isSimple(conjunction))?.conjunction;
  const [number, text] = [ofType('integer,number'), ofType('string')];
  return options.length === 2 && number && text ? buildDecimal(text, number) : undefined;
}

/** Takes each branch of a fork together with the rest of the conjunction. `undefined` if none takes more than `null`. */
export function buildFork(conjunction: Conjunction, fork: Fork, builder: Builder): Node | undefined {
  const branches = branchesOf(conjunction, fork, builder);
  const variant = buildVariant(fork, branches, builder);
  if (variant) return variant;
  const options = branches.flatMap((branch) => {
    // Within a variant's branch, the tag must be found through this union too.
    const isTagged = each(branch.conjunction, 'settles').length > 0;
    const node = isTagged ? builder.buildAnew(branch.conjunction) : builder.build(branch.conjunction);
    return node ? [{ ...branch, node }] : [];
  });
  if (options.length < 2) return options[0]?.node;
  if (options.every(({ node }) => listedBy(node))) return mergeChoices(options, fork, builder);
  const union = defineStep<Node>(
    { type: 'union', reference: buildFork, options: options.map(({ node, source }) => builder.titled(node, source)) },
    fork.isExclusive ? stepOneOf : stepUnion,
  );
  const decimal = mergeDecimal(options);
  return decimal ? byMode(decimal, union) : union;
}
