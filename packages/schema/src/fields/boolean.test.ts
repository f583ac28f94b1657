import * as v from 'valibot';
import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { boolean } from './boolean.ts';

test.each([true, 1, 'Y', ' TRUE ', 'on'])('%j is true', (input) => {
  expect(reading(boolean(), input)).toBe(true);
});

test.each([false, 0, 'f', 'No', '', null, undefined])('%j is false', (input) => {
  expect(reading(boolean(), input)).toBe(false);
});

test('refuses the rest', () => {
  expect(reading(boolean(), 2)).toEqual({ code: 'bool_parsing' });
  expect(reading(boolean(), [true])).toEqual({ code: 'bool_type' });
  expect(reading(boolean({ strict: true }), 'true')).toEqual({ code: 'bool_type' });
});

test('an unticked box sends no key', () => {
  expect(reading(v.object({ news: boolean() }), {})).toEqual({ news: false });
  expect(v.parse(v.object({ news: boolean() }), {})).toEqual({ news: false });
  expect(reading(v.pipe(boolean(), v.value(true)), undefined)).toMatchObject({ code: 'must_accept' });
});

test('reads full-width and pasted answers', () => {
  expect(['１', '\u200eｎｏ'].map((input) => reading(boolean(), input))).toEqual([true, false]);
});
