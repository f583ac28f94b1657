import { toJsonSchema } from '@valibot/to-json-schema';
import { getCountries, getExampleNumber } from 'libphonenumber-js/max';
import examples from 'libphonenumber-js/mobile/examples';
import { expect, test } from 'vitest';
import { describe, FormglotError, toJsonSchemaInput } from '../index.ts';
import { reading } from '../testing/reading.ts';
import { readingOnBothPaths } from '../testing/reading-on-both-paths.ts';
import { phone } from './phone.ts';

const BERLIN = '+4930901820';
const read = (country, text) => readingOnBothPaths(phone({ country }), text, 'en');

test.each([
  ['DE', '030 / 90182-0'],
  ['DE', '0049 30 901820'],
  ['DE', 'Tel.: (030) 901820'],
  ['US', '011 49 30 901820'],
  ['US', '+49 (0)30 901820'],
  [undefined, '(+49) 30 901820'],
  [undefined, 'tel:+49-30-901820'],
  [undefined, '\u202a＋４９ ٣٠ ९०१८२०\u202c'],
])('in %s, reads %s', (country, text) => {
  expect(read(country, text)).toBe(BERLIN);
});

test.each([
  [undefined, '030 901820', 'phone_country_code'],
  [undefined, '+1 213 373 4253 ext. 12', 'phone_extension'],
  ['US', '213-373-4253 x12', 'phone_extension'],
  ['US', '213-373-4253#12', 'phone_extension'],
  ['US', '213-373-4253 home', 'phone_parsing'],
  ['DE', '491712345678', 'phone_country_code'],
  ['DE', '49 171 2345678', 'phone_country_code'],
  ['US', '213-373', 'phone_parsing'],
  ['DE', '030 901820 Durchwahl 12', 'phone_parsing'],
  ['DE', '030 901820/21', 'phone_parsing'],
  ['DE', '030 901820\t21', 'phone_parsing'],
  ['DE', '+4930901820;isub=12', 'phone_parsing'],
])('in %s, refuses %s', (country, text, code) => {
  expect(read(country, text).code).toBe(code);
});

test("reads every country's numbers, the example in its message, and what it writes", () => {
  for (const country of getCountries()) {
    const sample = getExampleNumber(country, examples);
    const written = phone().field.spelling.write(sample.number, 'en');
    expect(read(country, read(country, 'x').example), country).toBe(sample.number);
    expect(read(undefined, written), country).toBe(sample.number);
  }
});

test('takes only E.164 when strict, and never a number', () => {
  const schema = phone({ country: 'DE' });
  expect(reading(schema, BERLIN, { strict: true })).toBe(BERLIN);
  expect(reading(schema, '030 901820', { strict: true }).code).toBe('phone_parsing');
  expect(reading(schema, 30901820).code).toBe('phone_parsing');
  expect(reading(schema, BERLIN, { limits: { spelling: 5 } }).code).toBe('phone_parsing');
});

test('describes itself', () => {
  expect(describe(phone({ country: 'DE' }))).toMatchObject({ kind: 'phone', constraints: { country: 'DE' } });
  expect(BERLIN).toMatch(new RegExp(toJsonSchema(toJsonSchemaInput(phone())).pattern));
});

test.each(['UK', 'de', '', 'constructor', 49])('throws for the country %j', (country) => {
  expect(() => phone({ country })).toThrow(FormglotError);
});

test('a country code without its plus sign never gives another number', () => {
  for (const country of getCountries()) {
    const { number } = getExampleNumber(country, examples);
    const found = read(country, number.slice(1));
    if (!found.code) expect(found, country).toBe(number);
  }
  expect(read('US', '1 213 373 4253')).toBe('+12133734253');
  expect(read('IN', '91234 56789')).toBe('+919123456789');
  expect(read('DE', '0491 712345')).toBe('+49491712345');
});
