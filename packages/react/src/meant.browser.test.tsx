import * as f from '@formglot/schema';
import { Controller } from 'react-hook-form';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { Field, useValue } from './index.ts';
import { errors, expectErrors, fill, idle, input, mountForm, submit } from './testing/mount.tsx';

const schema = v.object({ count: f.number(), price: f.decimal(), day: f.date() });
const names = ['count', 'price', 'day'];
const fields = (form) => names.map((name) => <Field key={name} form={form} name={name} />);
const texts = () => names.map((name) => input(name).value);
const saved = { count: 1.234, price: '1.250', day: '2026-03-04' };

test.each([
  ['de', ['1,234', '1,250', '4.3.2026']],
  ['ar-EG', ['١٫٢٣٤', '١٫٢٥٠', expect.stringContaining('٢٠٢٦')]],
])('defaults are shown as %s spells them, and submit unchanged', async (lng, expected) => {
  const { sent, form } = mountForm({ schema, defaultValues: saved, lng }, fields);
  expect(texts().map((text) => text.replace(/\b0(?=\d\.)/g, ''))).toEqual(expected);
  await input('count').focus();
  await submit();
  await sent(saved);
  expect(form.rhf.getValues()).toEqual(saved);
});

test('a language switch keeps the meaning of what was typed, and leaves what could not be read', async () => {
  const { sent, i18n } = mountForm({ schema }, fields);
  await fill('count', '1,234');
  await fill('price', '1.2.3');
  await fill('day', '3/4/2026');
  await i18n.changeLanguage('de');
  await expect.poll(texts).toEqual(['1234', '1.2.3', expect.stringMatching(/^0?4\.0?3\.2026$/)]);
  await fill('price', '1,234');
  await i18n.changeLanguage('en');
  await submit();
  await sent({ count: 1234, price: '1.234', day: '2026-03-04' });
});

test('number and date inputs are in wire format in every language', async () => {
  const { sent } = mountForm({ schema, defaultValues: saved, lng: 'de' }, (form) => (
    <>
      <Field form={form} name="count" type="number" />
      <Field form={form} name="day" type="date" />
    </>
  ));
  expect([input('count').value, input('day').value]).toEqual(['1.234', '2026-03-04']);
  await fill('count', '2.345');
  await submit();
  await sent({ ...saved, count: 2.345 });
});

test('half a date is refused, not taken for no date', async () => {
  mountForm({ schema: v.object({ day: f.optional(f.date()) }) }, (form) => (
    <Field form={form} name="day" type="date" />
  ));
  input('day').focus();
  await userEvent.keyboard('03');
  await submit();
  await expectErrors({ day: 'date_parsing' });
  expect(input('day').validity.badInput).toBe(true);
});

test('inputs that the app registers by itself are read by locale too', async () => {
  const { sent, i18n } = mountForm({ schema, defaultValues: saved, lng: 'de' }, ({ rhf }) => (
    <>
      <input {...rhf.register('count')} />
      <Controller control={rhf.control} name="price" render={({ field }) => <input {...field} />} />
    </>
  ));
  await fill('count', '3.456');
  await fill('price', '2.345');
  expect(input('price').value).toBe('2.345');
  await i18n.changeLanguage('en');
  await submit();
  await sent({ ...saved, count: 3456, price: '2345' });
});

test('nothing is validated or submitted during IME composition', async () => {
  const { onSubmit, form, sent } = mountForm(
    { schema: v.object({ name: v.pipe(f.text(), v.maxLength(2)) }), mode: 'onChange', defaultValues: { name: '' } },
    (own) => <Field form={own} name="name" />,
  );
  await userEvent.click(input('name'));
  await cdp().send('Input.imeSetComposition', { text: 'たなか', selectionStart: 3, selectionEnd: 3 });
  await form.submit();
  await idle();
  expect([input('name').value, errors(), onSubmit.mock.calls]).toEqual(['たなか', {}, []]);
  await cdp().send('Input.insertText', { text: '田中' });
  await userEvent.keyboard('{Enter}');
  await sent({ name: '田中' });
});

test('autofill with no event, and paste, are read', async () => {
  const { sent } = mountForm({ schema, defaultValues: saved, lng: 'de' }, fields);
  await fill('count', '1.000,5');
  input('count').select();
  await userEvent.copy();
  await userEvent.tripleClick(input('price'));
  await userEvent.paste();
  input('day').value = '5.3.2026';
  await submit();
  await sent({ count: 1000.5, price: '1000.5', day: '2026-03-05' });
});

