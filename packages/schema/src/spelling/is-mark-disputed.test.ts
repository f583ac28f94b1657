import { expect, onTestFinished, test, vi } from 'vitest';
import { readMoney } from './read-money.ts';
import { readNumber } from './read-number.ts';
import { writeNumber } from './write-number.ts';

const DISPUTED = ['en-BR', 'en-TR', 'en-VN'];

test.each(DISPUTED)('%s refuses a number with two readings', (locale) => {
  for (const text of ['1,234', '1.234']) {
    expect(readNumber(text, locale)).toBeUndefined();
    expect(readMoney(`KWD ${text}`, { code: 'KWD', places: 3 }, locale)).toBeUndefined();
  }
});

test.each(DISPUTED)('%s reads a number with one, and writes only such numbers', (locale) => {
  expect(readNumber('1.234,5', locale)).toBe('1234.5');
  expect(writeNumber('-1.234', locale)).toMatch(/^[-−]01[.,]234$/);
  expect(readNumber(writeNumber('-1.234', locale) ?? '', locale)).toBe('-1.234');
});

test.each(['en', 'en-US', 'en-Latn-US', 'en-GB', 'en-MX', 'en-KR'])('%s has the decimal point', (locale) => {
  expect(readNumber('1,234', locale)).toBe('1234');
  expect(writeNumber('1.234', locale)).toBe('1.234');
});

test('an engine with an outdated mark refuses what a current one reads', () => {
  expect(readNumber('1,234', 'km')).toBe('1234');
  const outdated = vi.spyOn(Number.prototype, 'toLocaleString').mockReturnValue('1,5');
  onTestFinished(() => outdated.mockRestore());
  // Answers are cached by tag, so this is another tag.
  expect(readNumber('1,234', 'km-KH')).toBeUndefined();
});
