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
  /** The value at a name has changed. */
  readonly valueChanged: (field: string) => void;
  /** Drops the problems whose value is no longer in the form. It looks only at new ones, and at changed values. */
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
  const byField = new Map<string, Standing[]>();
  const suspects = new Set<string>();
  const all = () => [...byField.values()].flat();

  function add(entries: readonly Standing[]): void {
    for (const entry of entries) {
      const { field } = entry.problem;
      byField.set(field, [...(byField.get(field) ?? []), entry]);
      suspects.add(field);
      onChange(field);
    }
  }

  function keep(fields: Iterable<string>, holds: (entry: Standing) => boolean): void {
    for (const field of fields) {
      const before = byField.get(field) ?? [];
      const kept = before.filter(holds);
      if (kept.length === before.length) continue;
      if (kept.length) byField.set(field, kept);
      else byField.delete(field);
      onChange(field);
    }
  }

  const clear = () => keep(byField.keys(), () => false);

  return {
    at: (field) => byField.get(field)?.map(({ problem }) => problem) ?? [],
    all: () => all().map(({ problem }) => problem),
    add(problems, values, moves = []) {
      const entries = problems.map((problem) => ({ problem, value: valueAt(values, problem.path) }));
      add(moves.reduce((left, move) => left.flatMap((entry) => moved(entry, move)), entries));
    },
    remove: (isGone) => keep(byField.keys(), ({ problem }) => !isGone(problem.path)),
    clear,
    valueChanged: (field) => void (byField.has(field) && suspects.add(field)),
    expire(values) {
      // The form's own problems have no value of their own, so they stand until the next submit.
      keep(suspects, ({ problem: { path }, value }) => !path.length || isUnchanged(value, valueAt(values, path)));
      suspects.clear();
    },
    move(move) {
      const entries = all().flatMap((entry) => moved(entry, move));
      clear();
      add(entries);
    },
    isEmpty: () => !byField.size,
  };
}
