// The parts of a container whose number the input decides: the rows of a list or a set, the keys of a record or a map.
import { isBlank } from '../is-blank.ts';
import type { Key } from '../path.ts';
import { countValues, mustStop } from './evaluate.ts';
import { accept, addPart, addTotals, type Context, type Outcome } from './outcome.ts';

/** How far a single run has come, for its next round. */
interface Progress {
  readonly rows: Rows;
  readonly values: unknown[];
  /** The rows that still matter, by index. */
  readonly kept: readonly (readonly [number, Outcome])[];
  /** The totals of the other rows. */
  readonly dropped: Outcome;
}

export interface Rows {
  readonly count: number;
  /** Without it, a row's key is its index. */
  readonly keyAt?: (index: number) => Key;
  /** `before` is the row's outcome in the round before, which only a single run supplies. */
  readonly evaluateAt: (index: number, context: Context, before?: Outcome) => Outcome;
}

/** A single run starts on no further row while this much async work is waiting. */
const MOST_WAITING = 2000;

/** The rows of a single run's last round, so that a container need not list them again. */
export function rowsUnderWay({ isOnce }: Context, previous: Outcome | undefined): Rows | undefined {
  // Only `evaluateRows` writes the memo of a container.
  return isOnce ? (previous?.memo as Progress | undefined)?.rows : undefined;
}

/**
 * Evaluates rows into `outcome`, and gives their values. A form keeps each row's outcome for its next run. A single run
 * keeps only those with something to report or to wait for.
 */
export function evaluateRows(outcome: Outcome, rows: Rows, context: Context, previous?: Outcome): unknown[] {
  const { run, isOnce, limits } = context;
  const progress = rowsUnderWay(context, previous) && (previous?.memo as Progress);
  const values = progress?.values ?? [];
  const dropped = progress?.dropped ?? accept(outcome.node, undefined, undefined);
  const kept: [number, Outcome][] = [];
  const keys = isOnce || rows.keyAt ? [...(outcome.keys ?? [])] : undefined;
  const standing = run.faults;
  outcome.keys = keys ?? 'index';
  if (!progress) countValues(context, rows.count);

  const add = (index: number, before?: Outcome) => {
    run.faults = standing + outcome.faults;
    const part = rows.evaluateAt(index, context, before);
    run.faults = standing;
    values[index] = part.value;
    if (isOnce && !part.faults && !part.pending && !(part.forgiven && outcome.forgiven <= limits.problems)) {
      addTotals(dropped, part);
      if (part.keys || !isBlank(part.input)) dropped.dropped++;
      return;
    }
    keys?.push(rows.keyAt?.(index) ?? index);
    addPart(outcome, part);
    if (isOnce) kept.push([index, part]);
  };
  for (const [index, before] of progress?.kept ?? []) add(index, before);
  while (values.length < rows.count) {
    if (mustStop(outcome, context) || (isOnce && outcome.pending && run.waiting > MOST_WAITING)) break;
    add(values.length);
  }
  addTotals(outcome, dropped);
  outcome.dropped += dropped.dropped;
  if (values.length < rows.count) Object.assign(outcome, { isCut: true, typed: false });
  if (isOnce && outcome.pending) outcome.memo = { rows, values, kept, dropped };
  return values;
}

/** The outcome of a key with its value. Its own value is the pair. */
export function pairOf(key: Outcome, part: Outcome): Outcome {
  const pair = accept(part.node, part.input, [key.value, part.value]);
  addPart(pair, key);
  addPart(pair, part);
  return pair;
}
