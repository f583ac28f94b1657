// The React Compiler compiles this file: see testing/react-compiler.ts.
import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { ErrorSummary, Field, Form, useField, useList, useValidatedForm, useValue } from './index.ts';
import { expectErrors, fill, input, messageAt, one, render, submit } from './testing/mount.tsx';

const schema = v.object({ name: f.text(), prices: f.list(f.decimal()) });
const ignore = () => {};

function Name({ form }) {
  const { inputProps, errorProps, message } = useField(form, 'name');
  const value = useValue(form, 'name');
  return (
    <div>
      <input {...inputProps} />
      <output>{value}</output>
      {message && <p {...errorProps}>{message}</p>}
    </div>
  );
}

function App({ locale }) {
  const form = useValidatedForm({ schema, locale, defaultValues: { prices: ['1.5'] }, onSubmit: ignore });
  const prices = useList(form, 'prices');
  return (
    <Form form={form}>
      <ErrorSummary form={form} />
      <Name form={form} />
      {prices.rows.map((row) => (
        <Field key={row.key} form={form} name={row.name} />
      ))}
      <button type="button" onClick={() => prices.insert(0)}>
        Add
      </button>
      <button type="reset">Reset</button>
      <button type="submit">Send</button>
    </Form>
  );
}

test('memoised components follow errors, values, rows, language and reset', async () => {
  for (const component of [App, Name]) expect(`${component}`).toMatch(/\$\[0\]/);
  const rerender = render(<App locale="en" />);
  await page.getByText('Add').click();
  await submit();
  await expectErrors({ name: 'missing', 'prices.0': 'missing' });
  rerender(<App locale="de" />);
  await expect.poll(() => messageAt('name')).not.toBe('Fill in this field');
  expect(input('prices.1').value).toBe('1,5');
  await fill('name', 'Mira');
  await expectErrors({ 'prices.0': 'missing' });
  expect(one('output').textContent).toBe('Mira');
  await page.getByText('Reset').click();
  await expectErrors({});
  expect([input('name').value, one('output').textContent, input('prices.0').value, input('prices.1')]).toEqual([
    '',
    '',
    '1,5',
    null,
  ]);
  await fill('name', 'Again');
  await expect.poll(() => one('output').textContent).toBe('Again');
});
