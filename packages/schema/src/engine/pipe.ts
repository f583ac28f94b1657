import { valueAt } from '../path.ts';
import { failAction } from './config-for.ts';
import { evaluate, runAlone, stepLeaf, stepOf, suspend, taskFor } from './evaluate.ts';
import {
  addIssues,
  addPart,
  around,
  asTyped,
  type Context,
  gather,
  inWireFormat,
  isValidAt,
  type Outcome,
  type Step,
  type Task,
} from './outcome.ts';
import { runSegmentAction } from './segment-actions.ts';
import { type Config, type Dataset, type Issue, type Node, run } from './valibot.ts';

interface RuleRun {
  readonly read: readonly unknown[];
  readonly issues: Issue[] | undefined;
}
interface Transformed {
  readonly input: unknown;
  readonly result: Dataset;
}
/** By position in the pipe: the last run of a rule or a transformation, or an async action's task. */
type Memo = (RuleRun | Transformed | Task | undefined)[];

/** These only count, so a list's own problem shows beside its rows' problems. */
const COUNTS = /length$|empty$|entries$/;

/** These run beside issues, and decide from those what they can trust. */
const READS_ISSUES = /^(partial|raw)_check$/;

function runAction(action: Node, outcome: Outcome, config: Config): Dataset {
  const { value, faults } = outcome;
  const earlier = faults && READS_ISSUES.test(action.type) ? gather(outcome) : undefined;
  const typed = outcome.typed || (COUNTS.test(action.type) && isContainer(outcome));
  const dataset: Dataset = { value, typed, issues: earlier };
  const exact = typed && typeof value !== 'object' ? outcome.field?.checks?.[action.type] : undefined;
  if (exact) {
    if (!exact(value, action.requirement)) failAction(action, dataset, config);
    return dataset;
  }
  if (runSegmentAction(action, dataset, config)) return dataset;
  const known = earlier?.length;
  const result = runAlone(action, dataset, config);
  return known ? { ...result, issues: result.issues?.slice(known) } : result;
}

/** Whether an item of a pipe has to be passed over, in view of what came before it. */
function isHeldBack(item: Node, outcome: Outcome, { abortEarly, abortPipeEarly }: Config): boolean {
  if (abortEarly || abortPipeEarly) return true;
  if (outcome.isCut) return !(item.type.endsWith('length') && Array.isArray(outcome.value));
  // A value that is still on its way has no issue yet to warn them off.
  return !!outcome.pending && !outcome.typed && READS_ISSUES.test(item.type);
}

function isContainer(outcome: Outcome): boolean {
  const inner = outcome.parts?.at(-1);
  return !!outcome.keys || (!!inner && isContainer(inner));
}

function runRule(rule: Node, outcome: Outcome, context: Context, before?: RuleRun): RuleRun | undefined {
  const paths = rule.paths ?? [];
  if (!paths.every((path) => isValidAt(outcome, path))) return undefined;
  const read = paths.map((path) => valueAt(outcome.value, path));
  if (before && !context.fresh && read.every((value, index) => Object.is(value, before.read[index]))) return before;
  return { read, issues: run(rule, { value: outcome.value, typed: true }, context).issues };
}

/** A `remote` check waits for the local checks that follow it too, so that it is only asked about a sound value. */
function inRunningOrder(pipe: NonNullable<Node['pipe']>): NonNullable<Node['pipe']> {
  const index = pipe.findIndex((item, at) => item.type === 'remote' && isLocalCheck(pipe[at + 1]));
  if (index < 0) return pipe;
  const swapped: [Node, ...Node[]] = [...pipe];
  swapped.splice(index + 1, 0, ...swapped.splice(index, 1));
  return inRunningOrder(swapped);
}

function isLocalCheck(item: Node | undefined): boolean {
  return item?.kind === 'metadata' || (item?.kind === 'validation' && !item.async);
}

/** What a run needs of a pipe, looked up once. */
const plans = new WeakMap<Node, { readonly pipe: NonNullable<Node['pipe']>; readonly step: Step }>();

