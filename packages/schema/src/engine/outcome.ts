import type { FieldTraits } from '../fields/define-field.ts';
import { isBlank } from '../is-blank.ts';
import type { Limits } from '../limits.ts';
import type { Key, Path } from '../path.ts';
import type { Fault } from '../problem.ts';
import { type Config, createIssue, type Issue, issuePath, type Node, toIssuePath } from './valibot.ts';

export interface Context extends Config {
  readonly limits: Limits;
  /** Check unchanged values again too. Only the answers of async checks are reused. */
  readonly fresh?: boolean;
  /**
   * Nothing will be validated again, as on a server. Outcomes are then kept only while they have something to report or
   * to wait for, and the run stops at the limit on problems.
   */
  readonly isOnce?: boolean;
  /** A form keeps the values of a variant's other branches. They are not unknown keys. */
  readonly dropInactive?: boolean;
  /** A form holds wire format, but not for text that a step edits before a field reads it. This gives such text's locale. */
  readonly localeOf?: ((text: string) => string | undefined) | undefined;
  depth: number;
  /** Shared by every copy of the context. */
  readonly run: Run;
}

export interface Run {
  /** The objects and lists that have been entered. */
  groups: number;
  /** The fields, rows and branches that have been evaluated. */
  values: number;
  /** The faults that the containers around the current value hold already. */
  faults: number;
  /** What is held for async work in this round: tasks, and the outcomes that wait beside them. */
  waiting: number;
  /** The outcomes of unions, by their input. */
  unions?: WeakMap<object, Outcome[]> | undefined;
  /** The values that were evaluated for those outcomes. */
  remembered: number;
  /** By field, the outcome of the default that it was last given. */
  defaults?: WeakMap<Node, Outcome>;
}

export function createRun(): Run {
  return { groups: 0, values: 0, faults: 0, waiting: 0, remembered: 0 };
}

/** For a value that no person has typed, such as a default. */
export function inWireFormat(context: Context): Context {
  if (context.isSpellingFixed && !context.locale && !context.spareLocale) return context;
  return { ...context, locale: undefined, spareLocale: undefined, isSpellingFixed: true };
}

/** For what a step has made of `input`. */
export function asTyped(context: Context, input: unknown): Context {
  const locale = typeof input === 'string' && context.localeOf?.(input);
  return locale ? { ...context, locale } : context;
}

/** Async work that an outcome waits for. It does nothing until someone starts it. */
export interface Task {
  readonly input: unknown;
  /** The async action, if it is one and not a whole schema. */
  readonly action: Node | undefined;
  readonly start: (signal?: AbortSignal) => Promise<void>;
  done?: boolean;
  /** Set when the check itself failed, so that its answer is asked for again. */
  retry?: boolean;
  result?: unknown;
}

/**
 * The result of one schema on one value, with the results of its parts. It is never changed once returned, so a later
 * run shares every outcome whose input is the same, and two trees are compared by identity.
 */
export interface Outcome {
  node: Node;
  input: unknown;
  value: unknown;
  typed: boolean;
  /** The field that has made `value`, which says how it is compared. */
  field: FieldTraits | undefined;
  /** A field has read it, or a part of it, by its spelling. */
  wasRead: boolean;
  /** Some of it was left unread, since the run has enough problems or enough to wait for. */
  isCut: boolean;
  /** How many parts that were filled in and sound are not among `parts`. */
  dropped: number;
  /** Raised at this level; their paths are relative to it. */
  issues: Issue[] | undefined;
  /** Issues that were forgiven at this level. */
  warnings: Issue[] | undefined;
  parts: Outcome[] | undefined;
  /** The key of each part. Without keys, the parts stand at this same path. */
  keys: readonly Key[] | 'index' | undefined;
  task: Task | undefined;
  /** What the step keeps for its next run. */
  memo: unknown;
  /** Counts for the whole subtree. */
  faults: number;
  pending: number;
  forgiven: number;
  /** How much had to be converted. A union takes the branch with the least. */
  coerced: number;
}

/** Runs one kind of schema. `previous` is the same node's outcome in the run before, on any input. */
export type Step = (node: Node, input: unknown, context: Context, previous?: Outcome) => Outcome;

export function accept(node: Node, input: unknown, value: unknown): Outcome {
  return {
    node,
    input,
    value,
    typed: true,
    field: undefined,
    wasRead: false,
    isCut: false,
    dropped: 0,
    issues: undefined,
    warnings: undefined,
    parts: undefined,
    keys: undefined,
    task: undefined,
    memo: undefined,
    faults: 0,
    pending: 0,
    forgiven: 0,
    coerced: 0,
  };
}

