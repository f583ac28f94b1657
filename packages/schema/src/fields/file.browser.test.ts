import { expect, test } from 'vitest';
import { optional } from '../policies/optional.ts';
import { reading } from '../testing/reading.ts';
import { file } from './file.ts';

test("reads an input's FileList, and what FormData makes of an untouched input", () => {
  const form = document.createElement('form');
  const input = form.appendChild(Object.assign(document.createElement('input'), { type: 'file', name: 'files' }));
  const files = file({ multiple: true });
  for (const untouched of [input.files, new FormData(form).getAll('files')]) {
    expect([reading(files, untouched), reading(optional(files), untouched)]).toEqual([{ code: 'missing' }, undefined]);
  }
  const chosen = new DataTransfer();
  for (const name of ['a.txt', 'b.txt']) chosen.items.add(new File(['1'], name));
  input.files = chosen.files;
  expect(reading(files, input.files)).toMatchObject([{ name: 'a.txt' }, { name: 'b.txt' }]);
  expect(reading(file(), input.files)).toEqual({ code: 'too_long', max_length: 1 });
});
