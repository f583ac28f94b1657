import { afterEach, expect, test, vi } from 'vitest';
import { reading } from '../testing/reading.ts';
import { date } from './date.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each([
  [{}, '29.2.2000', '2000-02-29'],
  [{}, '29.2.1900', { code: 'date_parsing', reason: 'nonexistent' }],
  [{}, '0000-01-01', { code: 'date_parsing', reason: 'nonexistent' }],
  [{}, 'soon', { code: 'date_parsing' }],
  [{}, 1817078400, '2027-08-01'],
  [{}, 1817078401, { code: 'date_parsing' }],
  [{}, new Date(Number.NaN), { code: 'date_parsing' }],
  [{}, true, { code: 'date_type' }],
  [{ min: '2027-08-01', max: new Date('2027-08-01') }, '1.8.2027', '2027-08-01'],
  [{ min: '2027-08-02' }, '1.8.2027', { code: 'greater_than_equal', ge: '2027-08-02' }],
  [{ max: '2027-07-31' }, '1.8.2027', { code: 'less_than_equal', le: '2027-07-31' }],
  [{ strict: true }, '2027-08-01', '2027-08-01'],
  [{ strict: true }, '1.8.2027', { code: 'date_parsing' }],
  [{ strict: true }, new Date(0), { code: 'date_type' }],
])('with %j reads %j in German', (options, input, expected) => {
  expect(reading(date(options), input, { locale: 'de' })).toEqual(expected);
});

test.each(['Pacific/Kiritimati', 'America/Los_Angeles', 'UTC'])('a day does not move in %s', (zone) => {
  vi.stubEnv('TZ', zone);
  expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(zone);
  for (const input of [new Date(2027, 7, 1), new Date('2027-08-01'), '2027-08-01T00:00:00+14:00', 'Aug 1, 2027']) {
    expect(reading(date(), input, { locale: 'en' })).toBe('2027-08-01');
  }
  expect(reading(date(), new Date('2027-08-01T23:30:00Z'))).toEqual({ code: 'date_parsing' });
});

test('today is neither past nor future', () => {
  vi.setSystemTime(new Date(2027, 7, 2, 23, 30));
  const days = ['2027-08-01', '2027-08-02', '2027-08-03'];
  expect(days.map((day) => reading(date({ past: true }), day))).toEqual([
    days[0],
    { code: 'date_past' },
    { code: 'date_past' },
  ]);
  expect(days.map((day) => reading(date({ future: true }), day))).toEqual([
    { code: 'date_future' },
    { code: 'date_future' },
    days[2],
  ]);
});

test.each([
  { min: '1.8.2027' },
  { max: '2027-02-30' },
  { min: '2027-01-02', max: '2027-01-01' },
  { past: true, future: true },
])('%j is misuse', (options) => {
  expect(() => date(options)).toThrow(expect.objectContaining({ code: 'invalid_option' }));
});

test('a form never takes a Kyrgyz date for ISO, however often it reads the text', () => {
  const read = (text: string) => date().field.spelling?.read(text, 'ky') ?? text;
  for (const held of [read('2027-01-08'), read(read('2027-01-08'))]) {
    expect(reading(date(), held)).toEqual({ code: 'date_parsing' });
  }
});
