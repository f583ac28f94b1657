import { type Path, type Problem, toFieldName } from '@formglot/schema';
import {
  type Context,
  evaluateRoot,
  type Issue,
  keyOf,
  type Node,
  type Outcome,
  type Task,
  toProblems,
} from '@formglot/schema/internal.ts';

/** A problem that the schema found. */
export interface SchemaProblem {
  readonly problem: Problem;
  readonly issue: Issue;
  /** How deep the schema that raised it sits. A field's own problem is listed before a rule's. */
  readonly depth: number;
  /** For a check on a group: the names that it read. Editing any of them brings the problem up. */
  readonly reads: readonly string[] | undefined;
}

/** Validates incrementally, and keeps what it found flat, by field. */
export interface Checker {
  readonly problems: ReadonlyMap<string, readonly SchemaProblem[]>;
  /** The async work that is open, with the field that it is about. */
  readonly tasks: ReadonlyMap<Task, string>;
  readonly update: (schema: Node, values: unknown, context: Context) => Outcome;
  /** The outcome of other values, which shares what it can with the last update and changes nothing. */
  readonly tryOut: (schema: Node, values: unknown, context: Context) => Outcome;
  readonly clear: () => void;
}

/** `onChange` gets each field whose problems may have changed. */
export function createChecker(onChange: (field: string) => void): Checker {
  const problems = new Map<string, SchemaProblem[]>();
  const tasks = new Map<Task, string>();
  let tree: Outcome | undefined;

  function record({ issues = [] }: Outcome, path: Path, isAdded: boolean): void {
    for (const issue of issues) {
      for (const problem of toProblems(issue, path)) {
        const list = problems.get(problem.field) ?? [];
        const isAboutGroup = issue.kind === 'validation' && issue.path;
        const reads = issue.reads ?? (isAboutGroup ? [[]] : undefined);
        if (isAdded) {
          list.push({
            problem,
            issue,
            depth: path.length,
            reads: reads?.map((read) => toFieldName([...path, ...read])),
          });
          list.sort((a, b) => b.depth - a.depth || +(a.issue.type === 'rule') - +(b.issue.type === 'rule'));
        } else
          list.splice(
            list.findIndex((found) => found.issue === issue),
            1,
          );
        if (list.length) problems.set(problem.field, list);
        else problems.delete(problem.field);
        onChange(problem.field);
      }
    }
  }

  /** Visits only the outcomes that are not shared and that hold something. */
  function compare(
    before: Outcome | undefined,
    after: Outcome | undefined,
    path: Path,
    opened: [Task, string][],
  ): void {
    const length = Math.max(before?.parts?.length ?? 0, after?.parts?.length ?? 0);
    for (let index = 0; index < length; index++) {
      const old = before?.parts?.[index];
      const part = after?.parts?.[index];
      if (!(old?.faults || old?.pending || part?.faults || part?.pending)) continue;
      const [oldKey, key] = [before && keyOf(before, index), after && keyOf(after, index)];
      // A record's value keeps its outcome when its key is renamed.
      if (old === part && oldKey === key) continue;
      if (oldKey !== key) compare(old, undefined, oldKey === undefined ? path : [...path, oldKey], opened);
      compare(oldKey === key ? old : undefined, part, key === undefined ? path : [...path, key], opened);
    }
    if (before) record(before, path, false);
    if (after) record(after, path, true);
    if (before?.task) tasks.delete(before.task);
    if (after?.task) opened.push([after.task, toFieldName(path)]);
  }

  function replaceTree(next: Outcome | undefined): void {
    const opened: [Task, string][] = [];
    if (next !== tree) compare(tree, next, [], opened);
    for (const [task, field] of opened) tasks.set(task, field);
    tree = next;
  }

  return {
    problems,
    tasks,
    update(schema, values, context) {
      const next = evaluateRoot(schema, values, context, tree);
      replaceTree(next);
      return next;
    },
    tryOut: (schema, values, context) => evaluateRoot(schema, values, context, tree),
    clear: () => replaceTree(undefined),
  };
}
