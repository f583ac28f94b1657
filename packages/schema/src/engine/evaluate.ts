// Containers are walked here and not by valibot, whose walk stops at the first unknown key, loses `constructor`, keeps
// no result between runs, and reports a union as one issue. Leaves and actions are still run by valibot.
import { excessOf } from '../excess-of.ts';
import { FormglotError } from '../formglot-error.ts';
import { isSame } from '../is-same.ts';
import { DEFAULT_LIMITS } from '../limits.ts';
import { stepArray } from './array.ts';
import { stepObject } from './object.ts';
import { accept, around, type Context, gather, type Outcome, refuse, type Step, type Task, walk } from './outcome.ts';
import { stepPipe } from './pipe.ts';
import { stepIntersect, stepUnion, stepVariant } from './union.ts';
import { assertSchema, type Config, createSchema, type Dataset, isWrapped, type Node, produce } from './valibot.ts';

const steps = new WeakMap<Node, Step>();

function chooseStep(node: Node): Step {
  assertSchema(node);
  if (node.pipe) return isWrapped(node) ? stepOpaque : stepPipe;
  if (node['~step']) return node['~run'] === runInValibot ? node['~step'] : stepOpaque;
  // Built here and not at the top of the module, since the steps and `evaluate` import each other.
  const table: [RegExp, Step][] = [
    [/^((loose_|strict_)?object(_with_rest)?|record)$/, stepObject],
    [/^((loose_|strict_)?tuple(_with_rest)?|array)$/, stepArray],
    [/^(optional|exact_optional|undefinedable|nullable|nullish)$/, stepAbsent],
    [/^union$/, stepUnion],
    [/^variant$/, stepVariant],
    [/^intersect$/, stepIntersect],
    [/^lazy$/, stepLazy],
    [/^(set|map)$/, stepOpaque],
  ];
  const step = table.find(([types]) => types.test(node.type))?.[1];
  return step ? (isWrapped(node) ? stepOpaque : step) : stepLeaf;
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
  if (before && !before.pending && !context.fresh && Object.is(before.input, input)) return before;
  return (step ?? stepOf(node))(node, input, context, before);
}

/** Ends a whole run, with this code. Refusing one value would not do: a cycle with two branches would never finish. */
class PastLimit extends Error {}

/** Counts one more object or list, one level down. */
export function descend(context: Context): void {
  if (++context.depth > context.limits.depth) throw new PastLimit('recursion_loop');
  if (++context.run.groups > context.limits.groups) throw new PastLimit('payload_too_large');
}

/** Counts the items of a list, or the keys of a record. */
export function countValues({ run, limits }: Context, count: number): void {
  run.values += count;
  if (run.values > limits.values) throw new PastLimit('payload_too_large');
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

/** `evaluateRoot` for a caller that cannot wait. */
export function evaluateNow(node: Node, input: unknown, context: Context): Outcome {
  const outcome = evaluateRoot(node, input, context);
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
  const task: Task = {
    input,
    action,
    start: async (signal) => {
      const result = await work({ ...context, signal: signal ?? context.signal });
      if (!signal?.aborted) Object.assign(task, { result, done: true });
    },
  };
  return task;
}

/** Marks an outcome as waiting for a task. */
export function suspend(outcome: Outcome, task: Task): Outcome {
  outcome.task = task;
  outcome.pending++;
  return outcome;
}

/** Evaluates again and again, until no task is left. */
export async function settle(node: Node, input: unknown, context: Context): Promise<Outcome> {
  let outcome = evaluateRoot(node, input, context);
  while (outcome.pending) {
    const running: Promise<void>[] = [];
    walk(
      outcome,
      (part) => part.pending,
      ({ task }) => task && running.push(task.start()),
    );
    await Promise.all(running);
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
): Outcome {
  if (!node.async) return next(work(context));
  // The memo of a node that goes through here is its task.
  const task = taskFor(input, context, previous?.memo as Task | undefined, work);
  const outcome = task.done ? next(task.result) : suspend({ ...accept(node, input, input), typed: false }, task);
  outcome.memo = task;
  return outcome;
}

function takeOver(outcome: Outcome, { value, typed, issues }: Dataset): Outcome {
  outcome.value = value;
  outcome.typed = !!typed;
  outcome.issues = issues;
  outcome.faults = issues?.length ?? 0;
  if (value !== outcome.input && outcome.node.field) outcome.coerced = typeof value === typeof outcome.input ? 1 : 2;
  return outcome;
}

export function stepLeaf(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  const outcome = accept(node, input, input);
  // An outcome has all that a dataset has, which saves an object for each value.
  if (!node.async) return takeOver(outcome, node['~run'](outcome, context));
  const work = (config: Config) => node['~run']({ value: input }, config);
  // What comes back is the result of `work`, awaited.
  return stepAwaiting(node, input, context, previous, work, (dataset) => takeOver(outcome, dataset as Dataset));
}

/** A schema whose parts valibot walks, which it does with no limits. */
function stepOpaque(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  const excess = excessOf(input, context.limits);
  return excess ? refuse(node, input, context, excess) : stepLeaf(node, input, context, previous);
}

function stepLazy(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  // A getter gives a schema, which `stepOf` asserts.
  const next = (inner: unknown) => around(node, input, evaluate(inner as Node, input, context, previous?.parts?.[0]));
  // A getter may build a new schema each time. While that one has tasks open, it is the one to finish.
  const open = previous?.pending && !node.async && Object.is(previous.input, input) ? previous.parts?.[0] : undefined;
  return stepAwaiting(node, input, context, previous, () => open?.node ?? node.getter(input), next);
}

function stepAbsent(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  const { type } = node;
  const hand = (value: unknown, to = context) =>
    around(node, input, evaluate(node.wrapped, value, to, previous?.parts?.[0]));
  const isAbsent = (value: unknown) =>
    value === null ? type.startsWith('null') : value === undefined && type !== 'nullable';
  if (!isAbsent(input) || (type === 'exact_optional' && node.default === undefined)) return hand(input);
  if (node.default === undefined) return accept(node, input, input);
  // The author wrote the default, so it is in wire format.
  const next = (value: unknown) =>
    isAbsent(value) ? accept(node, input, value) : hand(value, { ...context, lang: undefined });
  return stepAwaiting(node, input, context, previous, () => produce(node.default, { value: input }, context), next);
}

function toDataset(outcome: Outcome): Dataset {
  return { value: outcome.value, typed: outcome.typed, issues: outcome.faults ? gather(outcome) : undefined };
}

function runInValibot(this: Node, { value }: Dataset, config: Config): Dataset | Promise<Dataset> {
  const context = { limits: DEFAULT_LIMITS, depth: 0, run: { groups: 0, values: 0 }, ...config };
  return this.async ? settle(this, value, context).then(toDataset) : toDataset(evaluateNow(this, value, context));
}

/** Makes a valibot schema from a step, for schemas of ours that hold other schemas. */
export function defineStep<TSchema>(parts: object, step: Step): TSchema {
  return createSchema({ ...parts, '~step': step, '~run': runInValibot });
}
