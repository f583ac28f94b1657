import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { readingOnBothPaths } from '../testing/reading-on-both-paths.ts';
import { cardNumber } from './card-number.ts';

const VISA = '4242424242424242';
const REFUSED = { code: 'card_number' };

test.each([
  [' 4242 4242-4242\u00a04242', VISA],
  ['４２４２ー４２４２ ٤٢٤٢ ۴۲۴۲', VISA],
  ['3782 822463 10005', '378282246310005'],
  ['4242 4242 4242 4241', REFUSED],
  ['0000 0000 0000 0000', REFUSED],
  ['4242 4242 4242 4242 12/30', REFUSED],
])('reads %s', (text, expected) => {
  expect(readingOnBothPaths(cardNumber(), text, 'en')).toEqual(expected);
});

test('is written as on the card', () => {
  const { write } = cardNumber().field.spelling;
  expect([VISA, '378282246310005'].map((digits) => write(digits, 'ar'))).toEqual([
    '4242 4242 4242 4242',
    '3782 822463 10005',
  ]);
});

test('refuses a number, and groups when strict', () => {
  expect(reading(cardNumber(), Number(VISA))).toEqual(REFUSED);
  expect(reading(cardNumber({ strict: true }), '4242 4242 4242 4242')).toEqual(REFUSED);
  expect(reading(cardNumber({ strict: true }), VISA)).toBe(VISA);
});
