import fc from 'fast-check';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { LOCALES } from '../testing/locales.ts';
import { DAY, isIsoDate } from './iso-date.ts';
import { readDate } from './read-date.ts';

beforeAll(() => void vi.setSystemTime('2026-06-15T12:00:00Z'));
afterAll(() => void vi.useRealTimers());

test.each([
  ['en', '8/1/2027'],
  ['en', 'Sunday, the 1st of AUGUST 2027'],
  ['en', 'aug. 1, 27'],
  ['en', '2027/8/1'],
  ['en-GB', '1 8 2027'],
  ['de_DE', '01.08.27'],
  ['de', 'So., 1. Aug. 2027 n. Chr.'],
  ['fr', '1er aout 2027'],
  ['pl', '1 VIII 2027'],
  ['zh', '2027年8月1号'],
  ['zh-HK', '27年8月1日'],
  ['sv', '27-08-01'],
  ['ky', '1.8.2027'],
  ['ky', '2027-08-01T00:00'],
  ['es', '1.º de agosto de 2027'],
  ['sv', '1:a augusti 2027'],
  ['pl', '1 sierpień 2027'],
  ['pl', '1 SIERPNIA 2027'],
  ['ru', '1-го августа 2027 г.'],
  ['ru', '1 August 2027'],
  ['tr', '1 AGUSTOS 2027'],
  ['el', '1 ΑΥΓΟΥΣΤΟΥ 2027'],
  ['vi', '1 thang 8 2027'],
  ['ja', '２０２７年０８月０１日(日)'],
  ['th', '1 ส.ค. 70'],
  ['th', '1/8/2027'],
  ['th', '2570-08-01'],
  ['fa', '1406/5/10'],
  ['fa', '۱ اوت ۲۰۲۷'],
  ['fa', '2027-08-01'],
  ['ja-u-ca-japanese', '2027-08-01'],
  ['es', '1 de agosto del 2027'],
  ['de', 'Sonntag, den 1. August 2027'],
  ['sv', '1/8 2027'],
  ['sv', '1/8-27'],
  ['da', 'd. 1/8-2027'],
  ['en', 'Aug-01-27'],
  ['de', '01082027'],
  ['en', '08012027'],
  ['de', '20270801'],
  ['th', '01082570'],
  ['ja', '令和9年8月1日'],
  ['ja', 'Ｒ９.８.１'],
  ['ja', '㋿9年8月1日'],
  ['zh-TW', '民國116年8月1日'],
  [undefined, ' 2027-08-01 00:00:00.000+09:00 '],
])('%s: %s', (locale, text) => {
  expect(readDate(text, locale)).toBe('2027-08-01');
});

test('another order is taken only where the own one is impossible', () => {
  expect(readDate('25/11/2027', 'en')).toBe('2027-11-25');
  expect(readDate('11/25/2027', 'de')).toBe('2027-11-25');
  expect(readDate('25/11/2027', 'ja')).toBe('2027-11-25');
  expect(readDate('12/13/12', 'ja')).toBe('2012-13-12');
});

test('Kyrgyz year-first dates are read where only one order is possible', () => {
  const days = ['2027-25-11', '2027-11-25', '2027-05-05'].map((text) => readDate(text, 'ky'));
  expect(days).toEqual(['2027-11-25', '2027-11-25', '2027-05-05']);
});

test('month names that Intl does not print are read', () => {
  expect(['5. Maerz 2027', '5. Mrz. 27'].map((text) => readDate(text, 'de-CH'))).toEqual(['2027-03-05', '2027-03-05']);
});

test('a weekday may be shortened in any way', () => {
  const days = ['Tues 3 March 2026', 'Weds 4 March 2026', 'Thur 5 March 2026'].map((text) => readDate(text, 'en-GB'));
  expect(days).toEqual(['2026-03-03', '2026-03-04', '2026-03-05']);
});

test('an era starts and ends on its day', () => {
  const days = ['平成31年4月30日', '令和元年5月1日', '令和元年4月30日', 'S64.1.7'].map((text) => readDate(text, 'ja'));
  expect(days).toEqual(['2019-04-30', '2019-05-01', undefined, '1989-01-07']);
});

