import * as v from 'valibot';
import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { time } from './time.ts';

test.each([
  [{}, '7.45 pm', '19:45'],
  [{}, '19:45:00', '19:45:00'],
  [{}, '19:75', { code: 'time_parsing' }],
  [{}, 1945, { code: 'time_type' }],
  [{}, '7pm UTC', { code: 'timezone_naive' }],
  [{ offset: 'optional' }, '7pm UTC', '19:00Z'],
  [{ offset: 'required' }, '7pm', { code: 'timezone_aware' }],
  [{ min: '19:00:00', max: '19:00' }, '7pm', '19:00'],
  [{ min: '09:00' }, '8:59', { code: 'greater_than_equal', ge: '09:00' }],
  [{ max: '17:00' }, '17:00:01', { code: 'less_than_equal', le: '17:00' }],
  [{ strict: true }, '19:45', '19:45'],
  [{ strict: true }, '7:45', { code: 'time_parsing' }],
])('with %j reads %j', (options, input, expected) => {
  expect(reading(time(options), input, { locale: 'en' })).toEqual(expected);
});

test('value actions compare times and not their text', () => {
  expect(reading(v.pipe(time(), v.maxValue('17:00')), '17:00:00')).toBe('17:00:00');
  expect(reading(v.pipe(time(), v.gtValue('17:00')), '17:00:00')).toEqual({ code: 'greater_than', gt: '17:00' });
  expect(() => reading(v.pipe(time(), v.minValue('noon')), '17:00')).toThrow(
    expect.objectContaining({ code: 'invalid_option' }),
  );
});

test('keeps to the limit on a spelling', () => {
  expect(reading(time(), '7:45 pm', { limits: { spelling: 6 } })).toEqual({ code: 'time_parsing' });
});

test.each([
  ['19:45', 'fi', '19.45'],
  ['19:45:09', 'ar-EG', '٧:٤٥:٠٩ م'],
  ['19:45:09.5', 'fi', '19:45:09.5'],
  ['7pm', 'fi', undefined],
])('writes %s in %s as %s', (value, locale, text) => {
  expect(time().field.spelling?.write(value, locale)).toBe(text);
});

test.each([{ min: '9:00' }, { max: '' }, { min: '22:00', max: '06:00' }, { offset: true }])(
  '%j is misuse',
  (options) => {
    expect(() => time(options)).toThrow(expect.objectContaining({ code: 'invalid_option' }));
  },
);
