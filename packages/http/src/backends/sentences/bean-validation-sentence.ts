import type { Fault } from '@formglot/schema';
import { patternFault } from '../faults/format-fault.ts';
import { limitFault } from '../faults/limit-fault.ts';
import type { LocatedFault } from '../faults/located-fault.ts';
import { typeFault } from '../faults/type-fault.ts';
import { type Phrase, readPhrase, vague } from './read-phrase.ts';

/** The limits of Java's `int` and `long`, which stand for none. */
const NO_MAXIMUM = /^(2147483647|922337203685477\d{4})$/;

/** The sentence names both limits, and only the value tells which one was broken. */
function between(noun: string, min: string, max: string, value: unknown): Fault {
  const measure = noun ? (Array.isArray(value) ? 'items' : 'characters') : 'value';
  const amount = noun ? Object(value).length : Number.parseFloat(`${value}`);
  const isKnown = Number.isFinite(amount) && (amount < +min || amount > +max);
  const isBelow = isKnown ? amount < +min : NO_MAXIMUM.test(max);
  if (isKnown || isBelow || (noun && min === '0'))
    return limitFault(measure, isBelow ? '>=' : '<=', isBelow ? min : max);
  return noun && min === max ? limitFault(measure, '=', min) : { text: `${noun}must be between ${min} and ${max}` };
}

function digits(whole: string, places: string, value: unknown): Fault {
  return Math.abs(Number(value)) >= 10 ** +whole
    ? { code: 'decimal_whole_digits', params: { whole_digits: +whole } }
    : { code: 'decimal_max_places', params: { decimal_places: +places } };
}

function phrasesFor(value: unknown): Phrase[] {
  return [
    [
      /^(must|may) not be (blank|empty|null)$/,
      () => (Array.isArray(value) ? limitFault('items', '>=', 1) : { code: 'missing' }),
    ],
    [/^must be null$/, 'extra_forbidden'],
    [/^must be true$/, 'must_accept'],
    [/^must be false$/, 'not_allowed'],
    [/^(size |length |)must be between (-?\d+) and (-?\d+)$/, (noun, min, max) => between(noun, min, max, value)],
    [
      /^must be (greater|less) than (or equal to )?(-?\d\S*)$/,
      (side, orEqual, limit) => limitFault('value', `${side === 'less' ? '<' : '>'}${orEqual && '='}`, limit),
    ],
    [
      /^numeric value out of bounds \(<(\d+) digits>\.<(\d+) digits> exp/,
      (whole, places) => digits(whole, places, value),
    ],
    [/^(must be|not) a well-formed email address$/, 'email_parsing'],
    [/^must be a valid URL$/, 'url_parsing'],
    [/^must be a valid UUID$/, 'uuid_parsing'],
    [/^must be a (past date|date in the past or in the present)$/, 'date_past'],
    [/^must be a (future date|date in the present or in the future)$/, 'date_future'],
    [/^must match "(.*)"$/s, patternFault],
    [/^must only contain unique elements$/, 'unique_items'],
    [/^invalid credit card number$/, 'card_number'],
    [/^(the check digit for .* is invalid|script expression ".*" didn't)/s, vague],
    // Spring's own, when it cannot bind a value.
    [/^Failed to convert (?:property )?value of type .*? to required type '?(?:\w+\.)*(\w+)/, typeFault],
  ];
}

/** Reads the English default messages of Hibernate Validator, which Spring and Quarkus use. */
export function beanValidationSentence(sentence: unknown, value?: unknown): LocatedFault | undefined {
  return readPhrase(phrasesFor(value), sentence);
}
