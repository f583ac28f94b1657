import { type Path, toFieldName } from '@formglot/schema';
import { type Key, valueAt } from '@formglot/schema/internal.ts';
import { isRecord } from './is-record.ts';
import { createRenamer, type Names, type Renamer } from './paths/create-renamer.ts';
import { isClassLabel, isMarker, isScalarLabel, isSign, isTypeLabel } from './paths/segment-kinds.ts';
import { type Group, toGroup } from './paths/to-group.ts';
import { type RawPath, type Segment, toSegments } from './paths/to-segments.ts';

export interface MatchOptions {
  /** The form's values, which tell what fields exist. A key counts though it holds `undefined`. */
  readonly values?: unknown;
  readonly names?: Names | undefined;
}

export interface Match {
  /** The deepest field or group along the raw path. Empty for the form. */
  readonly path: Path;
  /** The backend's name for what the form, or the group at `path`, has no field for. */
  readonly unmatched?: string;
}

interface Form {
  readonly values: unknown;
  readonly groupOf: (value: unknown) => Group | undefined;
  readonly rename: Renamer;
  /** The steps that all paths so far have taken. */
  spent: number;
}

/** One way to read the first `reach` segments. */
interface PathCandidate {
  readonly path: Path;
  readonly value: unknown;
  readonly reach: number;
  readonly skipped: number;
}

/** One raw path, and the best that was made of it. */
interface Attempt {
  readonly segments: readonly Segment[];
  readonly hasLabels: boolean | undefined;
  readonly reading: PathCandidate;
}

/** A real path has a handful of readings. One that is built to have millions gets the best of the first ones. */
const MOST_STEPS = 1000;
/** Once a body full of such paths has spent this many, each further path gets only what a real one needs. */
const MOST_SPENT = 50_000;
const FEW_STEPS = 32;
const LONGEST_SHOWN_NAME = 120;

/** The readings that go on from `from` into a field, best first: exact, through `names`, loose. */
function stepsInto(form: Form, group: Group, from: PathCandidate, segments: readonly Segment[]): PathCandidate[] {
  const { path, value, reach, skipped } = from;
  const enter = (keys: Path, length: number) => ({
    path: [...path, ...keys],
    value: valueAt(value, keys),
    reach: reach + length,
    skipped,
  });

  const spans: Key[] = [];
  for (const { key, spelling } of segments.slice(reach, reach + group.widest)) {
    spans.push(spans.length ? `${spans.at(-1)}${spelling}` : key);
  }
  const lookUp = (find: Group['exact']) =>
    spans.flatMap((span, index) => {
      const key = find(span);
      return key === undefined ? [] : enter([key], index + 1);
    });

  const renamed = form.rename(segments, reach).flatMap(({ length, target }) => {
    const keys: Key[] = [];
    for (const wanted of target) {
      const key = form.groupOf(valueAt(value, keys))?.exact(wanted);
      // A row that is gone leaves its list. Any other target has to exist whole.
      if (key === undefined) {
        const isRowGone = keys.length && Array.isArray(valueAt(value, keys));
        return isRowGone ? { ...enter(keys, length), value: undefined } : [];
      }
      keys.push(key);
    }
    return enter(keys, length);
  });

  const exact = lookUp(group.exact);
  return [...exact, ...renamed, ...lookUp((span) => (group.exact(span) === undefined ? group.loose(span) : undefined))];
}

/** Tries each reading, as a segment that equals a field can still be a union's tag. The one that gets furthest wins. */
function bestReading(form: Form, segments: readonly Segment[], hasLabels = false, isUnwrapped = false): PathCandidate {
  let best: PathCandidate = { path: [], value: form.values, reach: 0, skipped: 0 };
  const limit = form.spent + (form.spent < MOST_SPENT ? MOST_STEPS : FEW_STEPS);

  function visit(from: PathCandidate, hasGuessed: boolean): void {
    const group = form.groupOf(from.value);
    const key = segments[from.reach]?.key;
    if (!group || key === undefined || form.spent >= limit) return;
    form.spent++;

    const fields = stepsInto(form, group, from, segments);
    for (const next of fields) {
      if (next.reach > best.reach || (next.reach === best.reach && next.skipped < best.skipped)) best = next;
      visit(next, false);
    }

    // Passing over a real field needs a reason, or an unknown `address.name` would land on the form's `name`.
    const isIndex = /^\d+$/.test(`${key}`);
    const isLabel =
      hasLabels &&
      ((group.holds(key) && !(isIndex && hasGuessed)) ||
        (group.exact(key) === undefined && (isTypeLabel(key) || isClassLabel(key, segments[from.reach + 1]?.key))));
    const isNoField = isLabel || (isMarker(key) && !fields.some(({ value }) => form.groupOf(value)));
    // A tag that a function picks is held by no field, so one unknown word inside a group is taken for one.
    const mayBeTag = hasLabels && from.reach > 0 && !(fields.length || isIndex || hasGuessed);
    if (isNoField || mayBeTag) {
      visit({ ...from, reach: from.reach + 1, skipped: from.skipped + 1 }, hasGuessed || !isNoField);
    }
  }

  visit(best, isUnwrapped);
  return best;
}

