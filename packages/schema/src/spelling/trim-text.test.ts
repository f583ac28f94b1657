import { expect, test } from 'vitest';
import * as f from '../index.ts';
import { reading } from '../testing/reading.ts';

const MARKS = [...'\u00ad\u034f\u061c\u115f\u180e\u200c\u200d\u202c\u2069\u2800\u3164\ufe0f\ufeff\u{e0001}\u{e0100}'];

test.each([
  [f.email(), 'a@example.com'],
  [f.url(), 'https://example.com'],
  [f.url(), 'https://example.com/a'],
  [f.uuid(), 'a6cc5730-2261-11ee-9c43-2eb5a363657c'],
  [f.ip(), '192.0.2.1'],
  [f.ipInterface(), '192.0.2.1/24'],
  [f.mac(), '00:1A:2B:3C:4D:5E'],
])('invisible marks around $1 are dropped', (schema, text) => {
  for (const mark of MARKS) {
    for (const input of [mark + text, text + mark, `${mark} ${text} ${mark}`])
      expect(reading(schema, input)).toBe(text);
  }
});

test('an invisible letter inside an address is refused', () => {
  expect(reading(f.email(), 'a\u3164@example.com')).toEqual({ code: 'email_parsing' });
  expect(reading(f.url(), 'https://exam\ufe0fple.com')).toEqual({ code: 'url_parsing' });
});

test('an emoji at the end of a path stays whole', () => {
  expect(reading(f.url(), 'https://example.com/❤\ufe0f ')).toBe('https://example.com/❤\ufe0f');
});
