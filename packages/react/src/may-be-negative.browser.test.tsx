import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { Field } from './index.ts';
import { input, mountForm } from './testing/mount.tsx';

test.each([
  ['text', f.integer()],
  ['text', f.int8()],
  ['text', f.decimal({ min: '-0.01' })],
  ['text', v.pipe(f.number(), v.transform(Math.abs), v.minValue(0))],
  ['numeric', f.uint8()],
  ['numeric', f.optional(v.pipe(f.integer(), v.minValue(1)))],
  ['decimal', f.decimal({ gt: 0 })],
  ['decimal', v.pipe(v.number(), v.minValue(0))],
  ['', f.date()],
  ['', f.time()],
])('the keyboard can type all that the field takes: %s, case %#', (inputMode, value) => {
  mountForm({ schema: v.object({ value }) }, (form) => <Field form={form} name="value" />);
  expect(input('value').inputMode).toBe(inputMode);
});