function nameOf(segments: readonly Segment[]): string {
  const keys = segments.map(({ key }) => key).filter((key) => !isSign(key) && !isTypeLabel(key));
  const name = toFieldName(keys.slice(0, keys.findLastIndex((key) => !isMarker(key)) + 1));
  return name.length > LONGEST_SHOWN_NAME ? `${name.slice(0, LONGEST_SHOWN_NAME)}…` : name;
}

/** With no values to hold a path against, only what cannot be a field is left out, and only whole names are mapped. */
function asSent(segments: readonly Segment[], rename: Renamer): Path {
  const fields = segments.filter(({ key }) => !isSign(key));
  const [{ length, target } = { length: 0, target: [] }] = rename(fields, 0);
  return [...target, ...fields.slice(length).map(({ key }) => key)];
}

/** Where the first key stands that could name a field or a wrapper. */
function headOf(segments: readonly Segment[]): number {
  return segments.findIndex(({ key }) => !isMarker(key));
}

/** A wrapper is around all of a body. An error outside it shows that the word is a group which the form lacks. */
function shareWrapper(attempts: readonly Attempt[]): boolean {
  const heads = attempts.flatMap(({ segments, reading }) => {
    const head = segments[headOf(segments)];
    return head || reading.path.length ? `${head?.key ?? ''}`.toLowerCase() : [];
  });
  return heads.every((head) => head === heads[0] && /\D/.test(head));
}

/** Django Ninja starts a path with the view's parameter. A field of that name has nothing below it for the path to go on to. */
function mayBeParameter({ hasLabels, segments, reading }: Attempt): boolean {
  const next = segments[1]?.key;
  return !!hasLabels && reading.reach === 1 && !isRecord(reading.value) && next !== undefined && !isScalarLabel(next);
}

function unwrap(form: Form, attempts: readonly Attempt[]): readonly Attempt[] {
  const withoutHead = (attempt: Attempt): Attempt => {
    const segments = attempt.segments.slice(headOf(attempt.segments) + 1);
    return { ...attempt, segments, reading: bestReading(form, segments, attempt.hasLabels, true) };
  };
  // What follows a field can be a union's label too, so every path has to find a field.
  const inParameter = attempts.some(mayBeParameter) ? attempts.map(withoutHead) : [];
  if (inParameter.length && inParameter.every(({ reading }) => reading.path.length)) return inParameter;
  const unwrapped = attempts.map((attempt) => (attempt.reading.reach ? attempt : withoutHead(attempt)));
  return unwrapped.some(({ reading }) => reading.path.length) ? unwrapped : attempts;
}

function toMatch({ segments, reading: { path, value, reach } }: Attempt): Match {
  const unmatched = !path.length || isRecord(value) ? nameOf(segments.slice(reach)) : '';
  return unmatched ? { path, unmatched } : { path };
}

/**
 * Finds the field that each path of one body means. Only together do the paths tell a wrapper from a group.
 *
 * @example
 * createMatcher({ values: { lineItems: [''] } })([{ name: 'order.line_items[0]' }]); // [{ path: ['lineItems', 0] }]
 */
export function createMatcher({ values, names }: MatchOptions = {}): (raws: readonly RawPath[]) => Match[] {
  const groups = new Map<unknown, Group | undefined>();
  const groupOf = (value: unknown) => groups.get(value) ?? groups.set(value, toGroup(value)).get(value);
  const form: Form = { values, groupOf, rename: createRenamer(names), spent: 0 };

  return (raws) => {
    if (values === undefined || values === null) {
      return raws.map((raw) => ({ path: asSent(toSegments(raw), form.rename) }));
    }
    const attempts = raws.map((raw): Attempt => {
      const segments = toSegments(raw);
      return { segments, hasLabels: raw.hasLabels, reading: bestReading(form, segments, raw.hasLabels) };
    });
    return (shareWrapper(attempts) ? unwrap(form, attempts) : attempts).map(toMatch);
  };
}
