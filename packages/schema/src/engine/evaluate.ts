// Containers are walked here and not by valibot, whose walk stops at the first unknown key, loses `constructor`, keeps
// no result between runs, and reports a union as one issue. Leaves and actions are still run by valibot.

import { FormglotError } from '../formglot-error.ts';
import { isSame } from '../is-same.ts';
import { DEFAULT_LIMITS } from '../limits.ts';
import { withChoices } from '../to-fault.ts';
import { stepAbsent, stepPresent } from './absent.ts';
import { stepArray } from './array.ts';
import { stepCollection } from './collection.ts';
import { configFor } from './config-for.ts';
import { ownConfig } from './language.ts';
import { stepObject } from './object.ts';
import {
  accept,
  addIssues,
  around,
  type Context,
  createRun,
  gather,
  type Outcome,
  refuse,
  type Step,
  type Task,
} from './outcome.ts';
import { stepPipe } from './pipe.ts';
import { stepIntersect, stepUnion, stepVariant } from './union.ts';
import { assertSchema, type Config, createSchema, type Dataset, type Node, run, runOf } from './valibot.ts';
import { stepInValibot, stepWrapped } from './wrapped.ts';
import { type Wrapping, wrappingOf } from './wrappers.ts';

const steps = new WeakMap<Node, Step>();

/** The step for what a schema is made of, whatever wrappers it has. A leaf has none: valibot runs it. */
function stepInside(node: Node): Step | undefined {
  if (node.pipe) return stepPipe;
  if (node['~step'] || node.field) return node['~step'];
  // Built here and not at the top of the module, since the steps and `evaluate` import each other.
  const table: [RegExp, Step][] = [
    [/^((loose_|strict_)?object(_with_rest)?|record)$/, stepObject],
    [/^((loose_|strict_)?tuple(_with_rest)?|array)$/, stepArray],
    [/^(optional|exact_optional|undefinedable|nullable|nullish)$/, stepAbsent],
    [/^non_(optional|nullable|nullish)$/, stepPresent],
    [/^union$/, stepUnion],
    [/^variant$/, stepVariant],
    [/^intersect$/, stepIntersect],
    [/^lazy$/, stepLazy],
    [/^(set|map)$/, stepCollection],
  ];
  return table.find(([types]) => types.test(node.type))?.[1];
}

/** The wrappers around a schema that has parts. A leaf's need no looking into, since valibot runs them with it. */
export function wrappersOf(node: Node): Wrapping | 'none' | 'unknown' {
  return runOf(node) === runInValibot || !stepInside(node) ? 'none' : wrappingOf(node);
}

/** A copy of a schema that has parts, which runs as if it had no wrappers. */
export function withoutWrappers(node: Node): Node {
  const { fallback: _, cache: __, ...parts } = node;
  const [first] = node.pipe ?? [];
  // A pipe has these from its first schema, and not from a wrapper.
  const inherited = first?.fallback === undefined ? {} : { fallback: first.fallback };
  return createSchema({ ...parts, ...inherited, run: runInValibot });
}

function chooseStep(node: Node): Step {
  const wrappers = wrappersOf(assertSchema(node));
  if (wrappers === 'none') return stepInside(node) ?? stepLeaf;
  return wrappers === 'unknown' ? stepInValibot(node) : stepWrapped(node, wrappers, withoutWrappers(node));
}

export function stepOf(node: Node): Step {
  const known = steps.get(node);
  if (known) return known;
  const step = chooseStep(node);
  steps.set(node, step);
  return step;
}

/** Runs a schema, sharing with `previous` whatever has not changed. Async work is left in the outcome as tasks. */
export function evaluate(node: Node, input: unknown, context: Context, previous?: Outcome, step?: Step): Outcome {
  const before = previous?.node === node ? previous : undefined;
  // The rounds of a single run all have the same input, though a default or a list may be built anew for each.
  if (before && !before.pending && !context.fresh && (context.isOnce || Object.is(before.input, input))) return before;
  return (step ?? stepOf(node))(node, input, context, before);
}

/** Ends a whole run, with this code. Refusing one value would not do: a cycle with two branches would never finish. */
class PastLimit extends Error {}

/** Goes one level down into an object or a list. A single run counts it in its first round only. */
export function descend(context: Context, previous?: Outcome): void {
  if (++context.depth > context.limits.depth) throw new PastLimit('recursion_loop');
  if (!(context.isOnce && previous) && ++context.run.groups > context.limits.groups)
    throw new PastLimit('payload_too_large');
}

/** What each of these counts against `limits.values`, where a field counts one. */
const COST = { task: 4, remote: 12, newSchema: 12 };

/** Counts work: the fields of an object, the rows of a list, the branches of a union. */
export function countValues({ run, limits }: Context, count: number): void {
  run.values += count;
  if (run.values > limits.values) throw new PastLimit('payload_too_large');
}

/** Whether a container should read no further. It has a fault then, so its verdict stands. */
export function mustStop({ faults }: Outcome, { abortEarly, isOnce, run, limits }: Context): boolean {
  return faults > 0 && (!!abortEarly || (!!isOnce && run.faults + faults > limits.problems));
}

/** `evaluate` for the root of a run. */
export function evaluateRoot(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  const { depth } = context;
  try {
    return evaluate(node, input, context, previous);
  } catch (error) {
    if (!(error instanceof PastLimit) || depth) throw error;
    context.depth = depth;
    return refuse(node, input, context, { code: error.message });
  }
}

