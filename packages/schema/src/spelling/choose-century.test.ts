import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { date } from '../fields/date.ts';
import { dateTime } from '../fields/date-time.ts';
import { reading } from '../testing/reading.ts';

beforeAll(() => void vi.setSystemTime('2026-06-15T12:00:00Z'));
afterAll(() => void vi.useRealTimers());

test.each([
  [{ past: true }, '4.3.45', '1945-03-04'],
  [{ past: true }, '4.3.27', '1927-03-04'],
  [{ past: true }, '4.3.26', '2026-03-04'],
  [{ past: true }, 'Sonntag, 4. März 45', '1945-03-04'],
  [{ future: true }, '4.3.50', '2050-03-04'],
  [{ min: '2000-01-01' }, '4.3.60', '2060-03-04'],
  [{ max: '1950-12-31' }, '4.3.15', '1915-03-04'],
  [{ min: '1900-01-01', max: '1999-12-31' }, '4.3.05', '1905-03-04'],
  [{ min: '1800-01-01', max: '1899-12-31' }, '4.3.05', '1805-03-04'],
  [{ past: true }, '4.3.2045', { code: 'date_past' }],
  [{ past: true }, '24.12.26', { code: 'date_past' }],
  [{ future: true }, '4.3.26', { code: 'date_future' }],
  [{ max: '2008-06-15' }, '4.3.15', { code: 'less_than_equal', le: '2008-06-15' }],
  [{ min: '2026-01-01', max: '2026-12-31' }, '4.3.27', { code: 'less_than_equal', le: '2026-12-31' }],
])('with %j, %s is %j', (options, text, expected) => {
  const schema = date(options);
  expect(reading(schema, text, { locale: 'de' })).toEqual(expected);
  expect(reading(schema, schema.field.spelling?.read(text, 'de'))).toEqual(expected);
});

test('the same holds with a time, and in another calendar', () => {
  expect(reading(dateTime({ past: true }), '4.3.45 9:00', { locale: 'de' })).toBe('1945-03-04T09:00');
  expect(reading(date({ past: true }), '4/3/88', { locale: 'th' })).toBe('1945-03-04');
});
