import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { readingOnBothPaths } from '../testing/reading-on-both-paths.ts';
import { iban } from './iban.ts';

const GERMAN = 'DE89370400440532013000';

test.each([
  ['de89 3704 0044 0532 0130 00', GERMAN],
  ['IBAN: DE89-3704-0044-0532-0130-00\u200e', GERMAN],
  ['ＤＥ８９ 3704 0044 0532 0130 ٠٠', GERMAN],
  ['iban gb82 west 1234 5698 7654 32', 'GB82WEST12345698765432'],
  ['NO93 8601 1117 947', 'NO9386011117947'],
  ['DE89 3704 0044 0532 0130 01', { code: 'iban_checksum' }],
  ['DE89 3704 0044 0532 0130 0', { code: 'iban_length', expected_length: 22 }],
  ['US89 3704 0044 0532 0130 00', { code: 'iban_parsing' }],
  ['GB82 WEß 1234 5698 7654 32', { code: 'iban_parsing' }],
  ['0532013000', { code: 'iban_parsing' }],
])('reads %s', (text, expected) => {
  expect(readingOnBothPaths(iban(), text, 'de')).toEqual(expected);
});

test('only one pair of check digits fits an account', () => {
  for (let account = 0; account < 100; account++) {
    const numbers = Array.from(
      { length: 100 },
      (_, check) => `NO${`${check}`.padStart(2, '0')}${86011117000 + account}`,
    );
    expect(numbers.filter((number) => reading(iban(), number) === number)).toHaveLength(1);
  }
});

test('is written in fours, and is compact when strict', () => {
  expect(iban().field.spelling.write(GERMAN, 'ar')).toBe('DE89 3704 0044 0532 0130 00');
  expect(reading(iban({ strict: true }), GERMAN)).toBe(GERMAN);
  expect(reading(iban({ strict: true }), GERMAN.toLowerCase())).toEqual({ code: 'iban_parsing' });
  expect(reading(iban(), GERMAN, { limits: { spelling: 21 } })).toEqual({ code: 'iban_parsing' });
});
