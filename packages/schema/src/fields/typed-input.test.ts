import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as f from '../index.ts';
import { reading } from '../testing/reading.ts';

const SPELLED = [
  f.number(),
  f.integer(),
  f.decimal(),
  f.money({ currency: 'EUR' }),
  f.percent(),
  f.date(),
  f.time({ offset: 'optional' }),
  f.dateTime(),
  f.duration(),
];
const FIELDS = [
  ...SPELLED,
  f.text(),
  f.text({ multiline: true }),
  f.email(),
  f.boolean(),
  f.choice([1, 2.5, 'a', true]),
  f.url(),
  f.uuid(),
  f.file(),
  f.mac(),
  f.ip(),
  f.ipInterface(),
];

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
  'ky',
  'tr',
  'cy',
  'de_DE',
  '??',
  'en-u-ca-hebrew',
);
const pieces = fc.constantFrom(
  ...'0 1 7 12 31 234 2027 1406 ٣ ５ . , - / e a @ b.org May on : + h m pm T Z P UTC'.split(' '),
  ' ',
  '\u200f',
);
const typed = fc.oneof(
  fc.array(pieces, { maxLength: 7 }).map((parts) => parts.join('')),
  fc.stringMatching(/^[0-3]?\d[./-][01]?\d[./-](14|20|25)?\d\d$/),
  fc.stringMatching(/^(14|20|25)\d\d[./-][01]?\d[./-][0-3]?\d$/),
  fc.stringMatching(/^-?\d{1,4}([., ]\d{1,3}){0,2}$/),
  fc.stringMatching(/^ ?[a-c’]{1,3}@b\.org$/),
  fc.stringMatching(
    /^(20[12]\d-0\d-[012]\d[T ]|[1-9][./][1-9][./]\d\d,? )?[012]?\d[:.h][0-6]\d(:[0-6]\d)?( ?[ap]m|Z|[+-]0\d:00)?$/,
  ),
  fc.stringMatching(/^-?(P\dDT\d{1,3}M|(\d{1,3}([.,]\d{1,3})? ?[dhms] ?){1,2}|[1-9]\d{8,11})$/),
  fc.oneof(
    fc.webUrl({ withQueryParameters: true }),
    fc.uuid(),
    fc.ipV4(),
    fc.ipV6(),
    fc.stringMatching(/^[\dA-F]{12}$/),
  ),
  fc.string({ unit: 'binary' }),
);
const anything = fc.oneof(
  fc.jsonValue(),
  fc.anything({ withBigInt: true, withDate: true }),
  fc.string().map((name) => new File(['x'], name)),
);

describe.each(FIELDS.map((schema) => [schema.field.kind, schema] as const))('%s', (_, schema) => {
  test('never throws, and validating an output changes nothing', () => {
    let accepted = 0;
    fc.assert(
      fc.property(fc.oneof(typed, typed, anything), locales, (input, locale) => {
        const result = f.validate(schema, input, { locale });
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

test.each(SPELLED)('$expects gives the same through its spelling as by locale', (schema) => {
  fc.assert(
    fc.property(typed, locales, (input, locale) => {
      const held = schema.field.spelling?.read(input, locale) ?? input;
      expect(reading(schema, held)).toEqual(reading(schema, input, { locale }));
    }),
    { seed: 7, numRuns: 3000 },
  );
});
