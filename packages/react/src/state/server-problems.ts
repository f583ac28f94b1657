import { type Path, type Problem, toFieldName } from '@formglot/schema';
import { isBlank, isPlainObject, isSame, type Move, valueAt } from '@formglot/schema/internal.ts';

interface Standing {
  readonly problem: Problem;
  /** The value that the problem is about. */
  readonly value: unknown;
}

/** Problems that came from outside the schema. Each stands until its own value changes, and follows its row. */
export interface ServerProblems {
  readonly at: (field: string) => Problem[];
  readonly all: () => Problem[];
  /** `values` are the ones that the problems are about, and `moves` what has happened to their rows since. */
  readonly add: (problems: readonly Problem[], values: unknown, moves?: readonly Move[]) => void;
  readonly remove: (isGone: (path: Path) => boolean) => void;
  readonly clear: () => void;
  /** Drops the problems whose value is no longer in the form. */
  readonly expire: (values: unknown) => void;
  readonly move: (move: Move) => void;
  readonly isEmpty: () => boolean;
}

function moved({ problem, value }: Standing, move: Move): Standing[] {
  const path = move(problem.path);
  return path ? [{ problem: { ...problem, path, field: toFieldName(path) }, value }] : [];
}

/** Whether a value is as it was, but for what an input that nobody has touched gives a field that had none. */
function isUnchanged(before: unknown, now: unknown): boolean {
  if (isSame(before, now)) return true;
  if (Array.isArray(now))
    return (
      now.length === (Object(before).length ?? 0) && now.every((row, at) => isUnchanged(valueAt(before, [at]), row))
    );
  if (!isPlainObject(now)) return before === undefined && (now === false || isBlank(now));
  const keys = Object.keys({ ...Object(before), ...now });
  return before !== null && keys.every((key) => isUnchanged(valueAt(before, [key]), now[key]));
}

export function createServerProblems(onChange: (field: string) => void): ServerProblems {
  let byField = new Map<string, Standing[]>();
  const all = () => [...byField.values()].flat();

  function replace(entries: readonly Standing[]): void {
    const before = byField;
    byField = new Map();
    for (const entry of entries) byField.set(entry.problem.field, [...(byField.get(entry.problem.field) ?? []), entry]);
    for (const field of [...before.keys(), ...byField.keys()]) onChange(field);
  }

  function keep(holds: (entry: Standing) => boolean): void {
    if (!byField.size) return;
    const before = all();
    const kept = before.filter(holds);
    if (kept.length < before.length) replace(kept);
  }

  return {
    at: (field) => byField.get(field)?.map(({ problem }) => problem) ?? [],
    all: () => all().map(({ problem }) => problem),
    add(problems, values, moves = []) {
      const entries = problems.map((problem) => ({ problem, value: valueAt(values, problem.path) }));
      replace([...all(), ...moves.reduce((left, move) => left.flatMap((entry) => moved(entry, move)), entries)]);
    },
    remove: (isGone) => keep(({ problem }) => !isGone(problem.path)),
    clear: () => replace([]),
    // The form's own problems have no value of their own, so they stand until the next submit.
    expire: (values) =>
      keep(({ problem: { path }, value }) => !path.length || isUnchanged(value, valueAt(values, path))),
    move: (move) => replace(all().flatMap((entry) => moved(entry, move))),
    isEmpty: () => !byField.size,
  };
}
