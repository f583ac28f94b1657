import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { Field } from './index.ts';
import { expectErrors, fill, input, mountForm, submit } from './testing/mount.tsx';

const mount = (value, options) =>
  mountForm({ schema: v.object({ value }), ...options }, (form) => <Field form={form} name="value" type="text" />);

test.each([
  ['de', '10,000', f.integer(), 'int_parsing'],
  ['en', '25.000', f.integer(), 'int_parsing'],
  ['en', '1,0000', v.pipe(v.number(), v.integer()), expect.any(String)],
  ['de', '1.000', f.choice([1, 1000]), 'literal_error'],
  ['en', '2026-03-04 09:00-10:00', f.dateTime(), 'datetime_parsing'],
])('%s: %s does not pass as wire format', async (lng, text, schema, code) => {
  mount(schema, { lng });
  await fill('value', text);
  await submit();
  await expectErrors({ value: code });
  expect(input('value').value).toBe(text);
});

test('a union reads what only one of its branches refuses', async () => {
  const { sent } = mount(v.union([f.integer(), f.number()]));
  await fill('value', '25.000');
  await submit();
  await sent({ value: 25 });
});

test('a form reads back what it shows in a language that Chromium lacks', async () => {
  const { sent } = mount(f.decimal(), { lng: 'is', defaultValues: { value: '1.250' } });
  await fill('value', input('value').value.replace('5', '7'));
  await submit();
  await sent({ value: '1.270' });
});
