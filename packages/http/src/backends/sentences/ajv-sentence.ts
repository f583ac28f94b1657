import { formatFault, patternFault } from '../faults/format-fault.ts';
import { limitFault } from '../faults/limit-fault.ts';
import type { LocatedFault } from '../faults/located-fault.ts';
import { typeFault } from '../faults/type-fault.ts';
import { type Phrase, readPhrase, vague } from './read-phrase.ts';

/** Ajv 6 at times spells a missing key as code: `.name` or `['first-name']`. */
export function ajvKey(name: unknown): string {
  return `${name}`.replace(/^\.(?=[\w$]+$)|^\['(.*)'\]$/s, '$1');
}

const PHRASES: readonly Phrase[] = [
  [/^(?:must|should) have required property '(.*)'$/s, (key) => ({ code: 'missing', keys: [ajvKey(key)] })],
  // Of several dependencies, the sentence does not say which one is missing.
  [/^(?:must|should) have property (\S+) when property .+ is present$/, (key) => ({ code: 'missing', keys: [key] })],
  [/^(?:must|should) be ((?:(?:string|number|integer|boolean|array|object|null),?)+)$/, typeFault],
  [/^(?:must|should) be ([<>]=?) "?([-\d][^" ]*)"?$/, (comparison, limit) => limitFault('value', comparison, limit)],
  [/^(?:must|should) be multiple of (\S+)$/, (step) => limitFault('value', '%', step)],
  [
    /^(?:must|should) NOT (?:have|be) (fewer|less|shorter|more|longer) than (\d+) (characters|items|properties)$/,
    (side, limit, unit) =>
      limitFault(unit === 'characters' ? unit : 'items', /more|long/.test(side) ? '<=' : '>=', limit),
  ],
  [/^(?:must|should) match pattern "(.*)"$/s, patternFault],
  [/^(?:must|should) match format "(.*)"$/, formatFault],
  [
    /^((must|should) be equal to (constant|one of the allowed values)|value of tag ".*" must be in oneOf)$/,
    'literal_error',
  ],
  [/^(must|should) NOT have duplicate items \(/, 'unique_items'],
  [/^(must|should) NOT be valid$/, 'not_allowed'],
  [/^boolean schema is false$/, 'extra_forbidden'],
  // With no key to name, "Remove this entry" would point at the whole group.
  [/^(must|should) NOT have (additional|unevaluated) properties$/, 'request_refused'],
  [/^(must|should) match (a|some|exactly one|"\w+") schema( in \w+)?$/, vague],
  [/^(must|should) (contain (a|at least \d.*) valid item|pass ".*" keyword|have properties .* when property )/, vague],
  [/^(property name (must be valid|'.*' is invalid)|tag ".*" must be string)$/, vague],
];

/** Reads the default messages of Ajv 6 to 8 and ajv-formats. */
export function ajvSentence(sentence: unknown): LocatedFault | undefined {
  return readPhrase(PHRASES, sentence);
}
