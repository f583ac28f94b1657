import type { Description, Path } from '@formglot/schema';
import { childName, isBlank, readBoolean } from '@formglot/schema/internal.ts';
import { type RequestRefusal, TOO_LARGE } from '../request-refusal.ts';
import { type Branch, type Entries, type EntryLimits, gatherEntries } from './gather-entries.ts';
import type { EntryShape } from './shape.ts';

export interface Input {
  readonly ok: true;
  readonly input: unknown;
  /** A path in `input`, with each row under the index that it was sent with. */
  readonly asSent?: (path: Path) => Path;
}

interface FormProgress {
  /** By a list's name, the index that each of its rows was sent with. */
  readonly indexes: Map<string, readonly (number | undefined)[]>;
  gaps: number;
  readonly isFromSendTo: boolean;
}

/** Gaps that are kept cost memory and checks, and the sender nothing. */
const MOST_GAPS = 1000;

const isKeyed = ({ kind }: Description) => kind === 'object' || kind === 'record';
const isList = ({ kind }: Description) => kind === 'list' || kind === 'tuple';
const isBoolean = ({ kind }: Description) => kind === 'boolean';
const isText = ({ kind }: Description) => kind === 'text';
const isNumber = ({ kind }: Description) => /^(number|integer|float\d+|u?int(8|16|32))$/.test(kind);

/** Where places have a meaning, or a row is a box that sends nothing unticked, a gap is no removed row. */
function keepsGaps({ kind, item }: Description): boolean {
  return kind === 'tuple' || kind === 'ndarray' || item?.kind === 'boolean';
}

function isOnly({ options }: EntryShape, test: (option: Description) => boolean): boolean {
  return options.length > 0 && options.every(test);
}

/** A form cannot send a group whose boxes are all unticked, so that is what its absence means. */
function unsentGroups({ fields = {} }: Description): [string, object][] {
  const needsNothing = ({ kind, fields: members = {} }: Description): boolean =>
    kind === 'object' && Object.values(members).every((member) => !member.required || needsNothing(member));
  return Object.entries(fields)
    .filter(([, field]) => field.required && needsNothing(field))
    .map(([key, field]) => [key, Object.fromEntries(unsentGroups(field))]);
}

function toGroup({ below }: Branch, shape: EntryShape, name: string, progress: FormProgress): object {
  const [only, other] = shape.options;
  const sent = [...below].flatMap(([step, branch]) => {
    const key = shape.keyFor(`${step}`) ?? `${step}`;
    const value = toValue(branch, shape.at(key), childName(name, key), progress);
    return value === undefined ? [] : { step, key, value };
  });
  const unsent = only && !other ? unsentGroups(only).filter(([key]) => !sent.some((one) => one.key === key)) : [];
  return Object.fromEntries([...unsent, ...sent.map(({ step, value }) => [step, value])]);
}

function toRows(branch: Branch, values: unknown[], shape: EntryShape, name: string, progress: FormProgress): unknown[] {
  const { below, last } = branch;
  const hasGaps = shape.options.some(keepsGaps);
  if (hasGaps) progress.gaps += last + 1 - below.size;
  if (progress.gaps > MOST_GAPS) return [];
  const sent = hasGaps ? Array(last + 1).keys() : [...below.keys()].map(Number).sort((a, b) => a - b);
  const rows = [...values];
  const indexes: (number | undefined)[] = values.map(() => undefined);
  for (const index of sent) {
    const row = below.get(index);
    const value = row && toValue(row, shape.at(rows.length), childName(name, rows.length), progress);
    if (value === undefined && !hasGaps) continue;
    rows.push(value);
    indexes.push(index);
  }
  progress.indexes.set(name, indexes);
  return rows;
}

function toLeaf(values: readonly FormDataEntryValue[], shape: EntryShape): unknown {
  const [first] = values;
  if (values.length < 2) return isOnly(shape, isList) && !isBlank(first) ? values : first;
  // Rails and ASP.NET pair each checkbox with a hidden "no" of the same name.
  const answers = isOnly(shape, isBoolean) ? values.map((value) => readBoolean(`${value}`.trim() || 'no')) : [];
  return answers.length === 2 && !answers.includes(undefined) ? `${answers.includes(true)}` : values;
}

/** The value that `sendTo` has written as this text. A schema such as `v.number()` takes no text in its place. */
function fromText(text: string, { options, isNullable }: EntryShape): unknown {
  if (!text) return isNullable || !options.some(isText) ? null : text;
  const chosen = options.flatMap(({ choices = [] }) => choices).find((choice) => `${choice}` === text);
  if (chosen !== undefined || options.some(isText)) return chosen ?? text;
  if (options.some(isBoolean) && /^(true|false)$/.test(text)) return text === 'true';
  return options.some(isNumber) && `${Number(text)}` === text ? Number(text) : text;
}

/** Nothing that was sent is dropped in favour of something else: `a=1&a.b=2` is a list, for the schema to refuse. */
function toValue(branch: Branch, shape: EntryShape, name: string, progress: FormProgress): unknown {
  const [only, other] = branch.values;
  if (progress.isFromSendTo && branch.isEmpty)
    return shape.options.some(isKeyed) && !shape.options.some(isList) ? {} : [];
  if (progress.isFromSendTo && typeof only === 'string' && other === undefined && !branch.below.size)
    return fromText(only, shape);
  if (!branch.below.size) return toLeaf(branch.values, shape);
  const values = branch.values.filter((value) => !isBlank(value));
  const hasKeys = [...branch.below.keys()].some((key) => typeof key === 'string');
  if (!hasKeys && (shape.options.some(isList) || !shape.options.some(isKeyed))) {
    const rows = toRows(branch, values, shape, name, progress);
    return rows.length ? rows : undefined;
  }
  const group = toGroup(branch, shape, name, progress);
  return values.length ? [...values, group] : group;
}

/** Nests the entries of a form or a query string as their names say, and where those are silent, as the schema does. */
export function readEntries(
  entries: Entries,
  shape: EntryShape,
  limits: EntryLimits,
  isFromSendTo = false,
): Input | RequestRefusal {
  const root = gatherEntries(entries, shape, limits);
  if ('ok' in root) return root;
  const progress: FormProgress = { indexes: new Map(), gaps: 0, isFromSendTo };
  const input = isOnly(shape, isList) ? toValue(root, shape, '', progress) : toGroup(root, shape, '', progress);
  const asSent = (path: Path) => {
    let name = '';
    return path.map((key) => {
      const sent = typeof key === 'number' ? progress.indexes.get(name)?.[key] : undefined;
      name = childName(name, key);
      return sent ?? key;
    });
  };
  return progress.gaps > MOST_GAPS ? TOO_LARGE : { ok: true, input, asSent };
}
