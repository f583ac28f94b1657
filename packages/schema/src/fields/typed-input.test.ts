import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boolean, choice, date, decimal, email, integer, number, text, validate } from '../index.ts';
import { reading } from '../testing/reading.ts';

const FIELDS = [text(), email(), boolean(), choice([1, 2.5, 'a', true]), number(), integer(), decimal(), date()];

const locales = fc.constantFrom(
  'en',
  'de',
  'fr',
  'de-CH',
  'ar-EG',
  'ja',
  'th',
  'fa',
  'ug',
  'de_DE',
  '??',
  'en-u-ca-hebrew',
);
const pieces = fc.constantFrom(
  ...'0 1 7 12 31 234 2027 1406 ٣ ５ . , - / e a @ b.org May on'.split(' '),
  ' ',
  '\u200f',
);
const typed = fc.oneof(
  fc.array(pieces, { maxLength: 7 }).map((parts) => parts.join('')),
  fc.stringMatching(/^[0-3]?\d[./-][01]?\d[./-](14|20|25)?\d\d$/),
  fc.stringMatching(/^(14|20|25)\d\d[./-][01]?\d[./-][0-3]?\d$/),
  fc.stringMatching(/^-?\d{1,4}([., ]\d{1,3}){0,2}$/),
  fc.stringMatching(/^ ?[a-c’]{1,3}@b\.org$/),
  fc.string({ unit: 'binary' }),
);

describe.each(FIELDS.map((schema) => [schema.field.kind, schema] as const))('%s', (_, schema) => {
  test('never throws, and validating an output changes nothing', () => {
    let accepted = 0;
    fc.assert(
      fc.property(fc.oneof(typed, fc.anything({ withBigInt: true, withDate: true })), locales, (input, locale) => {
        const result = validate(schema, input, { locale });
        if (!result.ok) return;
        accepted++;
        expect(reading(schema, result.value)).toBe(result.value);
        expect(reading(schema, result.value, { strict: true })).toBe(result.value);
      }),
      { seed: 6, numRuns: 3000 },
    );
    expect(accepted).toBeGreaterThan(0);
  });
});

test.each([number(), integer(), decimal(), date()])(
  '$expects gives the same through its spelling as by locale',
  (schema) => {
    fc.assert(
      fc.property(typed, locales, (input, locale) => {
        const held = schema.field.spelling?.read(input, locale) ?? input;
        expect(reading(schema, held)).toEqual(reading(schema, input, { locale }));
      }),
      { seed: 7, numRuns: 3000 },
    );
  },
);
