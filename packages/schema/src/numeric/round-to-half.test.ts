import { expect, test } from 'vitest';
import { roundToHalf } from './round-to-half.ts';

function fromBits(bits) {
  const exponent = bits >> 10;
  return (exponent ? 1024 + (bits & 1023) : bits) * 2 ** (Math.max(exponent, 1) - 25);
}

test('every value stays, and what lies between two goes to the nearer, or the even one', () => {
  const wrong = [];
  for (let bits = 0; bits < 0x7bff; bits++) {
    const [low, high] = [fromBits(bits), fromBits(bits + 1)];
    const middle = (low + high) / 2;
    const cases = [
      [-high, -high],
      [middle * (1 - 2 ** -50), low],
      [middle, bits % 2 ? high : low],
      [middle * (1 + 2 ** -50), high],
    ];
    wrong.push(...cases.filter(([input, expected]) => roundToHalf(input) !== expected));
  }
  expect(wrong).toEqual([]);
});
