import type { Node } from '../engine/valibot.ts';
import { compareDecimals, isMultipleOf } from '../fields/decimal-math.ts';
import type { FieldTraits } from '../fields/define-field.ts';
import { isSame } from '../is-same.ts';
import type { JsonValue } from '../problem.ts';
import { describeValue } from './describe-value.ts';
import type { Constraints } from './description.ts';

type Found = Record<string, unknown>;

/** Transformations after which a check is still about the value that was given. */
const TIDYING = /^(trim|normalize|to_(lower|upper)_case|brand|flavor|readonly|sort_items)/;

/** Each pattern names action types, and gives the constraints that take their requirement. The first match counts. */
const LIMITS: readonly [RegExp, ...string[]][] = [
  [/^min_(length|graphemes|code_points|entries)$/, 'minLength'],
  [/^max_(length|graphemes|code_points|entries)$/, 'maxLength'],
  [/^(length|graphemes|code_points|entries)$/, 'minLength', 'maxLength'],
  [/^min_size$/, 'minSize'],
  [/^max_size$/, 'maxSize'],
  [/^size$/, 'minSize', 'maxSize'],
  [/^min_bytes$/, 'minBytes'],
  [/^max_bytes$/, 'maxBytes'],
  [/^bytes$/, 'minBytes', 'maxBytes'],
  [/^min_words$/, 'minWords'],
  [/^max_words$/, 'maxWords'],
  [/^words$/, 'minWords', 'maxWords'],
  [/^min_value$/, 'min'],
  [/^max_value$/, 'max'],
  [/^gt_value$/, 'gt'],
  [/^lt_value$/, 'lt'],
  [/^multiple_of$/, 'multipleOf'],
];

/** Actions that make a plain text or number a more exact kind. */
const KINDS: readonly [action: RegExp, from: string, to: string][] = [
  [/^(rfc_)?email$/, 'text', 'email'],
  [/^url$/, 'text', 'url'],
  [/^uuid$/, 'text', 'uuid'],
  [/^decimal$/, 'text', 'decimal'],
  [/^iso_date$/, 'text', 'date'],
  [/^iso_time(_second)?$/, 'text', 'time'],
  [/^iso_(date_time|timestamp)/, 'text', 'dateTime'],
  [/^ip(v4|v6)?$/, 'text', 'ip'],
  [/^mac(48|64)?$/, 'text', 'mac'],
  [/^(safe_)?integer$/, 'number', 'integer'],
];

const matching = (source: string, flags = '') => ({ patterns: [{ source, flags }] });
export const literally = (part: unknown): string => `${part}`.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

const OTHERS: Readonly<Record<string, (requirement: unknown) => Found>> = {
  non_empty: () => ({ minLength: 1 }),
  empty: () => ({ maxLength: 0 }),
  safe_integer: () => ({ min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER }),
  value: (value) => ({ oneOf: [value] }),
  values: (oneOf) => ({ oneOf }),
  not_value: (value) => ({ noneOf: [value] }),
  not_values: (noneOf) => ({ noneOf }),
  regex: (regex) => (regex instanceof RegExp ? matching(regex.source, regex.flags) : {}),
  starts_with: (part) => matching(`^${literally(part)}`),
  ends_with: (part) => matching(`${literally(part)}$`),
  includes: (part) => matching(literally(part)),
  excludes: (part) => matching(`^(?![\\s\\S]*${literally(part)})`),
  mime_type: (types) => ({ accept: `${types}` }),
  ipv4: () => ({ version: 4 }),
  ipv6: () => ({ version: 6 }),
};

/** The checks that are about the input: those before the first transformation into something else. */
export function checksOnInput(actions: readonly Node[]): Node[] {
  const end = actions.findIndex(({ kind, type }) => kind !== 'validation' && !TIDYING.test(type));
  return actions.slice(0, end < 0 ? undefined : end).filter(({ kind }) => kind === 'validation');
}

export function refineKind(kind: string, checks: readonly Node[]): string {
  return KINDS.find(([action, from]) => from === kind && checks.some(({ type }) => action.test(type)))?.[2] ?? kind;
}

function constraintsOf({ type, requirement }: Node, kind: string): Found {
  const [, ...names] = LIMITS.find(([types]) => types.test(type)) ?? [];
  const isCount = /^(set|map)$/.test(kind);
  if (names.length)
    return Object.fromEntries(names.map((name) => [isCount ? name.replace('Size', 'Length') : name, requirement]));
  if (Object.hasOwn(OTHERS, type)) return OTHERS[type]?.(requirement) ?? {};
  if (!/^(text|string)$/.test(kind) || KINDS.some(([action]) => action.test(type))) return {};
  if (requirement instanceof RegExp) return { format: type, ...matching(requirement.source, requirement.flags) };
  return /^(credit_card|imei|isbn)$/.test(type) ? { format: type } : {};
}

/** Dates and times are in order as text. */
function isBelow(a: JsonValue, b: JsonValue): boolean {
  const order = compareDecimals(a, b);
  return Number.isNaN(order) ? `${a}` < `${b}` : order < 0;
}

function tighter(name: string, a: JsonValue, b: JsonValue, field?: FieldTraits): JsonValue {
  // A field knows the order of its own values: '90m' is above '1h'.
  const isLess = (/^(min|max|gt|lt)$/.test(name) && field?.checks?.lt_value) || isBelow;
  if (/^(min|gt$)/.test(name)) return isLess(a, b) ? b : a;
  if (/^(max|lt$)/.test(name)) return isLess(a, b) ? a : b;
  if (name === 'multipleOf') return isMultipleOf(a, b) ? a : b;
  if (!Array.isArray(a) || !Array.isArray(b)) return b;
  const isInFirst = (value: JsonValue) => a.some((other) => isSame(value, other));
  if (name === 'oneOf') return b.filter(isInFirst);
  return name === 'noneOf' || name === 'patterns' ? [...a, ...b.filter((value) => !isInFirst(value))] : b;
}

/** Constraints that hold together. Of two limits with one name, the tighter is kept. */
export function joinConstraints(sources: readonly Found[], field?: FieldTraits): Constraints {
  const joined: Record<string, JsonValue> = {};
  for (const [name, given] of sources.flatMap(Object.entries)) {
    const value = describeValue(given);
    const before = joined[name];
    if (value !== undefined) joined[name] = before === undefined ? value : tighter(name, before, value, field);
  }
  return joined;
}

/** What a field's options and the checks on it ask of a value. */
export function describeConstraints(core: Node, checks: readonly Node[]): Constraints {
  const kind = core.field?.kind ?? core.type;
  return joinConstraints(
    [core.field?.constraints ?? {}, ...checks.map((check) => constraintsOf(check, kind))],
    core.field,
  );
}
