import type { Fault } from '@formglot/schema';
import { lookUp } from '../look-up.ts';
import { choiceFault } from './faults/choice-fault.ts';
import { formatFault } from './faults/format-fault.ts';
import { limitFault, measureOf } from './faults/limit-fault.ts';

const CODES: readonly (readonly [RegExp, string])[] = [
  [/^(required(_[a-z_]+)?|notblank)$/, 'missing'],
  [/^(excluded_[a-z_]+|isdefault)$/, 'extra_forbidden'],
  [/^eq(cs)?field$/, 'mismatch'],
  [/^(ne(_ignore_case)?|ne(cs)?field|excludes(all|rune)|(starts|ends)notwith)$/, 'not_allowed'],
  [/^([gl]te?(cs)?field|contains(any|rune))$/, 'value_error'],
  [/^unique$/, 'unique_items'],
  [/^numeric$/, 'float_parsing'],
  [/^number$/, 'string_digits'],
  [/^boolean$/, 'bool_parsing'],
  [/^https?_url$/, 'url_parsing'],
  [
    /^(alpha(num)?(unicode|space)?|(print)?ascii|(lower|upper)case|datetime|e164|hexadecimal)$/,
    'string_pattern_mismatch',
  ],
  [
    /^((hex|is)color|base64(url)?|hostname(_[a-z\d]+)?|fqdn|isbn\d*|jwt|l(at|ong)itude|semver)$/,
    'string_pattern_mismatch',
  ],
  [/^(iso3166_\w+|iso4217|postcode_\w+|timezone|bcp47_language_tag|ulid|bic|ssn)$/, 'string_pattern_mismatch'],
];

const FORMATS = /^(email|ur[il]|uuid[345]?(_rfc4122)?|ip(v[46])?|cidr(v[46])?|mac|json|credit_card)$/;

/** What must hold of a number, or of the length of a text or a list. */
const COMPARISONS: Readonly<Record<string, string>> = {
  min: '>=',
  gte: '>=',
  gt: '>',
  max: '<=',
  lte: '<=',
  lt: '<',
  len: '=',
};

const PARTS: Readonly<Record<string, string>> = {
  startswith: 'string_starts_with',
  endswith: 'string_ends_with',
  contains: 'string_includes',
  excludes: 'string_excludes',
};

/** The validator's own sentence leaves out the limit, but a text can still be too short or too long. */
const WITHOUT_LIMIT: Readonly<Record<string, string>> = { '>': 'bytes_too_short', '<': 'bytes_too_long' };

function comparedFault(tag: string, comparison: string, param: string, value: unknown): Fault {
  // A form may hold a number as text. By custom, `min` and `max` count characters and `gte` and `lte` do not.
  const isNumber = /^[gl]t/.test(tag) && /^-?\d+(\.\d+)?$/.test(`${value}`) && !Array.isArray(value);
  const measure = isNumber ? 'value' : measureOf(value);
  const fault = limitFault(measure, comparison, param);
  if (fault.code) return fault;
  return { code: (typeof value === 'string' && !isNumber && WITHOUT_LIMIT[comparison.charAt(0)]) || 'value_error' };
}

/** The fault for a tag of go-playground/validator, such as `min` with the `param` 3. An app's own tag has none. */
export function goFault(tag: string, given: unknown, value: unknown): Fault | undefined {
  const param = typeof given === 'string' || typeof given === 'number' ? `${given}` : '';
  const comparison = lookUp(COMPARISONS, tag);
  if (comparison) return comparedFault(tag, comparison, param, value);
  const part = lookUp(PARTS, tag);
  if (part) return param ? { code: part, params: { part: param } } : { code: 'string_pattern_mismatch' };
  if (tag === 'eq') return choiceFault(param === 'true' || param);
  if (/^oneof(ci)?$/.test(tag))
    return choiceFault(param.match(/'[^']*'|\S+/g)?.map((word) => word.replaceAll("'", '')));
  if (FORMATS.test(tag)) return formatFault(tag);
  const code = CODES.find(([tags]) => tags.test(tag))?.[1];
  return code ? { code } : undefined;
}
