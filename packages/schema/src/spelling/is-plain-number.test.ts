import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isPlainNumber } from './is-plain-number.ts';
import { readNumber } from './read-number.ts';

test('what it takes, every locale reads as JavaScript does', () => {
  const text = fc.string({ unit: fc.constantFrom(...'00112..,-'), maxLength: 7 });
  fc.assert(
    fc.property(
      text.filter((each) => isPlainNumber(each)),
      fc.constantFrom(undefined, 'en', 'de', 'hi', 'ar-EG'),
      (plain, locale) => {
        expect(Number(readNumber(plain, locale))).toBe(Number(plain));
        expect(Number(plain)).not.toBeNaN();
      },
    ),
    { seed: 2, numRuns: 3000 },
  );
  expect(['19.5', '1.234', '1..5', ''].map((each) => isPlainNumber(each))).toEqual([true, false, false, false]);
});
