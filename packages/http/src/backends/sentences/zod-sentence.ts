import type { Fault } from '@formglot/schema';
import { choiceFault, readChoices } from '../faults/choice-fault.ts';
import { formatFault, patternFault } from '../faults/format-fault.ts';
import { limitFault } from '../faults/limit-fault.ts';
import type { LocatedFault } from '../faults/located-fault.ts';
import { typeFault } from '../faults/type-fault.ts';
import { type Phrase, readPhrase, vague } from './read-phrase.ts';

/** The fault for `too_small` or `too_big`. `origin` is the type that was measured. */
export function zodLimit(origin: string, comparison: string, limit: unknown): Fault {
  if (origin === 'date') {
    return limitFault('value', comparison, new Date(Number(limit) || (limit ? `${limit}` : 0)).toJSON());
  }
  const counted = origin === 'string' ? 'characters' : origin === 'file' ? 'bytes' : 'items';
  return limitFault(/^(string|file|array|set|map)$/.test(origin) ? counted : 'value', comparison, limit);
}

function comparisonIn(words: string): string {
  const side = /least|more|over|greater/.test(words) ? '>' : /most|less|under|smaller/.test(words) ? '<' : '';
  return `${side}${/^at|equal|exactly/.test(words) ? '=' : ''}`;
}

const PHRASES: readonly Phrase[] = [
  [/^(Required|Invalid input: expected \w+, received (undefined|null)|Expected .+, received null)$/, 'missing'],
  [/^(?:Invalid input: e|E)xpected (\w+), received [\w-]+$/, typeFault],
  [
    /^Too (?:small|big): expected (\w+) to (?:have|be) (exactly |[<>]=?)(.+?)(?: (?:characters|bytes|items|entries))?$/,
    (origin, comparison, limit) => zodLimit(origin, comparison.replace('exactly ', '='), limit),
  ],
  [
    /^(String|Array|Number|BigInt|Date) must (?:contain|be) (exactly(?: equal to)?|at (?:least|most)|over|under|\w+ than(?: or equal to)?) (-?\d\S*|\w{3} \w{3} \d.*?)(?: \w+\(s\))?$/,
    (origin, words, limit) => zodLimit(origin.toLowerCase(), comparisonIn(words), limit),
  ],
  [/^(?:Invalid number:|Number) must be a multiple of (\S+)$/, (step) => limitFault('value', '%', step)],
  [/^Number must be finite$/, 'finite_number'],
  [
    /^Invalid (?:string|input): must (start with|end with|include) "(.*)"(?: at one or more .*)?$/s,
    (verb, part) => ({ code: `string_${verb.replace(/ |$/, 's_').replace(/_$/, '')}`, params: { part } }),
  ],
  [/^Invalid string: must match pattern (.*)$/s, patternFault],
  [/^Invalid$/, 'string_pattern_mismatch'],
  [
    /^(?:Invalid (?:option: expected one of|input: expected|literal value, expected|(?:enum|discriminator) value\. Expected)|Expected(?= ')) (.*?)(?:, received .*)?$/s,
    (choices) => choiceFault(readChoices(choices)),
  ],
  [
    /^Unrecognized key(?:s|\(s\) in object)?: (.*)$/s,
    (keys) => ({ code: 'extra_forbidden', keys: readChoices(keys).map(String) }),
  ],
  [
    /^Invalid (email(?: address)?|url|URL|uuid|[UG]UID(?:v\d)?|emoji|nanoid|cuid2?|ulid|ULID|XID|KSUID|(?:ISO )?(?:date|time|datetime|duration)|ip|cidr|IPv[46] (?:address|range)|MAC address|base64(?:url)?(?:-encoded string)?|JSON string|E\.164 number|currency code|credit card number|IBAN|jwt|JWT|hostname|hex|(?:lower|upper)case)$/,
    formatFault,
  ],
  [/^Invalid (input(: more than one option matched)?|(key|value) in (record|map|set))$/, vague],
  [/^Intersection results could not be merged$/, vague],
];

/** Reads the English default messages of zod 3 and 4. */
export function zodSentence(sentence: unknown): LocatedFault | undefined {
  return readPhrase(PHRASES, sentence);
}
