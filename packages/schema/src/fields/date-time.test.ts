import * as v from 'valibot';
import { afterEach, expect, test, vi } from 'vitest';
import { reading } from '../testing/reading.ts';
import { dateTime } from './date-time.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each([
  [{}, '1.8.2027 19:45', '2027-08-01T19:45'],
  [{}, '30.2.2027 19:45', { code: 'datetime_parsing' }],
  [{}, 1817078400.5, '2027-08-01T00:00:00.500Z'],
  [{}, 7, { code: 'datetime_parsing' }],
  [{}, new Date(Number.NaN), { code: 'datetime_parsing' }],
  [{}, new Date(8e15), { code: 'datetime_parsing' }],
  [{}, true, { code: 'datetime_type' }],
  [{ offset: 'required' }, '1.8.2027 19:45', { code: 'timezone_aware' }],
  [{ offset: 'required' }, '1.8.2027 19:45 +02:00', '2027-08-01T19:45+02:00'],
  [{ offset: 'forbidden' }, new Date(0), { code: 'timezone_naive' }],
  [{ min: '2027-08-01T18:00Z' }, '2027-08-01T19:45+02:00', { code: 'greater_than_equal', ge: '2027-08-01T18:00Z' }],
  [{ max: new Date('2027-08-01T17:45Z') }, '2027-08-01T19:45+02:00', '2027-08-01T19:45+02:00'],
  [{ max: '2027-08-01T19:00' }, '2027-08-01T19:45+02:00', { code: 'less_than_equal', le: '2027-08-01T19:00' }],
  [{ strict: true }, '2027-08-01T19:45Z', '2027-08-01T19:45Z'],
  [{ strict: true }, '2027-08-01 19:45', { code: 'datetime_parsing' }],
  [{ strict: true }, new Date(0), { code: 'datetime_type' }],
])('with %j reads %j in German', (options, input, expected) => {
  expect(reading(dateTime(options), input, { locale: 'de' })).toEqual(expected);
});

test('digits alone are Unix time in wire format, and a slip when typed', () => {
  expect(reading(dateTime(), '1817078400')).toBe('2027-08-01T00:00:00.000Z');
  expect(reading(dateTime(), '202708011945', { locale: 'de' })).toEqual({ code: 'datetime_parsing' });
  expect(reading(dateTime(), dateTime().field.spelling?.read('202708011945', 'de'))).toEqual({
    code: 'datetime_parsing',
  });
});

test.each(['Pacific/Kiritimati', 'America/Los_Angeles', 'UTC'])('nothing moves in %s', (zone) => {
  vi.stubEnv('TZ', zone);
  expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(zone);
  // Clocks in Los Angeles skip this hour.
  expect(reading(dateTime({ max: '2027-03-14T02:30Z' }), '3/14/2027 2:30 am', { locale: 'en' })).toBe(
    '2027-03-14T02:30',
  );
  expect(reading(dateTime(), new Date('2027-08-01T23:30+02:00'))).toBe('2027-08-01T21:30:00.000Z');
  expect(dateTime().field.spelling?.write('2027-03-14T02:30-05:00', 'de')).toBe('14.03.2027 02:30 -05:00');
});

test('past and future go by the instant, or with no offset by the clock here', () => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  vi.setSystemTime('2027-08-01T12:00Z');
  for (const earlier of ['2027-08-01T20:59', '2027-08-01T13:59+02:00']) {
    expect(reading(dateTime({ past: true }), earlier)).toBe(earlier);
    expect(reading(dateTime({ future: true }), earlier)).toEqual({ code: 'datetime_future' });
  }
  for (const later of ['2027-08-01T21:01', '2027-08-01T07:01-05:00']) {
    expect(reading(dateTime({ future: true }), later)).toBe(later);
    expect(reading(dateTime({ past: true }), later)).toEqual({ code: 'datetime_past' });
  }
});

test('value actions compare instants, to the last digit', () => {
  const after = v.pipe(dateTime(), v.gtValue('2027-08-01T12:00Z'));
  expect(reading(after, '2027-08-01T14:00:00+02:00')).toEqual({ code: 'greater_than', gt: '2027-08-01T12:00Z' });
  expect(reading(after, '2027-08-01T07:00:00.000001-05:00')).toBe('2027-08-01T07:00:00.000001-05:00');
  expect(reading(v.pipe(dateTime(), v.value('2027-08-01T12:00')), '2027-08-01T12:00:00')).toBe('2027-08-01T12:00:00');
});

test.each([
  { min: '2027-08-01' },
  { max: new Date(Number.NaN) },
  { min: '2027-08-01T10:00Z', max: '2027-08-01T11:00+02:00' },
  { past: true, future: true },
  { offset: 'always' },
])('%j is misuse', (options) => {
  expect(() => dateTime(options)).toThrow(expect.objectContaining({ code: 'invalid_option' }));
});
