import { expect, test } from 'vitest';
import * as f from '../index.ts';
import { LOCALES } from '../testing/locales.ts';

/** The value by locale, or `undefined`. A form, which validates the wire spelling with no locale, must get the same. */
function read(schema, text: string, locale: string): unknown {
  const { value } = f.validate(schema, text, { locale });
  expect(f.validate(schema, schema.field.spelling.read(text, locale) ?? text).value).toEqual(value);
  return value;
}

// Chromium does not list the first four. It lists the others, and has no data for them.
const COMMA_LOCALES = ['is', 'ka', 'sq', 'mk', 'kk', 'az', 'bs', 'uz', 'sq-MK'];

test.each(COMMA_LOCALES)('%s gives the answer of full ICU, or none', (locale) => {
  expect([1234, undefined]).toContain(read(f.number(), '1.234', locale));
  expect([1.234, undefined]).toContain(read(f.number(), '1,234', locale));
  expect([1234, undefined]).toContain(read(f.complex(), '1.234+2j', locale)?.re);
  expect(['2026-03-04', undefined]).toContain(read(f.date(), '04.03.2026', locale));
  expect(['2012-03-04', undefined]).toContain(read(f.date(), '04-03-12', locale));
});

test.each(COMMA_LOCALES)('%s reads what has one meaning', (locale) => {
  expect(read(f.number(), '1.234,5', locale)).toBe(1234.5);
  expect(read(f.date(), '24.12.2026', locale)).toBe('2026-12-24');
  expect(read(f.dateTime(), '2026-03-04 21:05', locale)).toBe('2026-03-04T21:05');
  expect(read(f.duration(), '30 min', locale)).toBe('PT30M');
});

test.each([
  ['ky', f.date(), '2026-04-03', undefined],
  ['ug', f.date(), '2026-04-03', undefined],
  ['ps', f.date(), '1404-12-13', '2026-03-04'],
  ['gv', f.date(), '4 May 2026', '2026-03-04'],
  ['cy', f.time(), 'am 12:10', '12:10'],
  ['gd', f.time(), '12:05m', '00:05'],
  ['so', f.duration(), '5d', undefined],
])('%s does not take the conventions of English', (locale, schema, text, inFullIcu) => {
  expect([inFullIcu, undefined]).toContain(read(schema, text, locale));
});

test.each([...LOCALES, 'ky', 'ug'])('what is written in %s reads back', (locale) => {
  for (const [schema, value] of [
    [f.decimal(), '-1.250'],
    [f.integer(), 25_000],
    [f.date(), '2026-03-04'],
    [f.time({ offset: 'optional' }), '09:00-10:00'],
    [f.dateTime(), '2026-03-04T21:05'],
    [f.duration(), 'P1DT1H30M'],
  ]) {
    expect(read(schema, schema.field.spelling.write(value, locale), locale)).toBe(value);
  }
});
