import { choiceFault } from '../faults/choice-fault.ts';
import { formatFault, patternFault } from '../faults/format-fault.ts';
import { limitFault } from '../faults/limit-fault.ts';
import type { LocatedFault } from '../faults/located-fault.ts';
import { typeFault } from '../faults/type-fault.ts';
import { type Phrase, readPhrase, vague } from './read-phrase.ts';

/** The parents that NestJS puts in front, the words that can stand before the property, the property, and the rest. */
const SENTENCE =
  /^(\S+\.)?(?:each value in )?(?:(?:nested )?property |All |(m..)imal allowed date for )?([^\s.']+)(?:'s)? (.+)$/s;

const PHRASES: readonly Phrase[] = [
  [/^should not be (empty|null or undefined)$/, 'missing'],
  [/^(should not exist|must be empty)$/, 'extra_forbidden'],
  [/^must be longer than or equal to (\d+) (?:and .* )?characters$/, (limit) => limitFault('characters', '>=', limit)],
  [/^must be shorter than or equal to (\d+) characters$/, (limit) => limitFault('characters', '<=', limit)],
  [/^must contain at least (\d+) elements$/, (limit) => limitFault('items', '>=', limit)],
  [/^must contain no more than (\d+) elements$/, (limit) => limitFault('items', '<=', limit)],
  [/^must not be less than (-?\d\S*)$/, (limit) => limitFault('value', '>=', limit)],
  [/^must not be greater than (-?\d\S*)$/, (limit) => limitFault('value', '<=', limit)],
  [/^must be a (positive|negative) number$/, (sign) => limitFault('value', sign === 'positive' ? '>' : '<', 0)],
  [/^must be divisible by (\S+)$/, (step) => limitFault('value', '%', step)],
  [/^must be an? (string|array|object)$/, typeFault],
  [/^must be an? (integer|boolean|Date|number) (?:number|value|string|instance|conforming to the .*)$/, typeFault],
  [/^must be (either object or array|a non-empty object|an instance of \w+)$/, 'dict_type'],
  [/^is not a valid decimal number\.$/, 'decimal_parsing'],
  [/^must match (.*) regular expression$/s, patternFault],
  [/^must be one of the following values: (.*)$/s, (choices) => choiceFault(choices.split(', '))],
  [/^must be equal to (\S+)$/, (choice) => choiceFault(choice === 'true' || choice)],
  [/^must be a valid enum value$/, 'literal_error'],
  [/^should not (be equal to|be one of the following values:|contain .* values$)/, 'not_allowed'],
  [
    /^(must|should not) contain a (.*) string$/s,
    (verb, part) => ({ code: verb === 'must' ? 'string_includes' : 'string_excludes', params: { part } }),
  ],
  [/^elements must be unique$/, 'unique_items'],
  [/^must be a valid representation of military time/, 'time_parsing'],
  [
    /^must be (?:an? )?(?:valid )?(email|URL address|UUID|ip address|MAC Address|credit card|json string|ISO 8601 date string|RFC 3339 date|phone number|postal code|domain name|passport number|identity card number|currency|port|locale|IBAN|ISBN|ISSN|ISRC|mongodb id|jwt string|lowercase string|uppercase|IANA time-zone|Tax Identification Number|Semantic Versioning Specification|Firebase Push Id|base\d\d encoded|\w+ (?:color|address)|(?:octal|hexadecimal) number|l\S+itude string.*|(?:BIC|ISO).* code|(?:EAN|ISIN) \(.*|hash of type \w+|(?:\w+ uri|MIME type) format)$/,
    formatFault,
  ],
  [/^must contain only (letters \(a-zA-Z\)|letters and numbers|ASCII characters)$/, formatFault],
  [/^(byte length must fall into .*|must contain .* values)$/, vague],
];

/** Reads class-validator's default messages, which start with the property's name. */
export function classValidatorSentence(sentence: unknown): { name: string; fault: LocatedFault } | undefined {
  const [, parents = '', side, key, rest = ''] = (typeof sentence === 'string' && SENTENCE.exec(sentence)) || [];
  const fault = side
    ? limitFault('value', side === 'min' ? '>=' : '<=', new Date(rest.replace(/^is /, '')).toJSON())
    : readPhrase(PHRASES, rest);
  return fault && { name: `${parents}${key}`, fault };
}
