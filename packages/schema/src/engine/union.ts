import { isBlank } from '../is-blank.ts';
import { isPlainObject, isSame } from '../is-same.ts';
import { toFault } from '../to-fault.ts';
import { tagsOf } from './entry-keys.ts';
import { countValues, evaluate, mustStop } from './evaluate.ts';
import { hasField, isFields, refuseType, sourceKey } from './object.ts';
import { accept, addIssues, addPart, around, type Context, gather, type Outcome, refuse } from './outcome.ts';
import { createIssue, isOptionalType, type Node } from './valibot.ts';

/** The values that a branch would have taken, if all it says is "not one of mine". */
function expectedBy(outcome: Outcome): unknown[] | undefined {
  const [issue] = outcome.faults === 1 ? gather(outcome) : [];
  const expected = issue && !issue.path && toFault(issue).params?.expected;
  return Array.isArray(expected) ? expected : undefined;
}

function unwrap(outcome: Outcome): Outcome {
  const inner = outcome.keys ? undefined : outcome.parts?.[0];
  return inner ? unwrap(inner) : outcome;
}

/** Higher is closer: the right kind of value, then a matching tag, then the most keys in common, then fewest faults. */
function closeness(branch: Outcome): number {
  const { parts = [], keys, typed, dropped } = unwrap(branch);
  if (!keys) return typed ? 1e9 : expectedBy(branch) ? -2e12 : -1e12;
  const given = parts.filter((part) => !isBlank(part.input));
  const wrongTags = given.filter((part) => expectedBy(part)?.length === 1).length;
  const known = given.filter((part) => part.issues?.[0]?.fault?.code !== 'extra_forbidden').length + dropped;
  return known * 1e3 - wrongTags * 1e6 - branch.faults;
}

function refuseChoice(node: Node, input: unknown, context: Context, choices: unknown[], path?: string[]): Outcome {
  const expected = [...new Set(choices)].map((choice) => (typeof choice === 'number' ? choice : String(choice)));
  const fault = isBlank(input) ? { code: 'missing' } : { code: 'literal_error', params: { expected } };
  return refuse(node, input, context, fault, path);
}

/** Runs the branches until one fits exactly. Else the least converted one wins, else the closest failure. */
function choose(
  node: Node,
  input: unknown,
  branches: readonly [Node, unknown][],
  context: Context,
  previous?: Outcome,
): Outcome {
  // Only this function writes the memo of a union or a variant.
  const before = previous?.memo as Outcome[] | undefined;
  const tried: Outcome[] = [];
  const { run } = context;
  const standing = run.faults;
  let best: Outcome | undefined;
  for (const [option, value] of branches) {
    const earlier = before?.find((outcome) => outcome.node === option);
    if (!earlier) countValues(context, 1);
    const branch = evaluate(option, value, context, earlier);
    tried.push(branch);
    // The failures are held until one branch is chosen.
    run.faults += branch.faults;
    if (branch.faults) continue;
    const cost = branch.coerced + branch.forgiven;
    if (!best || branch.pending || cost < best.coerced + best.forgiven) best = branch;
    if (branch.pending || !cost) break;
  }
  const outcome = best ? around(node, input, best) : explain(node, input, tried, context);
  if (outcome.pending) run.waiting += run.faults - standing;
  if (outcome.pending || !context.isOnce) outcome.memo = tried;
  run.faults = standing;
  return outcome;
}

function explain(node: Node, input: unknown, tried: Outcome[], context: Context): Outcome {
  const [first, ...others] = tried;
  if (!first || (node.message && node.type === 'union')) return refuseType(node, input, context, 'value_error');
  const choices = tried.map(expectedBy);
  if (others.length && choices.every(Boolean)) return refuseChoice(node, input, context, choices.flat());
  const scores = tried.map(closeness);
  return around(node, input, tried[scores.indexOf(scores.reduce((a, b) => Math.max(a, b)))] ?? first);
}

/** Whether a schema is a literal with nothing around it, which can be compared without being run. */
function isBareLiteral(node: Node): boolean {
  return node.type === 'literal' && !node.pipe && !('fallback' in node);
}

const byLiterals = new WeakMap<Node, Map<unknown, Node[]> | undefined>();