export function refuse(node: Node, input: unknown, context: Config, fault: Fault, path?: Path): Outcome {
  const outcome = accept(node, input, input);
  outcome.typed = false;
  addIssues(outcome, [createIssue(node, input, context, fault, path)]);
  return outcome;
}

export function addIssues(outcome: Outcome, issues: Issue[] | undefined): void {
  if (!issues?.length) return;
  outcome.issues = outcome.issues?.concat(issues) ?? issues;
  outcome.faults += issues.length;
}

export function addTotals(outcome: Outcome, part: Outcome): void {
  outcome.typed &&= part.typed;
  outcome.wasRead ||= part.wasRead;
  outcome.isCut ||= part.isCut;
  outcome.faults += part.faults;
  outcome.pending += part.pending;
  outcome.forgiven += part.forgiven;
  outcome.coerced += part.coerced;
}

export function addPart(outcome: Outcome, part: Outcome): void {
  if (outcome.parts) outcome.parts.push(part);
  else outcome.parts = [part];
  addTotals(outcome, part);
}

/** Lets go of the parts of a finished group that have nothing to report. */
export function dropSoundParts(outcome: Outcome): void {
  const { parts } = outcome;
  outcome.parts = undefined;
  if (!parts || !(outcome.faults || outcome.forgiven)) return;
  const isKept = (part: Outcome | undefined) => part?.faults || part?.forgiven;
  outcome.keys = parts.flatMap((part, index) => (isKept(part) ? (keyOf(outcome, index) ?? []) : []));
  outcome.parts = parts.filter(isKept);
  outcome.dropped += parts.filter((part) => !isKept(part) && !isBlank(part.input)).length;
}

/** The outcome of a schema that only hands its input on to another. */
export function around(node: Node, input: unknown, inner: Outcome): Outcome {
  const outcome = accept(node, input, inner.value);
  outcome.field = inner.field;
  addPart(outcome, inner);
  return outcome;
}

export function keyOf({ keys }: Outcome, index: number): Key | undefined {
  return keys === 'index' ? index : keys?.[index];
}

/** Visits, parts first, every outcome for which `wanted` holds. It does not look below one for which it does not. */
export function walk(
  outcome: Outcome,
  wanted: (outcome: Outcome) => unknown,
  visit: (outcome: Outcome, path: Path) => void,
  path: Path = [],
): void {
  outcome.parts?.forEach((part, index) => {
    if (!wanted(part)) return;
    const key = keyOf(outcome, index);
    walk(part, wanted, visit, key === undefined ? path : [...path, key]);
  });
  visit(outcome, path);
}

/** Every issue, or every warning, in the subtree, with paths relative to `outcome`. */
export function gather(outcome: Outcome, kind: 'issues' | 'warnings' = 'issues', limit: number = Infinity): Issue[] {
  if (!outcome.parts) return [...(outcome[kind] ?? [])];
  const found: Issue[] = [];
  walk(
    outcome,
    (part) => found.length <= limit && (kind === 'issues' ? part.faults : part.forgiven),
    (part, path) => {
      for (const issue of part[kind] ?? []) {
        found.push({ ...issue, path: path.length ? [...toIssuePath(path), ...(issue.path ?? [])] : issue.path });
      }
    },
  );
  return found;
}

/** Whether an issue lies on the way to `path` or below it, so that the value there cannot be trusted. */
export function touches(issue: Issue, path: Path): boolean {
  if (issue.type === 'rule' || (!issue.path && issue.kind === 'validation' && path.length)) return false;
  return issuePath(issue).every((key, index) => index >= path.length || key === path[index]);
}

/** Whether the value at `path` is there and has passed its own checks. */
export function isValidAt(outcome: Outcome, path: Path): boolean {
  if (!path.length) return outcome.typed && !outcome.faults;
  if (outcome.issues?.some((issue) => touches(issue, path))) return false;
  if (!outcome.parts) return outcome.typed || !!outcome.issues;
  if (!outcome.keys) return outcome.parts.every((part) => isValidAt(part, path));
  const [key = '', ...rest] = path;
  const part = outcome.parts[outcome.keys === 'index' ? Number(key) : outcome.keys.indexOf(key)];
  return !part || isValidAt(part, rest);
}
