// What is shown is what is sent, in native inputs.
import * as f from '@formglot/schema';
import { useState } from 'react';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { Field, useField, useValue } from './index.ts';
import { expectErrors, fill, idle, input, messageAt, mountForm, one, submit } from './testing/mount.tsx';

const TOWNS = { de: ['Bonn', 'Ulm'], fr: ['Lyon'], aq: [] };

describe.each(['select', 'radio'])('the options of a %s', (type) => {
  const schema = v.object({ country: f.choice(['de', 'fr', 'aq']), town: f.text() });
  const mountTowns = (defaultValues) =>
    mountForm({ schema, defaultValues }, (form) => (
      <>
        <Field form={form} name="country" />
        <Field form={form} name="town" type={type} options={TOWNS[useValue(form, 'country')] ?? []} />
      </>
    ));

  test.each(['fr', 'aq'])('take the choice along when they go, and bring it back: %s', async (country) => {
    const { sent, form } = mountTowns({ country: 'de', town: 'Ulm' });
    await userEvent.selectOptions(input('country'), country);
    expect(form.rhf.getValues('town')).toBeUndefined();
    await submit();
    await expectErrors({ town: 'missing' });
    await userEvent.selectOptions(input('country'), 'de');
    expect(new FormData(one('form')).get('town')).toBe('Ulm');
    await submit();
    await sent({ country: 'de', town: 'Ulm' });
  });

  test('that never offered the stored value leave it alone until the form is checked', async () => {
    const { form } = mountTowns({ country: 'fr', town: 'Ulm' });
    await idle();
    expect(form.rhf.getValues('town')).toBe('Ulm');
    await submit();
    await expectErrors({ town: 'missing' });
    await userEvent.selectOptions(input('country'), 'de');
    await expect.poll(() => new FormData(one('form')).get('town')).toBe('Ulm');
  });
});

test.each([
  ['Ulm', 'Ulm'],
  [undefined, 'Bonn'],
])('options that a child renders late show the stored value %s', async (town, expected) => {
  let arrive = () => {};
  function Towns() {
    const [towns, setTowns] = useState([]);
    arrive = () => setTowns(TOWNS.de);
    return towns.map((name) => <option key={name}>{name}</option>);
  }
  const { sent } = mountForm({ schema: v.object({ town: f.text() }), defaultValues: { town } }, (form) => (
    <select {...useField(form, 'town').inputProps}>
      <Towns />
    </select>
  ));
  await idle();
  arrive();
  await expect.poll(() => input('town').value).toBe(expected);
  await submit();
  await sent({ town: expected });
});

test.each(['checkbox', 'select'])('ticks that a filter hides are kept: %s', async (type) => {
  let options = ['a', 'b', 'c'];
  const schema = v.object({ tags: f.list(f.choice(options)) });
  const { sent, update } = mountForm({ schema, defaultValues: { tags: ['a', 'c', 'retired'] } }, (form) => (
    <Field form={form} name="tags" type={type} options={options} />
  ));
  options = ['b'];
  update();
  await (type === 'select' ? userEvent.selectOptions(input('tags'), 'b') : userEvent.click(input('tags')));
  await submit();
  await sent({ tags: ['a', 'b', 'c'] });
});

describe.each(['radio', 'select'])('a yes-or-no %s', (type) => {
  test('that is unanswered is missing, and not "no"', async () => {
    const { sent, form } = mountForm({ schema: v.object({ smokes: f.boolean() }) }, (own) => (
      <Field form={own} name="smokes" type={type} />
    ));
    expect(await form.rhf.trigger('smokes')).toBe(false);
    await submit();
    await expectErrors({ smokes: 'missing' });
    expect(messageAt('smokes')).toBe('Choose an option');
    await (type === 'radio' ? page.getByLabelText('No').click() : userEvent.selectOptions(input('smokes'), 'No'));
    await expectErrors({});
    await submit();
    await sent({ smokes: false });
  });

  test('may stay unanswered if it is optional, or its group is', async () => {
    const schema = v.object({ a: f.optional(f.boolean()), pet: f.optional(v.object({ bites: f.boolean() })) });
    const { sent } = mountForm({ schema }, (form) =>
      ['a', 'pet.bites'].map((name) => <Field key={name} form={form} name={name} type={type} />),
    );
    await submit();
    await sent({});
  });
});

test('a file input that returns to the page has its files, and one that is reset has none', async () => {
  let isShown = true;
  const schema = v.object({ scans: f.optional(f.file({ multiple: true })) });
  const { update, onSubmit, form } = mountForm({ schema }, (own) => isShown && <Field form={own} name="scans" />);
  await userEvent.upload(input('scans'), [new File(['a'], 'a.txt'), new File(['b'], 'b.txt')]);
  for (isShown of [false, true]) update();
  const names = (files) => Array.from(files ?? [], ({ name }) => name);
  expect(names(input('scans').files)).toEqual(['a.txt', 'b.txt']);
  await submit();
  await expect.poll(() => names(onSubmit.mock.lastCall?.[0].scans)).toEqual(['a.txt', 'b.txt']);
  form.rhf.reset();
  expect(names(input('scans').files)).toEqual([]);
});