/** A union's or a variant's branches by their literals, if each has just those. A long list is then one look-up. */
function branchesFor(node: Node, value: unknown, literalsOf: (option: Node) => Node[]): Node[] | undefined {
  if (!byLiterals.has(node)) {
    const pairs = node.options.flatMap((option) => literalsOf(option).map((literal) => [literal, option] as const));
    const table = new Map<unknown, Node[]>();
    for (const [{ literal }, option] of pairs) table.set(literal, [...new Set(table.get(literal)).add(option)]);
    byLiterals.set(node, pairs.every(([literal]) => isBareLiteral(literal) && !literal.alias) ? table : undefined);
  }
  return byLiterals.get(node)?.get(value);
}

/** A union is remembered once this many values were evaluated for it alone. Less is cheaper to do again than to keep. */
const WORTH_REMEMBERING = 8;

export function stepUnion(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  const { run } = context;
  const isGroup = typeof input === 'object' && input !== null;
  const known = isGroup ? run.unions?.get(input) : undefined;
  const earlier = known?.find((outcome) => outcome.node === node);
  if (earlier) return earlier;
  const spent = run.values - run.remembered;
  const options = branchesFor(node, input, (option) => [option]) ?? node.options;
  const outcome = choose(
    node,
    input,
    options.map((option) => [option, input]),
    context,
    previous,
  );
  const cost = run.values - run.remembered - spent;
  // Each branch of a recursive union enters the same parts. Without this, every level would double the work.
  if (isGroup && !outcome.pending && cost >= WORTH_REMEMBERING) {
    run.unions ??= new WeakMap();
    run.unions.set(input, [...(known ?? []), outcome]);
    run.remembered += cost;
  }
  return outcome;
}

/** The keys that a branch of a variant declares, through nested variants too. */
function declaredKeys(option: Node): string[] {
  return option.entries ? Object.keys(option.entries) : option.options.flatMap(declaredKeys);
}

export function stepVariant(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  if (!isFields(input)) return refuseType(node, input, context, 'dict_type');
  const key = String(node.key);
  const read = (name: string) => (hasField(input, name) ? input[name] : undefined);
  const choices: unknown[] = [];
  let given: unknown;
  const fits = (tag: Node) => {
    const from = sourceKey(tag, key, input);
    if (isOptionalType(tag) && !hasField(input, from)) return true;
    given = read(from);
    countValues(context, 1);
    const outcome = evaluate(tag, given, context);
    if (outcome.faults) choices.push(...(expectedBy(outcome) ?? []));
    return !outcome.faults;
  };
  const active =
    branchesFor(node, read(key), (option) => tagsOf(option, key)) ??
    node.options.filter((option) => tagsOf(option, key).some(fits));
  if (!active.length) return { ...refuseChoice(node, given, context, choices, [key]), input, value: input };
  const ownPart = (option: Node) => {
    if (!context.dropInactive || option.type === 'object') return input;
    const own = declaredKeys(option);
    const inactive = declaredKeys(node).filter((name) => !own.includes(name));
    return Object.fromEntries(Object.entries(input).filter(([name]) => !inactive.includes(name)));
  };
  return choose(
    node,
    input,
    active.map((option) => [option, ownPart(option)]),
    context,
    previous,
  );
}

const CONFLICT = Symbol();

function merge(a: unknown, b: unknown): unknown {
  if (isSame(a, b)) return a;
  if (Array.isArray(a) && Array.isArray(b) && a.length === b.length) {
    const items = a.map((item, index) => merge(item, b[index]));
    return items.includes(CONFLICT) ? CONFLICT : items;
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return CONFLICT;
  const merged = { ...a, ...b };
  for (const key of Object.keys(a)) if (Object.hasOwn(b, key)) merged[key] = merge(a[key], b[key]);
  return Object.values(merged).includes(CONFLICT) ? CONFLICT : merged;
}

export function stepIntersect(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  const outcome = accept(node, input, input);
  if (!node.options.length) return refuseType(node, input, context, 'value_error');
  for (const [index, option] of node.options.entries()) {
    if (mustStop(outcome, context)) return { ...outcome, value: input, typed: false, isCut: true };
    const part = evaluate(option, input, context, previous?.parts?.[index]);
    addPart(outcome, part);
    outcome.field ??= part.field;
    outcome.value = index ? merge(outcome.value, part.value) : part.value;
  }
  if (outcome.value !== CONFLICT) return outcome;
  if (outcome.typed) addIssues(outcome, [createIssue(node, input, context, {})]);
  return { ...outcome, value: input, typed: false };
}
