import type { Fault } from '@formglot/schema';
import { lookUp } from '../look-up.ts';
import { withLimit } from './faults/with-limit.ts';
import type { MapEntry } from './field-map/map-entry.ts';
import { readStockSentence, type StockSentences } from './field-map/read-stock-sentence.ts';
import type { ReaderContext } from './reader.ts';

const SENTENCES: StockSentences = [
  [/^(can't be (blank|empty)|must exist|is required)$/, 'missing'],
  [/^must be blank$/, 'extra_forbidden'],
  [/^has already been taken$/, 'taken'],
  [/^is reserved$/, 'not_allowed'],
  [/^is not included in the list$/, 'literal_error'],
  [/^must be accepted$/, 'must_accept'],
  [/^doesn't match [A-Z][a-z ]*$/, 'mismatch'],
  [/^is too short \(minimum is (?<limit>\d+) characters?\)$/, 'string_too_short'],
  [/^is too long \(maximum is (?<limit>\d+) characters?\)$/, 'string_too_long'],
  [/^is the wrong length \(should be (?<limit>\d+) characters?\)$/, 'string_length'],
  [/^is not a number$/, 'float_parsing'],
  [/^must be an integer$/, 'int_parsing'],
  [/^must be greater than (?<limit>.+)/, 'greater_than'],
  [/^must be greater than or equal to (?<limit>.+)/, 'greater_than_equal'],
  [/^must be less than (?<limit>.+)/, 'less_than'],
  [/^must be less than or equal to (?<limit>.+)/, 'less_than_equal'],
  [/^must be in (?<min>-?[\d.]*\d)\.\.(?<max>-?\d[\d.]*)$/, 'greater_than_equal'],
  [/^is invalid$/, 'value_error'],
];

/** The codes in `errors.details` that are not Django's too. One that has a limit sends it as `count`. */
const CODES: Readonly<Record<string, string>> = {
  present: 'extra_forbidden',
  taken: 'taken',
  inclusion: 'literal_error',
  exclusion: 'not_allowed',
  accepted: 'must_accept',
  confirmation: 'mismatch',
  too_short: 'string_too_short',
  too_long: 'string_too_long',
  wrong_length: 'string_length',
  not_a_number: 'float_parsing',
  not_an_integer: 'int_parsing',
  greater_than: 'greater_than',
  greater_than_or_equal_to: 'greater_than_equal',
  less_than: 'less_than',
  less_than_or_equal_to: 'less_than_equal',
  equal_to: 'not_allowed',
  other_than: 'not_allowed',
  in: 'not_allowed',
  odd: 'not_allowed',
};

/** The attribute's name, which a full message starts with. */
const ATTRIBUTE = /^\p{Lu}[\p{L}\d ]*?(?= (can['’]t|must|has|is|doesn['’]t) )/u;

function readCode({ text, code, count }: MapEntry, value: unknown): Fault | undefined {
  const sent = code ?? text ?? '';
  const mapped = lookUp(CODES, sent);
  const fault = mapped ? (withLimit(mapped, count, value) ?? { code: mapped }) : undefined;
  const read = sent === 'even' ? withLimit('multiple_of', 2) : fault;
  return read && code && text ? { ...read, text } : read;
}

/** The sentences of Rails' `errors`, and the codes of `errors.details`. */
export function railsFault(entry: MapEntry, value: unknown): Fault | undefined {
  return readStockSentence(SENTENCES, entry.text, value) ?? readCode(entry, value);
}

/**
 * One of `errors.full_messages`, which has no key. It stays the form's, since a name in a sentence is only a guess at a
 * field, but it can be translated. Under a key, as from `errors.to_hash(true)`, the name is left to the field's label.
 */
export function fullMessageFault(
  { name, text = '' }: MapEntry,
  { isField, valueAt }: ReaderContext,
): Fault | undefined {
  const attribute = ATTRIBUTE.exec(text)?.[0];
  if (!attribute) return undefined;
  const key = attribute.toLowerCase().replaceAll(' ', '_');
  if (name ? !name.endsWith(key) : !isField({ name: key })) return undefined;
  const fault = readStockSentence(SENTENCES, text.slice(attribute.length), valueAt({ name: name ?? key }));
  const params = { ...fault?.params, ...(!name && { field_name: attribute }) };
  return fault && { ...fault, params, ...(fault.text && { text }) };
}
