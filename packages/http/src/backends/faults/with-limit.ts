import type { Fault } from '@formglot/schema';
import { lookUp } from '../../look-up.ts';

/** The parameter that holds a code's limit. */
const LIMITS: Readonly<Record<string, string>> = {
  string_too_short: 'min_length',
  string_too_long: 'max_length',
  string_length: 'length',
  bytes_too_short: 'min_length',
  bytes_too_long: 'max_length',
  too_few_words: 'min_words',
  too_many_words: 'max_words',
  too_short: 'min_length',
  too_long: 'max_length',
  list_length: 'length',
  greater_than: 'gt',
  greater_than_equal: 'ge',
  less_than: 'lt',
  less_than_equal: 'le',
  multiple_of: 'multiple_of',
  decimal_max_digits: 'max_digits',
  decimal_max_places: 'decimal_places',
  decimal_whole_digits: 'whole_digits',
  uuid_version: 'expected_version',
  file_too_small: 'min_size',
  file_too_large: 'max_size',
};

const FOR_LISTS: Readonly<Record<string, string>> = {
  string_too_short: 'too_short',
  string_too_long: 'too_long',
  string_length: 'list_length',
};

const NUMBER = /^-?\d+(\.\d+)?$/;
const MOMENT = /^(\d{4}-\d\d-\d\d[T ]?)?(\d\d:\d\d[\d:.]*(Z|[+-]\d\d:\d\d)?)?$/;

/** A number that would lose digits, such as `0.50`, stays text. */
function toLimit(limit: unknown): number | string | undefined {
  if (typeof limit === 'number') return limit;
  if (typeof limit !== 'string' || !limit) return undefined;
  if (NUMBER.test(limit)) return `${Number(limit)}` === limit ? Number(limit) : limit;
  return MOMENT.test(limit) ? limit.replace(' ', 'T') : undefined;
}

/**
 * A code with its limit under the right name. It gives `undefined` for a code that has none, and for a limit that is no
 * number, date or time. A length is a list's where the form's `value` is a list, as some backends do not tell.
 */
export function withLimit(code: string, limit: unknown, value?: unknown): Fault | undefined {
  const name = lookUp(LIMITS, code);
  const read = toLimit(limit);
  if (!name || read === undefined) return undefined;
  return { code: (Array.isArray(value) && lookUp(FOR_LISTS, code)) || code, params: { [name]: read } };
}
