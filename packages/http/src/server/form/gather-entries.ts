import type { Key } from '@formglot/schema/internal.ts';
import { type RequestRefusal, TOO_DEEP, TOO_LARGE } from '../request-refusal.ts';
import type { EntryShape } from './shape.ts';
import { type NameStep, splitName } from './split-name.ts';

export type Entries = Iterable<readonly [name: string, value: FormDataEntryValue]>;

/** All that was sent under one name, and under the names that go on from it. */
export interface Branch {
  readonly values: FormDataEntryValue[];
  readonly below: Map<Key, Branch>;
  /** The highest index below, or -1. */
  last: number;
  /** All that came for it is `name[]=`, which is how `sendTo` spells an empty list or group. */
  isEmpty?: boolean;
}

export interface EntryLimits {
  readonly depth: number;
  /** Values, groups and rows, all told. */
  readonly fields: number;
}

function createBranch(): Branch {
  return { values: [], below: new Map(), last: -1 };
}

/** As in Rails, `rows[][a]` and `rows[][b]` fill one row, and the next row starts when a name comes again. */
function nextRow({ below, last }: Branch, rest: readonly NameStep[]): number {
  const sent = rest.reduce((branch, step) => (step === null ? undefined : branch?.below.get(step)), below.get(last));
  return sent || last < 0 ? last + 1 : last;
}

/** Sorts entries by their names. Indexes are only keys of a map here, so a huge one costs nothing. */
export function gatherEntries(entries: Entries, shape: EntryShape, limits: EntryLimits): Branch | RequestRefusal {
  const root = createBranch();
  let count = 0;
  for (const [name, value] of entries) {
    const steps = shape.keyFor(name) === undefined ? splitName(name) : [name];
    if (steps.length > limits.depth) return TOO_DEEP;
    count++;
    // As an own key it would harm nothing here, but could in the app's next merge.
    if (!steps.includes('__proto__')) {
      const leaf = steps.reduce((branch, step, at) => {
        branch.isEmpty = step === null && value === '' && at === steps.length - 1 && !branch.below.size;
        const key = step ?? nextRow(branch, steps.slice(at + 1));
        const known = branch.below.get(key);
        if (known) return known;
        const made = createBranch();
        branch.below.set(key, made);
        if (typeof key === 'number') branch.last = Math.max(branch.last, key);
        if (at < steps.length - 1) count++;
        return made;
      }, root);
      // A browser sends each line break as CR LF, where the input held, and counted, one character.
      if (typeof value === 'string') leaf.values.push(value.replaceAll('\r\n', '\n'));
      // A file input with nothing chosen sends a file with no name and no content.
      else if (value.name || value.size) leaf.values.push(value);
    }
    if (count > limits.fields) return TOO_LARGE;
  }
  return root;
}
