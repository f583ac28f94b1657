import type { Path } from '@formglot/schema';
import { isRecord } from '../is-record.ts';
import { choiceFault } from './faults/choice-fault.ts';
import { formatFault, patternFault } from './faults/format-fault.ts';
import { limitFault } from './faults/limit-fault.ts';
import { type LocatedFault, place, toKeys } from './faults/located-fault.ts';
import { mergeBranches } from './faults/merge-branches.ts';
import { typeFault } from './faults/type-fault.ts';
import { worded } from './faults/worded.ts';
import { type Entry, entriesOf, findEntries } from './find-in.ts';
import type { RawError } from './reader.ts';
import { zodLimit, zodSentence } from './sentences/zod-sentence.ts';

function limited(side: '<' | '>', { origin, type, exact, inclusive, minimum, maximum }: Entry): LocatedFault {
  const comparison = exact ? '=' : `${side}${inclusive === false ? '' : '='}`;
  return zodLimit(`${origin ?? type}`, comparison, side === '>' ? minimum : maximum);
}

/** zod 3 has `validation`, a name or an object. zod 4 has `format`, with the details beside it. */
function formatted(issue: Entry): LocatedFault {
  const { format = issue.validation, pattern } = issue;
  const { prefix, startsWith = prefix, suffix, endsWith = suffix, includes } = isRecord(format) ? format : issue;
  const parts = { string_starts_with: startsWith, string_ends_with: endsWith, string_includes: includes };
  const [code, part] = Object.entries(parts).find(([, given]) => typeof given === 'string') ?? [];
  if (code) return { code, params: { part: `${part}` } };
  return format === 'regex' ? patternFault(pattern) : formatFault(format);
}

const FAULTS: Readonly<Record<string, (issue: Entry) => LocatedFault>> = {
  invalid_type: ({ expected, received }) =>
    /^(undefined|null)$/.test(`${received ?? ''}`) ? { code: 'missing' } : typeFault(expected),
  too_small: (issue) => limited('>', issue),
  too_big: (issue) => limited('<', issue),
  not_multiple_of: ({ divisor, multipleOf }) => limitFault('value', '%', divisor ?? multipleOf),
  not_finite: () => ({ code: 'finite_number' }),
  invalid_date: () => ({ code: 'date_parsing' }),
  invalid_format: formatted,
  invalid_string: formatted,
  invalid_value: ({ values }) => choiceFault(values),
  invalid_literal: ({ expected }) => choiceFault(expected),
  invalid_enum_value: ({ options }) => choiceFault(options),
  invalid_union_discriminator: ({ options }) => choiceFault(options),
  invalid_union: ({ options, note }) => (options || note ? choiceFault(options) : {}),
  unrecognized_keys: ({ keys }) => ({ code: 'extra_forbidden', keys: toKeys(keys) }),
  invalid_key: () => ({}),
  invalid_element: () => ({}),
  invalid_intersection_types: () => ({}),
  custom: () => ({}),
};

function isIssue({ code, path }: Entry): boolean {
  return Object.hasOwn(FAULTS, `${code}`) && Array.isArray(path);
}

function faultOf(issue: Entry): LocatedFault {
  const known = (isIssue(issue) && FAULTS[`${issue.code}`]?.(issue)) || {};
  const stock = zodSentence(issue.message);
  // Only the sentence says that a value was absent, or what an issue that was stripped of its details is about.
  const isToldBySentence = issue.code === 'invalid_type' || (issue.code !== 'custom' && !known.params && !known.keys);
  if (stock?.code && isToldBySentence) return stock;
  // An author can borrow the wording of another check: `.min(1, 'Required')`.
  return worded(issue.message, !stock?.code || stock.code === known.code ? stock : undefined, known);
}

function readIssue(issue: Entry, base: Path): RawError[] {
  const path = [...base, ...toKeys(issue.path)];
  const fault = faultOf(issue);
  // zod 4's inner paths go on from the issue's. zod 3's start at the root.
  const inner = [
    ...entriesOf(issue.errors ?? issue.issues).flatMap((part) => readIssue(part, path)),
    ...entriesOf(issue.unionErrors).flatMap(({ issues }) => entriesOf(issues).flatMap((part) => readIssue(part, []))),
  ];
  const isInside = (error: RawError) => (error.path?.length ?? 0) > path.length;
  const own = place({ path }, fault);
  if (fault.text && !fault.source) return [...own, ...inner.filter(isInside)];
  return inner.length ? mergeBranches(inner, isInside) : own;
}

/** Reads the issues of zod 3 and 4: bare, wrapped, or in a serialised ZodError or `safeParse` result. */
export function readZod(body: unknown): RawError[] | undefined {
  return findEntries(body, isIssue)?.flatMap((issue) => readIssue(issue, []));
}