test('reset, by a button or with new values, and setValue reach the inputs and clear the errors', async () => {
  const { sent, form } = mountForm({ schema, defaultValues: { count: 1.5 }, lng: 'de' }, (own) => (
    <>
      {fields(own)}
      <button type="reset">{own.rhf.formState.isDirty ? 'Undo' : 'Clean'}</button>
    </>
  ));
  await fill('count', 'x');
  await fill('price', '3');
  await submit();
  await expectErrors({ count: 'float_parsing', day: 'missing' });
  await page.getByText('Undo').click();
  await expectErrors({});
  expect(texts()).toEqual(['1,5', '', '']);
  await expect.element(page.getByText('Clean')).toBeVisible();
  form.rhf.reset(saved);
  form.rhf.setValue('count', 2.5);
  expect(texts().slice(0, 2)).toEqual(['2,5', '1,250']);
  await submit();
  await sent({ ...saved, count: 2.5 });
  form.rhf.reset({});
  await expect.poll(texts).toEqual(['', '', '']);
  await submit();
  await expectErrors({ count: 'missing', price: 'missing', day: 'missing' });
});

test('setValues and unregister are followed too', async () => {
  const billing = v.object({ count: f.number(), billing: f.optional(v.object({ city: f.text() })) });
  const { form } = mountForm({ schema: billing, defaultValues: { billing: {} } }, (own) => (
    <Field form={own} name="count" />
  ));
  await submit();
  await expectErrors({ count: 'missing', 'billing.city': 'missing' });
  form.rhf.unregister('billing');
  await expectErrors({ count: 'missing' });
  if (form.rhf.setValues) form.rhf.setValues({ count: 2 });
  else form.rhf.setValue('count', 2);
  await expectErrors({});
  expect(input('count').value).toBe('2');
});

test('an optional group that is on screen and left blank does not block', async () => {
  const billing = v.object({ billing: f.optional(v.object({ city: f.text(), country: f.choice(['de', 'fr']) })) });
  const { sent } = mountForm({ schema: billing }, (form) =>
    ['city', 'country'].map((key) => <Field key={key} form={form} name={`billing.${key}`} />),
  );
  await fill('billing.city', 'Bonn');
  await submit();
  await expectErrors({ 'billing.country': 'missing' });
  await fill('billing.city', '');
  await submit();
  await sent({});
});

test('an untouched optional file input is absent', async () => {
  const files = v.object({
    one: f.optional(f.file()),
    many: f.optional(f.file({ multiple: true })),
    plain: v.optional(v.file()),
  });
  const { sent, onSubmit } = mountForm({ schema: files }, (form) =>
    Object.keys(files.entries).map((name) => <Field key={name} form={form} name={name} />),
  );
  await submit();
  await sent({});
  await userEvent.upload(input('many'), [new File(['a'], 'a.txt'), new File(['b'], 'b.txt')]);
  await submit();
  await expect.poll(() => onSubmit.mock.lastCall[0].many?.map(({ name }) => name)).toEqual(['a.txt', 'b.txt']);
});

test("a variant's inactive branch does not block, and keeps what was typed", async () => {
  const Payment = v.variant('method', [
    v.strictObject({ method: v.literal('card'), number: f.integer() }),
    v.strictObject({ method: v.literal('bank'), iban: f.text() }),
  ]);
  const { sent } = mountForm(
    { schema: v.object({ pay: Payment }), defaultValues: { pay: { method: 'card' } } },
    (form) => (
      <>
        <Field form={form} name="pay.method" />
        <Field form={form} name={useValue(form, 'pay.method') === 'card' ? 'pay.number' : 'pay.iban'} />
      </>
    ),
  );
  await fill('pay.number', 'x');
  await submit();
  await expectErrors({ 'pay.number': 'int_parsing' });
  await userEvent.selectOptions(input('pay.method'), 'bank');
  await expectErrors({ 'pay.iban': 'missing' });
  await fill('pay.iban', 'DE1');
  await submit();
  await sent({ pay: { method: 'bank', iban: 'DE1' } });
  await userEvent.selectOptions(input('pay.method'), 'card');
  await expect.poll(() => input('pay.number')?.value).toBe('x');
});

test('a field behind text in a pipe, and one inside a wrapper, are read by locale once', async () => {
  const schema = v.message(
    v.required(
      v.object({ a: v.pipe(f.text(), f.decimal()), b: v.config(v.pipe(f.decimal(), f.number()), { lang: 'de' }) }),
    ),
    'No',
  );
  const { sent } = mountForm({ schema, lng: 'de' }, (form) =>
    ['a', 'b'].map((name) => <Field key={name} form={form} name={name} />),
  );
  await fill('a', '1.250');
  await fill('b', '1,250');
  await submit();
  await sent({ a: '1250', b: 1.25 });
});