function planOf(node: Node) {
  const known = plans.get(node);
  if (known) return known;
  const pipe = inRunningOrder(node.pipe ?? [node]);
  const plan = { pipe, step: stepOf(pipe[0]) };
  plans.set(node, plan);
  return plan;
}

export function stepPipe(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  const { pipe, step } = planOf(node);
  // This step is the only one that writes a pipe's memo, and the item at a position tells what kind of entry is there.
  const before = previous?.memo as Memo | undefined;
  // A pipe on a single value has nothing to share with the next run, so one outcome serves the value and its actions.
  const isFlat = step === stepLeaf && !node.async;
  const base = evaluate(pipe[0], input, context, isFlat ? undefined : previous?.parts?.[0], step);
  const outcome = isFlat ? base : around(node, input, base);
  outcome.node = node;
  let memo: Memo | undefined;
  for (let index = 1; index < pipe.length; index++) {
    const item = pipe[index];
    if (!item || item.kind === 'metadata') continue;
    if (outcome.faults || outcome.pending) {
      if (item.kind !== 'validation') {
        outcome.typed = false;
        break;
      }
      if (isHeldBack(item, outcome, context)) continue;
    }
    let result: Dataset | undefined;
    if (item.kind === 'schema') {
      // What a field has read by locale is in wire format from then on.
      const spelled = outcome.wasRead ? inWireFormat(context) : asTyped(context, input);
      const part = evaluate(item, outcome.value, spelled, previous?.parts?.[outcome.parts?.length ?? 0]);
      addPart(outcome, part);
      outcome.value = part.value;
      outcome.field = part.field ?? (part.value === part.input ? outcome.field : undefined);
    } else if (item.type === 'rule') {
      memo ??= [];
      const ruled = runRule(item, outcome, context, before?.[index] as RuleRun | undefined);
      memo[index] = ruled;
      addIssues(outcome, ruled?.issues);
    } else if (item.async) {
      if (outcome.pending || (item.type === 'remote' && (outcome.faults || !outcome.typed))) continue;
      memo ??= [];
      result = awaitAction(item, outcome, context, memo, index, before);
      if (!result && item.kind === 'transformation') outcome.typed = false;
    } else if (node.async && item.kind === 'transformation') {
      // An async pipe is run again as each answer comes. A transformation may not give the same result twice.
      const last = before?.[index] as Transformed | undefined;
      const input = outcome.value;
      result = last && !context.fresh && Object.is(last.input, input) ? last.result : runAction(item, outcome, context);
      memo ??= [];
      memo[index] = { input, result };
    } else result = runAction(item, outcome, context);
    if (!result) continue;
    addIssues(outcome, result.issues);
    if (item.kind === 'transformation') {
      if (typeof result.value !== typeof outcome.value) outcome.field = undefined;
      outcome.value = result.value;
      outcome.typed = !!result.typed;
    }
  }
  outcome.memo = memo;
  return outcome;
}

/** The action's result if it has come. Else the outcome is suspended. */
function awaitAction(
  action: Node,
  outcome: Outcome,
  context: Context,
  memo: Memo,
  index: number,
  before?: Memo,
): Dataset | undefined {
  const { value, typed } = outcome;
  const earlier = outcome.faults ? gather(outcome) : [];
  const work = async (config: Config) => {
    const result = await runAlone(action, { value, typed, issues: earlier.length ? [...earlier] : undefined }, config);
    const issues = result.issues?.slice(earlier.length);
    task.retry = !!issues?.some((issue) => issue.fault?.code === 'check_failed');
    return { value: result.value, typed: result.typed, issues };
  };
  const task = taskFor([value, typed, earlier.length], context, before?.[index] as Task | undefined, work, action);
  memo[index] = task;
  // A task's result is that of `work`, awaited.
  if (task.done) return task.result as Dataset;
  suspend(outcome, task, context);
  return undefined;
}
