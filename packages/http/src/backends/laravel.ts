import type { Fault } from '@formglot/schema';
import type { MapEntry } from './field-map/map-entry.ts';
import { readStockSentence, type StockSentences } from './field-map/read-stock-sentence.ts';

/** "The name field" since Laravel 10, and "The name" before. */
const SUBJECT = /^The [^,:;!?]+? (?=(must|may|is|has|does|confirmation does|format is) )/;

/** Each follows the subject. A sentence that names another field or a condition says more than a code, and is kept. */
const SENTENCES: StockSentences = [
  [/^(is required|must have a value|must be present)$/, 'missing'],
  [/^(is prohibited|must be missing)$/, 'extra_forbidden'],
  [/^has already been taken$/, 'taken'],
  [/^has a duplicate value$/, 'unique_items'],
  [/^must be accepted$/, 'must_accept'],
  [/^confirmation does not match$/, 'mismatch'],
  [/^format is invalid$/, 'string_pattern_mismatch'],
  [/^must be at least (?<limit>\d+) characters$/, 'string_too_short'],
  [/^m(ust|ay) not be greater than (?<limit>\d+) characters$/, 'string_too_long'],
  [/^must be (?<limit>\d+) characters$/, 'string_length'],
  [/^must be between (?<min>\d+) and (?<max>\d+) characters$/, 'string_too_short'],
  [/^must have between (?<min>\d+) and (?<max>\d+) items$/, 'string_too_short'],
  [/^must have at least (?<limit>\d+) items$/, 'too_short'],
  [/^m(ust|ay) not have more than (?<limit>\d+) items$/, 'too_long'],
  [/^must contain (?<limit>\d+) items$/, 'list_length'],
  [/^must be at least (?<limit>\d+) kilobytes$/, 'file_too_small'],
  [/^m(ust|ay) not be greater than (?<limit>\d+) kilobytes$/, 'file_too_large'],
  [/^must (be a file of type|have one of the following extensions): (?<accept>.+)/, 'file_format'],
  [/^must be (greater than|a date after) (?<limit>.+)/, 'greater_than'],
  [/^must be (at least|(greater than|a date after) or equal( to)?) (?<limit>.+)/, 'greater_than_equal'],
  [/^must be (less than|a date before) (?<limit>.+)/, 'less_than'],
  [/^m(ust|ay) (not be greater than|be (less than|a date before) or equal( to)?) (?<limit>.+)/, 'less_than_equal'],
  [/^must be between (?<min>\S+) and (?<max>\S+)$/, 'greater_than_equal'],
  [/^must be a multiple of (?<limit>.+)/, 'multiple_of'],
  [/^must be a string$/, 'string_type'],
  [/^must be a number$/, 'float_parsing'],
  [/^must be an integer$/, 'int_parsing'],
  [/^must be true or false$/, 'bool_parsing'],
  [/^must be (an array|a list)$/, 'list_type'],
  [/^must be a file$/, 'file_type'],
  [/^(must be|is not) a valid date$/, 'date_parsing'],
  [/^must be a valid email address$/, 'email_parsing'],
  [/^(must be|is not) a valid URL$/, 'url_parsing'],
  [/^must be a valid UUID$/, 'uuid_parsing'],
  [/^must be a valid IP(v4)? address$/, 'ip_any_address'],
  [/^must be a valid IPv6 address$/, 'ip_v6_address'],
  [/^must be a valid MAC address$/, 'mac_address'],
  [/^must be a valid JSON string$/, 'json_invalid'],
];

const SELECTED: StockSentences = [[/^The selected [^,:;!?]+ is invalid$/, 'literal_error']];

/** The sentences of Laravel's validator, which sends no codes. */
export function laravelFault({ text = '' }: MapEntry, value: unknown): Fault | undefined {
  const fault = SUBJECT.test(text) ? readStockSentence(SENTENCES, text.replace(SUBJECT, ''), value) : undefined;
  return fault ? { ...fault, text } : readStockSentence(SELECTED, text);
}