test.each(LOCALES)('a span that Intl prints in %s is no date', (locale) => {
  for (const month of ['numeric', 'short', 'long'] as const) {
    const format = new Intl.DateTimeFormat(locale, { month, day: 'numeric', timeZone: 'UTC' });
    const text = format.formatRange(Date.UTC(2026, 2, 10), Date.UTC(2026, 2, 12));
    expect(readDate(text, locale), text).toBeUndefined();
  }
});

test('a two-digit year lies from 79 years ago to 20 years ahead', () => {
  expect([readDate('1.1.46', 'de'), readDate('1.1.47', 'de')]).toEqual(['2046-01-01', '1947-01-01']);
});

test.each([
  [undefined, '25/11/2027'],
  [undefined, '2027-08-01T10:00'],
  ['ja', '1/8/2027'],
  ['en', 'Monday, August 1, 2027'],
  ['en', 'August 2027'],
  ['en-CA', '01/08/27'],
  ['ky', '2027-01-08'],
  ['ky', '2027.8.1'],
  ['en', '8/1'],
  ['en', 'March 10-12'],
  ['en', 'March 10th & 12th'],
  ['en', 'March 2025-26'],
  ['en', '3/10-12'],
  ['en', '10-12/2026'],
  ['en-GB', '10, 12 March'],
  ['de', '10.-12.03.'],
  ['lv', '10.–12. marts'],
  ['ja', '3月10日〜12日'],
  ['ja', '2026年3-4月'],
  ['ja', '平成32年3月4日'],
  ['de', '1\t8\t2027'],
  ['de', '1. August\n2027'],
  ['de', '010827'],
  [undefined, '20270801'],
  ['en', 'Thurs 3 March 2026'],
  ['en', '8/1/202'],
  ['en', '8:1:27'],
  ['en', 'May June 1 2027'],
  ['en', 'August 1, 2027 BC'],
  ['fr', '1 jui 2027'],
  ['fa', '۱ اوت ۱۴۰۶'],
  ['en-u-ca-hebrew', '1/8/5787'],
  ['en-u-ca-ethiopic', '11/25/2019'],
  ['en', `8/1/2027${' '.repeat(1000)}`],
])('%s refuses %s', (locale, text) => {
  expect(readDate(text, locale)).toBeUndefined();
});

test('a day that does not exist is read, and stays one that does not exist', () => {
  expect(readDate('30.02.2026', 'de')).toBe('2026-02-30');
  expect(readDate('29/2/2569', 'th')).toBe('2026-02-29');
  const persian = readDate('1404/12/30', 'fa') ?? '';
  expect(persian).toMatch(/^\d{4}-/);
  expect(isIsoDate(persian)).toBe(false);
});

const STYLES = [undefined, 'short', 'medium', 'long', 'full'] as const;

test.each(LOCALES)('reads what Intl prints in %s', (locale) => {
  const formats = STYLES.map((dateStyle) => new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' }));
  fc.assert(
    fc.property(fc.noBias(fc.integer({ min: -7000, max: 27_000 })), (days) => {
      const date = new Date(days * DAY);
      for (const text of formats.map((format) => format.format(date))) {
        expect(readDate(text, locale), text).toBe(date.toISOString().slice(0, 10));
      }
    }),
    { seed: 3, numRuns: 40 },
  );
});

test.each([...LOCALES, 'gv'])("an English month is no other month by a guess at %s's names", (locale) => {
  for (let month = 0; month < 12; month++) {
    const day = new Date(Date.UTC(2026, month, 4));
    const name = day.toLocaleDateString('en', { month: 'short', timeZone: 'UTC' });
    for (const text of [`${name} 4, 2026`, `04-${name}-2026`])
      expect([undefined, day.toJSON().slice(0, 10)], text).toContain(readDate(text, locale));
  }
});

test('a Finnish month is read once it cannot be an English one', () => {
  expect([readDate('04-Mar-26', 'fi'), readDate('4. marr 2026', 'fi')]).toEqual([undefined, '2026-11-04']);
});

test.each([
  ['ar-SA', '15/9/1447'],
  ['ar-EG', '١٥/٩/١٤٤٧'],
  ['en-AE', '15 Sep 1447'],
  ['he', '15.9.5786'],
])("%s: %s is in the region's other calendar, and is not read", (locale, text) => {
  expect(readDate(text, locale)).toBeUndefined();
  expect(readDate('15/9/2026', locale)).toBe('2026-09-15');
});