/** A single run, for a caller that cannot wait. */
export function evaluateNow(node: Node, input: unknown, context: Context): Outcome {
  const outcome = evaluateRoot(node, input, { ...context, isOnce: true });
  if (outcome.pending || node.async) throw new FormglotError('async_schema', 'This schema is async: use validateAsync');
  return outcome;
}

/** The task for this input: the one from the run before if that still holds, else a new one. */
export function taskFor(
  input: unknown,
  context: Context,
  before: Task | undefined,
  work: (config: Config) => unknown,
  action?: Node,
): Task {
  if (before && !(before.retry && context.fresh) && isSame(before.input, input)) return before;
  countValues(context, action?.type === 'remote' ? COST.remote : COST.task);
  const task: Task = {
    input,
    action,
    done: false,
    retry: false,
    result: undefined,
    start: async (signal) => {
      const result = await work(signal ? { ...context, signal } : context);
      if (signal?.aborted) return;
      task.result = result;
      task.done = true;
    },
  };
  return task;
}

/** Marks an outcome as waiting for a task. */
export function suspend(outcome: Outcome, task: Task, { run }: Context): Outcome {
  run.waiting++;
  outcome.task = task;
  outcome.pending++;
  return outcome;
}

/** A single run, in as many rounds as it takes until no task is left. */
export async function settle(node: Node, input: unknown, given: Context): Promise<Outcome> {
  const context = { ...given, isOnce: true };
  let outcome = evaluateRoot(node, input, context);
  while (outcome.pending) {
    const running: Promise<void>[] = [];
    const startAll = ({ task, parts = [] }: Outcome) => {
      for (const part of parts) if (part.pending) startAll(part);
      if (task) running.push(task.start());
    };
    startAll(outcome);
    await Promise.all(running);
    context.run.waiting = 0;
    outcome = evaluateRoot(node, input, context, outcome);
  }
  return outcome;
}

/** A step's way to a value that may be a promise: `next` gets it at once, or in the run after it has come. */
export function stepAwaiting(
  node: Node,
  input: unknown,
  context: Context,
  previous: Outcome | undefined,
  work: (config: Config) => unknown,
  next: (result: unknown) => Outcome,
  isAsync: boolean = node.async,
): Outcome {
  if (!isAsync) return next(work(context));
  // The memo of a node that goes through here is its task.
  const task = taskFor(input, context, previous?.memo as Task | undefined, work);
  const outcome = task.done
    ? next(task.result)
    : suspend({ ...accept(node, input, input), typed: false }, task, context);
  outcome.memo = task;
  return outcome;
}

/** What a field's conversion costs a union's branch. */
export function costOfReading(input: unknown, value: unknown): number {
  if (value === input) return 0;
  return typeof value === typeof input ? 1 : 2;
}

function takeOver(outcome: Outcome, { value, typed, issues }: Dataset): Outcome {
  const { field } = outcome.node;
  outcome.value = value;
  outcome.typed = !!typed;
  if (issues) addIssues(outcome, withChoices(issues, outcome.node));
  if (!field) return outcome;
  outcome.field = field;
  outcome.wasRead = !!field.spelling;
  outcome.coerced = costOfReading(outcome.input, value);
  return outcome;
}

export function stepLeaf(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  if (!node.async) return takeOver(accept(node, input, input), runAlone(node, { value: input }, context));
  const work = (config: Config) => runAlone(node, { value: input }, config);
  // What comes back is the result of `work`, awaited.
  const next = (dataset: unknown) => takeOver(accept(node, input, input), dataset as Dataset);
  return stepAwaiting(node, input, context, previous, work, next);
}

/** Runs a leaf or an action. */
export function runAlone(node: Node, dataset: Dataset, config: Config): Dataset {
  return run(node, dataset, configFor(node, config));
}

function stepLazy(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  // A getter gives a schema, which `stepOf` asserts.
  const next = (inner: unknown) => {
    if (!steps.has(inner as Node)) countValues(context, COST.newSchema);
    return around(node, input, evaluate(inner as Node, input, context, previous?.parts?.[0]));
  };
  // A getter may build a new schema each time. While that one has tasks open, it is the one to finish.
  const isOpen = previous?.pending && !node.async && (context.isOnce || Object.is(previous.input, input));
  const open = isOpen ? previous.parts?.[0] : undefined;
  return stepAwaiting(node, input, context, previous, () => open?.node ?? node.getter(input), next);
}

function toDataset(outcome: Outcome): Dataset {
  const { value, typed, wasRead, faults } = outcome;
  return { value, typed, wasRead, issues: faults ? gather(outcome) : undefined };
}

function runInValibot(this: Node, dataset: Dataset, config: Config): Dataset | Promise<Dataset> {
  const own = { limits: DEFAULT_LIMITS, depth: 0, run: createRun() };
  const context = { ...own, ...ownConfig(config, dataset) };
  const { value } = dataset;
  return this.async ? settle(this, value, context).then(toDataset) : toDataset(evaluateNow(this, value, context));
}

/** Makes a valibot schema from a step, for schemas of ours that hold other schemas. */
export function defineStep<TSchema>(parts: object, step: Step): TSchema {
  return createSchema({ ...parts, '~step': step, run: runInValibot });
}
