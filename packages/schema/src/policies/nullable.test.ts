import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as f from '../index.ts';
import { found } from '../testing/found.ts';

test.each([
  [f.nullable(f.integer()), [null, null, null, 2]],
  [f.nullable(f.optional(f.integer(), 1)), [null, 1, 1, 2]],
  [f.optional(f.nullable(f.integer()), 1), [null, 1, 1, 2]],
  [f.optional(f.nullable(f.integer())), [null, undefined, undefined, 2]],
])('case %#: null, a blank, no key and a value give %2$j', (a, expected) => {
  expect([{ a: null }, { a: ' ' }, {}, { a: '2' }].map((input) => found(v.object({ a }), input).a)).toEqual(expected);
});

test('strict takes only null for null', () => {
  expect(found(f.nullable(f.text()), null, { strict: true })).toBeNull();
  expect(found(f.nullable(f.text()), '', { strict: true })).toEqual(['missing']);
});
