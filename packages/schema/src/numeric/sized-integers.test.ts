import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { LOCALES } from '../testing/locales.ts';
import { reading } from '../testing/reading.ts';
import * as fields from './sized-integers.ts';

const { int8, int64, uint8, uint64 } = fields;

describe.each(Object.entries(fields))('%s', (kind, make) => {
  const bits = BigInt(kind.replace(/\D/g, ''));
  const min = kind.startsWith('u') ? 0n : -(2n ** (bits - 1n));
  const max = min + 2n ** bits - 1n;
  const limit = bits === 64n ? String : Number;

  test('takes its whole range and no more', () => {
    expect(make().field).toMatchObject({ kind, constraints: { min: limit(min), max: limit(max) } });
    expect(`${reading(make(), min)} ${reading(make(), `${max}`)}`).toBe(`${min} ${max}`);
    expect(reading(make(), `${min - 1n}`)).toEqual({ code: 'greater_than_equal', ge: limit(min) });
    for (const input of [max + 1n, 1e300, '1e300'])
      expect(reading(make(), input)).toEqual({ code: 'less_than_equal', le: limit(max) });
  });

  test('reads what Intl prints, and its own output after JSON, strictly too', () => {
    fc.assert(
      fc.property(fc.bigInt({ min, max }), fc.constantFrom(...LOCALES), (value, locale) => {
        const output = reading(make(), value.toLocaleString(locale), { locale });
        expect(output).toBe(Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`);
        expect(reading(make(), JSON.parse(JSON.stringify(output)), { strict: true })).toBe(output);
      }),
      { seed: 64 },
    );
  });
});

test.each([
  ['9007199254740991', 9007199254740991],
  ['9007199254740992', '9007199254740992'],
  ['+09007199254740993.00', '9007199254740993'],
  ['9.007199254740993e15', '9007199254740993'],
  [-0, 0],
  [2 ** 53, { code: 'int_parsing_size' }],
  [2 ** 63, { code: 'int_parsing_size' }],
  ['9007199254740993.5', { code: 'int_parsing' }],
  ['0x10', { code: 'int_parsing' }],
  [0.5, { code: 'int_from_float' }],
  [Infinity, { code: 'finite_number' }],
  [true, { code: 'int_type' }],
  [' ', { code: 'missing' }],
])('int64 reads %j', (input, expected) => {
  expect(reading(int64(), input)).toEqual(expected);
});

test('strict takes text only where no number would do, and bigint only at 64 bits', () => {
  for (const input of ['5', '+9007199254740993', 'x'])
    expect(reading(int64({ strict: true }), input)).toEqual({ code: 'int_type' });
  for (const input of ['5', 5n]) expect(reading(int8(), input, { strict: true })).toEqual({ code: 'int_type' });
  expect(reading(int64({ strict: true }), 5n)).toBe(5);
  expect(reading(uint8({ strict: false }), '5', { strict: true })).toBe(5);
});

test.each([
  [v.minValue('9007199254740993'), '10000000000000000', '9007199254740992'],
  [v.maxValue(2 ** 53), '9007199254740992', '9007199254740993'],
  [v.gtValue('9007199254740992'), '9007199254740993', '9007199254740992'],
  [v.ltValue('10000000000000000'), '9999999999999999', '10000000000000000'],
  [v.values([1, 2 ** 53]), '9007199254740992', '9007199254740993'],
  [v.notValue(2 ** 53), '9007199254740993', '9007199254740992'],
  [v.multipleOf(2), '9007199254740994', '9007199254740993'],
])('action %# compares exactly', (action, passing, failing) => {
  expect(reading(v.pipe(uint64(), action), passing)).toBe(passing);
  expect(reading(v.pipe(uint64(), action), failing)).toHaveProperty('code');
});

test('a limit that is no number is misuse', () => {
  expect(() => reading(v.pipe(int64(), v.minValue('many')), 1)).toThrow(/In int64\(\)/);
});
