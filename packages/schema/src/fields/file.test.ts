import * as v from 'valibot';
import { expect, test } from 'vitest';
import { nullable } from '../policies/nullable.ts';
import { optional } from '../policies/optional.ts';
import { reading } from '../testing/reading.ts';
import { file } from './file.ts';

const photo = new File(['12345'], 'Photo.PNG', { type: 'image/png' });
const notes = new File(['1'], 'notes.tar.gz', { type: 'text/plain;charset=utf-8' });
const untouched = new File([], '', { type: 'application/octet-stream' });

test('gives one file, or a list with multiple', () => {
  expect(reading(file(), [photo])).toBe(photo);
  expect(reading(file(), [photo, notes])).toEqual({ code: 'too_long', max_length: 1 });
  expect(reading(file({ multiple: true }), photo)).toEqual([photo]);
  expect(reading(file({ multiple: true }), [photo, untouched, notes])).toMatchObject([{ size: 5 }, { size: 1 }]);
});

test('a blob becomes a file', async () => {
  const made = reading(file(), new Blob(['ab'], { type: 'text/csv' }));
  expect([made instanceof File, made.type, await made.text()]).toEqual([true, 'text/csv', 'ab']);
});

test.each([[untouched], [[]], [[untouched]], ['']])('an untouched input is missing, or absent: %j', (input) => {
  const files = v.pipe(file({ multiple: true }), v.maxLength(2));
  expect(
    [file(), files, optional(files), nullable(optional(file())), nullable(file())].map((schema) =>
      reading(schema, input),
    ),
  ).toEqual([{ code: 'missing' }, { code: 'missing' }, undefined, undefined, null]);
});

test.each([
  ['image/*', photo],
  ['.pdf, .png', photo],
  [['application/pdf', 'IMAGE/PNG'], photo],
  ['text/plain', notes],
  ['.tar.gz', notes],
  ['*/*', notes],
])('accept %j takes its kind', (accept, input) => {
  expect(reading(file({ accept }), input)).toBe(input);
});

test.each([
  [{ accept: 'image/*,.pdf' }, { code: 'file_format', accept: ['image/*', '.pdf'] }],
  [{ maxSize: 4 }, { code: 'file_too_large', max_size: 4 }],
  [
    { minSize: 2, maxSize: 5 },
    { code: 'file_too_small', min_size: 2 },
  ],
])('%j holds for each file', (options, expected) => {
  expect(reading(file({ ...options, multiple: true }), [photo, notes])).toEqual(expected);
});

test('refuses what is no file, and when strict any other shape', () => {
  for (const input of ['photo.png', { name: 'a', size: 1 }, [photo, 'a']]) {
    expect(reading(file({ multiple: true }), input)).toEqual({ code: 'file_type' });
  }
  for (const input of [[photo], new Blob(['a'])])
    expect(reading(file({ strict: true }), input)).toEqual({ code: 'file_type' });
  expect(reading(file({ strict: true, multiple: true }), photo)).toEqual({ code: 'file_type' });
  expect(reading(file({ strict: true, multiple: true }), [photo])).toEqual([photo]);
});

test('tells an input its attributes', () => {
  expect(file({ accept: ['image/*', '.pdf'], multiple: true }).field.constraints).toEqual({
    accept: 'image/*,.pdf',
    multiple: true,
  });
});

test.each([{ accept: 'pdf' }, { accept: [] }, { maxSize: '5MB' }, { minSize: -1 }, { minSize: 2, maxSize: 1 }])(
  '%j is misuse',
  (options) => {
    expect(() => file(options)).toThrow(expect.objectContaining({ code: 'invalid_option' }));
  },
);