test.each([
  [f.integer(), 5, '6', '5'],
  [f.number(), 1.5, '2', '1,5'],
  [v.number(), 5, '6', '5'],
  [f.date(), new Date('2026-04-03'), '1.1.2026', '3.4.2026'],
  [v.nullable(v.string()), null, 'x', ''],
  [f.optional(f.text()), undefined, 'x', ''],
])('a field that is typed back to its default is clean, and sends the default: %#', async (it, given, away, back) => {
  const schema = v.object({ rows: f.list(v.object({ it, note: f.optional(f.text()) })) });
  const defaultValues = { rows: [{ it: given }] };
  const { sent } = mountForm({ schema, defaultValues, lng: 'de' }, (form) => (
    <>
      <Field form={form} name="rows.0.it" />
      <Field form={form} name="rows.0.note" />
      <output>{`${form.rhf.formState.isDirty} ${!!form.rhf.formState.dirtyFields.rows?.[0]?.it}`}</output>
    </>
  ));
  await fill('rows.0.it', away);
  await expect.poll(() => one('output').textContent).toBe('true true');
  await fill('rows.0.it', back);
  await expect.poll(() => one('output').textContent).toBe('false false');
  await submit();
  await sent(f.validate(schema, defaultValues).value);
});

test('isValid follows the latest edit', async () => {
  mountForm({ schema: v.object({ email: f.email() }) }, (form) => (
    <>
      <Field form={form} name="email" />
      <output>{`${form.rhf.formState.isValid}`}</output>
    </>
  ));
  for (const [text, isValid] of [
    ['mira@example.com', 'true'],
    ['mira@example.com@', 'false'],
  ]) {
    await fill('email', text);
    await expect.poll(() => one('output').textContent).toBe(isValid);
  }
});

test('half a date is refused also where the schema takes any text, and is gone with its input', async () => {
  let key = 0;
  const { update, sent } = mountForm({ schema: v.object({ day: f.optional(f.text()) }) }, (form) => (
    <Field key={key} form={form} name="day" type="date" />
  ));
  input('day').focus();
  await userEvent.keyboard('03');
  await submit();
  await expectErrors({ day: 'value_error' });
  key++;
  update();
  await expectErrors({});
  await submit();
  await sent({});
});

test('what a mask makes of the text, and autofill with no event, survive a new language and a remount', async () => {
  let key = 0;
  const schema = v.object({ code: f.text(), price: f.decimal(), count: f.number() });
  const { sent, update, i18n, form } = mountForm({ schema, lng: 'de' }, (own) => (
    <>
      <Field
        form={own}
        name="code"
        onChange={({ target }) => Object.assign(target, { value: target.value.toUpperCase() })}
      />
      <Field form={own} name="price" />
      <Field key={key} form={own} name="count" />
    </>
  ));
  await fill('code', 'ab');
  expect(form.rhf.getValues('code')).toBe('AB');
  input('count').value = '1.500';
  key++;
  update();
  expect(input('count').value).toBe('1.500');
  input('price').value = '2.500';
  await i18n.changeLanguage('en');
  await submit();
  await sent({ code: 'AB', price: '2500', count: 1500 });
});

test('text that is refused stays as it was typed in another language', async () => {
  const { i18n } = mountForm({ schema: v.object({ price: f.money({ currency: 'EUR' }) }) }, (form) => (
    <Field form={form} name="price" />
  ));
  await fill('price', '25.000');
  await i18n.changeLanguage('fr');
  await idle();
  expect(input('price').value).toBe('25.000');
});

test('two cells that are pasted from a column are not joined into one number', async () => {
  const schema = v.object({ cells: f.text(), count: f.number(), note: f.text() });
  mountForm({ schema, lng: 'de' }, (form) => (
    <>
      <Field form={form} name="cells" type="textarea" />
      <Field form={form} name="count" />
      <Field form={form} name="note" />
    </>
  ));
  await fill('cells', '12\n345\n');
  input('cells').select();
  await userEvent.copy();
  for (const name of ['count', 'note']) {
    await userEvent.click(input(name));
    await userEvent.paste();
  }
  await submit();
  await expectErrors({ count: 'float_parsing' });
});

test("text is read again when its field becomes another branch's", async () => {
  const branch = (kind, amount) => v.object({ kind: v.literal(kind), amount });
  const schema = v.variant('kind', [
    branch('note', f.text()),
    branch('count', f.number()),
    branch('eur', f.money({ currency: 'EUR' })),
    branch('usd', f.money({ currency: 'USD' })),
  ]);
  const { form, sent } = mountForm({ schema, defaultValues: { kind: 'note' }, lng: 'de' }, (own) => (
    <Field form={own} name="amount" />
  ));
  await fill('amount', '1.234');
  form.rhf.setValue('kind', 'count');
  await submit();
  await sent({ kind: 'count', amount: 1234 });
  form.rhf.setValue('kind', 'eur');
  await fill('amount', '5 €');
  form.rhf.setValue('kind', 'usd');
  await submit();
  await expectErrors({ amount: 'money_currency' });
});

test.each([
  ['de', '1.234 kg'],
  ['en', '1,234 kg'],
])('text that the schema edits before a field reads it is read in %s', async (lng, text) => {
  const bare = (weight) => weight.replace(' kg', '');
  const piped = v.pipe(v.string(), v.transform(bare), f.number());
  const schema = v.object({
    piped,
    wrapped: f.wrap(f.number(), (weight, handler) => handler(bare(weight))),
    stored: piped,
  });
  const { sent } = mountForm({ schema, defaultValues: { stored: '2.345 kg' }, lng }, (form) =>
    ['piped', 'wrapped'].map((name) => <Field key={name} form={form} name={name} />),
  );
  await fill('piped', text);
  await fill('wrapped', text);
  await submit();
  await sent({ piped: 1234, wrapped: 1234, stored: 2.345 });
});
