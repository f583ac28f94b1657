import { choiceFault } from './faults/choice-fault.ts';
import { formatFault, patternFault } from './faults/format-fault.ts';
import { limitFault } from './faults/limit-fault.ts';
import type { LocatedFault } from './faults/located-fault.ts';
import { typeFault } from './faults/type-fault.ts';
import { type Phrase, readPhrase } from './sentences/read-phrase.ts';

const PHRASES: readonly Phrase[] = [
  [/^expected required property (\S+) to be present$/, (key) => ({ code: 'missing', keys: [key] })],
  [/^required \w+ parameter is missing$/, 'missing'],
  [/^unexpected property$/, 'extra_forbidden'],
  [/^expected length ([<>]=) (\d+)$/, (comparison, limit) => limitFault('characters', comparison, limit)],
  [/^expected array length ([<>]=) (\d+)$/, (comparison, limit) => limitFault('items', comparison, limit)],
  [/^expected number ([<>]=?) (\S+)$/, (comparison, limit) => limitFault('value', comparison, limit)],
  [/^expected number to be a multiple of (\S+)$/, (limit) => limitFault('value', '%', limit)],
  [/^expected array items to be unique$/, 'unique_items'],
  [/^expected value to be one of "(.*)"$/, (choices) => choiceFault(choices.split(', '))],
  [/^expected string to match pattern (.*)/, patternFault],
  [/^expected string to be (?:RFC \d+ )?([\w-]+)/, formatFault],
  [/^expected (string|number|integer|boolean|array|object)$/, typeFault],
];

/** Huma's stock sentences. They are for programmers, and one of them is all that names a missing field. */
export function humaSentence(sentence: unknown): LocatedFault | undefined {
  const fault = readPhrase(PHRASES, sentence);
  return fault && { code: fault.code, params: fault.params, keys: fault.keys };
}
