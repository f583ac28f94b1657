import * as v from 'valibot';
import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { text } from './text.ts';

test.each([
  ['\u00a0Ada ', 'Ada'],
  [1.5, '1.5'],
  [' ', { code: 'missing' }],
  [Infinity, { code: 'string_type' }],
  [true, { code: 'string_type' }],
])('reads %j', (input, expected) => {
  expect(reading(text(), input)).toEqual(expected);
});

test('keeps spaces when told to, or when strict', () => {
  expect(reading(text({ trim: false }), ' a ')).toBe(' a ');
  expect(reading(text(), ' a ', { strict: true })).toBe(' a ');
  expect(reading(text({ strict: true }), 1)).toEqual({ code: 'string_type' });
  expect(reading(text({ strict: false }), 1, { strict: true })).toBe('1');
});

test('lengths count what a person sees', () => {
  const family = '👩‍👩‍👧';
  expect(reading(v.pipe(text(), v.maxLength(1)), family)).toBe(family);
  expect(reading(v.pipe(text(), v.length(3)), 'a\r\nb')).toBe('a\r\nb');
  expect(reading(v.pipe(text(), v.minLength(2)), 'e\u0301')).toEqual({ code: 'string_too_short', min_length: 2 });
  expect(reading(v.pipe(text(), v.maxLength(2)), 'äöü')).toEqual({ code: 'string_too_long', max_length: 2 });
});

test('drops the invisible marks around pasted text, and keeps a joiner', () => {
  expect(reading(text(), '\u200b \u200eab\u200bc\u200f ')).toBe('ab\u200bc');
  expect(reading(text(), 'അവന്\u200d')).toBe('അവന്\u200d');
});

test('multiline text keeps its indentation, and has one kind of line break', () => {
  const lines = text({ multiline: true });
  expect(reading(lines, ' \r\n\u200b\t a\r\n\r  b\u2028c \n\n')).toBe('\t a\n\n  b\nc');
  expect(reading(lines, ' \r\n ')).toEqual({ code: 'missing' });
  expect(reading(text({ multiline: true, trim: false }), '\r\na\r\n')).toBe('\na\n');
  expect(v.parse(v.pipe(lines, v.length(3)), 'a\r\nb')).toBe('a\nb');
});
