import type { Fault } from '@formglot/schema';
import {
  addIssues,
  around,
  type Context,
  createIssue,
  descend,
  evaluate,
  gather,
  hasField,
  type Issue,
  isFields,
  type Node,
} from '@formglot/schema/internal.ts';
import { toJsonKey } from '../to-json-key.ts';
import { type Conjunction, each } from './conjunction.ts';
import type { Builder } from './create-builder.ts';
import { wrapper } from './steps.ts';

/** A keyword about a whole value, which no field stands for. The context is strict. */
export type Check = (value: unknown, context: Context, node: Node) => Issue[];

/** Runs checks once the value has been read: on what will be sent, or in strict mode on what was given. */
export function checked(wrapped: Node, checks: readonly Check[]): Node {
  if (!checks.length) return wrapped;
  return wrapper(wrapped, (node, input, context, previous) => {
    const outcome = around(node, input, evaluate(wrapped, input, context, previous?.parts?.[0]));
    if (outcome.faults) return outcome;
    const value = context.strict ? input : outcome.value;
    // What a run remembers of unions holds for one mode only.
    const onOutput = {
      strict: true,
      dropInactive: false,
      isOutput: true,
      run: { ...context.run, unions: undefined },
    };
    const strict = context.strict ? context : { ...context, ...onOutput };
    for (const check of checks) addIssues(outcome, check(value, strict, node));
    return outcome;
  });
}

export function holding(test: (value: unknown, context: Context) => boolean, fault: Fault): Check {
  return (value, context, node) => (test(value, context) ? [] : [createIssue(node, value, context, fault)]);
}

export function passes(schema: Node, value: unknown, context: Context): boolean {
  return !evaluate(schema, value, context).faults;
}

export function passing(schema: Node): Check {
  return (value, context) => gather(evaluate(schema, value, context));
}

/** A value's JSON key. One that is nested too deeply, or cyclic, ends the run as it would anywhere else. */
export function keyIn(value: unknown, context: Context): string {
  return toJsonKey(value, (depth) => descend({ ...context, depth: context.depth + depth - 1 }));
}

/** `not`, `if`, and what depends on a key. */
export function logicChecks(conjunction: Conjunction, { value: build }: Builder): Check[] {
  const negations = each(conjunction, 'not').map((source) => {
    const schema = build([source]);
    return holding((value, context) => !passes(schema, value, context), { code: 'not_allowed' });
  });
  const conditions = each(conjunction, 'condition').map((condition): Check => {
    const test = build([condition.test]);
    const [met, unmet] = [condition.met, condition.unmet].map((source) => source && passing(build([source])));
    return (value, context, node) => (passes(test, value, context) ? met : unmet)?.(value, context, node) ?? [];
  });
  const dependents = each(conjunction, 'dependents')
    .flat()
    .map(([key, source]): Check => {
      const check = passing(build([source]));
      return (value, context, node) => (isFields(value) && hasField(value, key) ? check(value, context, node) : []);
    });
  return [...negations, ...conditions, ...dependents];
}
