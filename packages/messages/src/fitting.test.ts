// A message reads as if it was written for its field.
import * as f from '@formglot/schema';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { createTranslator, locales } from './index.ts';
import { expectExamplesToReadBack } from './testing/examples.ts';

const problemOf = (schema, input, locale = 'en') => f.validate(schema, input, { locale }).problems[0];
const say = (schema, input, { catalogs, ...options } = {}) =>
  createTranslator({ catalogs }).translate(problemOf(schema, input), options).message.replace(/\s/g, ' ');
const translate = (details, options, catalogs) =>
  createTranslator({ catalogs }).translate(f.problem('a', details), options);
const limit =
  (field) =>
  ({ min, max }) =>
    v.pipe(field, ...(min === undefined ? [] : [v.minValue(min)]), ...(max === undefined ? [] : [v.maxValue(max)]));
const integer = limit(f.integer());

test.each([
  [integer({ min: 1, max: 10 }), '11', 'Enter a value between 1 and 10'],
  [integer({ min: 1900 }), '5', 'Enter 1900 or more'],
  [integer({ max: 5 }), 'x', 'Enter a whole number, like 5'],
  [f.decimal({ maxDigits: 3, places: 2 }), 'x', 'Enter a number, like 1.5'],
  [v.pipe(f.email(), v.endsWith('@acme.test')), 'x', 'Enter an email address, like name@acme.test'],
  [f.decimal({ places: 0 }), '1.5', 'Enter a whole number, like 12'],
  [f.duration({ max: 'PT1H30M' }), 'PT2H', 'Enter 1 hour 30 minutes or less'],
  [f.time({ min: '09:00' }), '08:00', 'Enter a time at or after 9:00 AM'],
  [f.date({ max: '2020-03-04' }), '2021-01-01', 'Enter a date on or before March 4, 2020'],
])('words a limit for people: %#', (schema, input, message) => {
  expect(say(schema, input)).toBe(message);
});

test('names file types, and asks to choose among choices', () => {
  const accept = ['image/*', 'application/vnd.openxmlformats-officedocument.wordprocessingml.document'];
  expect(translate({ code: 'file_format', params: { accept } }).message).toContain('image or Word');
  const few = { code: 'too_short', params: { min_length: 2 } };
  expect(translate(few, { control: 'choice' }).message).toBe('Choose at least 2 options');
});

test("an app's released keys still serve for times and for ranges", () => {
  const catalogs = { en: { greater_than_equal_date: 'From {{ge}}', less_than_equal: 'Up to {{le}}' } };
  expect(say(f.time({ min: '09:00' }), '08:00', { catalogs })).toBe('From 9:00 AM');
  expect(say(integer({ min: 1, max: 10 }), '11', { catalogs })).toBe('Up to 10');
});

test('a language with no catalog reads clean English, marked as such', () => {
  expect(translate({ code: 'rate_limited', params: { retry_after: 120 } }, { locale: 'ps' })).toMatchObject({
    message: expect.stringContaining('Try again in 2 minutes'),
    lang: 'en',
    dir: 'ltr',
  });
});

test("an app's plural follows its template, and its full sentence counts alone", () => {
  const en = {
    stock_one: '{{left}} is left',
    stock_other: '{{left}} are left',
    missing_full: 'Give {{label}}',
    own_full: 'Mend {{label}}',
  };
  expect(translate('own', {}, { en }).fullMessage).toBe('Mend A');
  expect(translate({ code: 'stock', params: { wanted: 5, left: 1 } }, {}, { en }).message).toBe('1 is left');
  expect(translate('missing', {}, { en })).toEqual({ message: 'Fill in this field', fullMessage: 'Give A' });
});

const pair = (each) => fc.tuple(each, each, fc.nat(2));
const within =
  (field, compare = (a, b) => a - b) =>
  ([a, b, which]) => {
    const [min, max] = [a, b].sort(compare);
    return field([{ min }, { max }, { min, max }][which]);
  };
const byText = (a, b) => a.localeCompare(b);
const day = fc.integer({ min: -9000, max: 30_000 }).map((days) => new Date(days * 86_400_000).toJSON().slice(0, 10));
const time = fc.nat(1439).map((minutes) => new Date(minutes * 60_000).toJSON().slice(11, 16));
const amount = fc.integer({ min: -200_000, max: 200_000 }).map((cents) => cents / 100);
const limited = fc.oneof(
  pair(fc.integer({ min: -3000, max: 3000 })).map(within(integer)),
  pair(amount).map(within(limit(f.number()))),
  pair(amount.map(String)).map(within((limits) => f.decimal({ ...limits, places: 2 }))),
  pair(day).map(within(f.date, byText)),
  pair(time).map(within(f.time, byText)),
  fc.integer({ min: 2, max: 500 }).map((step) => v.pipe(f.integer(), v.multipleOf(step))),
);

test('every example passes the limits of its field, as the language spells it', () => {
  const { translate: word } = createTranslator();
  const property = fc.property(limited, fc.constantFrom(...locales), (schema, locale) => {
    const found = problemOf(schema, '?', locale);
    const { message } = word(found, { locale, messages: { [found.code]: '<{{example}}>' } });
    const [, example] = /^<(.*)>$/.exec(message) ?? [];
    expect(example, message).toBeDefined();
    expect(f.validate(schema, example, { locale }).problems ?? [], `${locale} ${example}`).toEqual([]);
  });
  fc.assert(property, { seed: 17, numRuns: 3000 });
});

test.each(locales)('every example reads back in %s', expectExamplesToReadBack);
