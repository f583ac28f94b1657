import * as f from '@formglot/schema';
import { useFieldArray } from 'react-hook-form';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { ErrorSummary, Field, Group, useList } from './index.ts';
import { expectErrors, fill, input, messageAt, mountForm, one, refusal, submit, summary } from './testing/mount.tsx';

describe('a problem whose field is not on screen', () => {
  const schema = v.object({ address: v.object({ street: f.text(), postalCode: f.text() }), token: f.text() });

  test('shows at the nearest group, else in a summary that Form adds', async () => {
    mountForm({ schema }, (form) => (
      <Group form={form} name="address">
        <Field form={form} name="address.street" />
      </Group>
    ));
    await fill('address.street', 'Quill Lane');
    await submit();
    await expectErrors({ 'address.postalCode': 'missing', token: 'missing' });
    expect(one('fieldset [data-error-for]').textContent).toContain('Fill in Postal code');
    expect(summary()).toEqual(['Fill in Token']);
  });

  test('shows at the control above it', async () => {
    mountForm({ schema: v.object({ points: f.ndarray({ dtype: 'int8' }) }) }, (form) => (
      <Field form={form} name="points" type="textarea" />
    ));
    await fill('points', '[1, 200]');
    await submit();
    await expect.poll(() => messageAt('points')).toBe('Points (item 2) must be 127 or less');
  });

  test('moves to its field when that appears, and back when it goes', async () => {
    let isShown = false;
    const { update } = mountForm(
      { schema: v.object({ token: f.text() }) },
      (form) => isShown && <Field form={form} name="token" />,
    );
    await submit();
    await expect.poll(() => document.activeElement.textContent).toContain('Fill in Token');
    isShown = true;
    update();
    await expect.poll(summary).toEqual([]);
    expect(messageAt('token')).toBe('Fill in this field');
    isShown = false;
    update();
    await expect.poll(summary).toEqual(['Fill in Token']);
  });

  test('is listed when its field is on the page but hidden', async () => {
    mountForm({ schema: v.object({ token: f.text() }) }, (form) => (
      <div hidden>
        <Field form={form} name="token" />
      </div>
    ));
    await submit();
    await expect.poll(summary).toEqual(['Fill in Token']);
    expect(document.activeElement).toBe(one('[data-error-summary]'));
  });

  test("is the form's own, or one that the server calls by an unknown name", async () => {
    const whole = v.pipe(
      v.object({ a: f.text() }),
      v.check((o) => o.a !== 'no', 'Not like this'),
    );
    mountForm({ schema: whole, onSubmit: () => refusal(['tax_id', 'missing']) }, (form) => (
      <Field form={form} name="a" />
    ));
    await fill('a', 'no');
    await submit();
    await expect.poll(summary).toEqual(['Not like this']);
    await fill('a', 'yes');
    await submit();
    await expect.poll(summary).toEqual(['Fill in tax_id']);
  });
});

const Items = v.object({ items: v.pipe(f.list(v.object({ price: f.decimal() })), v.maxLength(3)) });
const rowsOf = (...prices) => ({ items: prices.map((price) => ({ price })) });
const prices = () => Array.from(document.querySelectorAll('input'), ({ value }) => value);
const LISTS = {
  useList: (form) => useList(form, 'items'),
  useFieldArray(form) {
    const list = useFieldArray({ control: form.rhf.control, name: 'items' });
    return { ...list, rows: list.fields.map(({ id }, index) => ({ key: id, name: `items.${index}` })) };
  },
};

describe.each(Object.entries(LISTS))('rows by %s', (_, useRows) => {
  function mountRows(options) {
    const mounted = mountForm({ schema: Items, ...options }, (form) => {
      const list = useRows(form);
      form.list = list;
      return (
        <Group form={form} name="items">
          <ErrorSummary form={form} />
          {list.rows.map(({ key, name }) => (
            <Field key={key} form={form} name={`${name}.price`} label="Price" />
          ))}
        </Group>
      );
    });
    return { ...mounted, list: () => mounted.form.list };
  }

  test("the list's own error shows beside its rows'", async () => {
    const { list } = mountRows({ defaultValues: rowsOf('1', 'x', '3', '4') });
    await submit();
    await expectErrors({ items: 'too_long', 'items.1.price': 'decimal_parsing' });
    expect(summary()).toEqual(['Items must have at most 3 items', 'Price (item 2) must be a number, like 1,234.5']);
    list().remove(0);
    await expectErrors({ 'items.0.price': 'decimal_parsing' });
    await expect.poll(prices).toEqual(['x', '3', '4']);
  });

  test("a server's errors follow their rows, also while the request is under way", async () => {
    const answer = Promise.withResolvers();
    const { list, sent } = mountRows({ defaultValues: rowsOf('1', '2', '3'), onSubmit: () => answer.promise });
    await submit();
    await sent(rowsOf('1', '2', '3'));
    list().move(2, 1);
    await expect.poll(prices).toEqual(['1', '3', '2']);
    list().remove(0);
    answer.resolve(refusal(['items', 0, 'price', 'missing'], ['items', 2, 'price', 'taken']));
    await expectErrors({ 'items.0.price': 'taken' });
    list().insert(0, { price: '3' });
    await expectErrors({ 'items.1.price': 'taken' });
    list().move(1, 2);
    await expectErrors({ 'items.2.price': 'taken' });
    list().remove(2);
    await expectErrors({});
  });

  test('a row keeps its text as it was typed, and a new row starts blank', async () => {
    const { list, sent } = mountRows({ defaultValues: rowsOf('1', '2'), lng: 'de' });
    await fill('items.1.price', '1.234,50');
    list().remove(0);
    await expect.poll(prices).toEqual(['1.234,50']);
    list().append({});
    await expect.poll(prices).toEqual(['1.234,50', '']);
    await fill('items.1.price', '5');
    await submit();
    await sent(rowsOf('1234.50', '5'));
  });
});

test('a list of plain values keeps blank rows, and the focus is never lost', async () => {
  const { sent } = mountForm({ schema: v.object({ tags: f.list(f.text()) }) }, (form) => {
    const tags = useList(form, 'tags');
    return (
      <Group form={form} name="tags">
        {tags.rows.map(({ key, name, index }) => (
          <div key={key}>
            <Field form={form} name={name} />
            <button type="button" onClick={() => tags.remove(index)}>
              Remove
            </button>
          </div>
        ))}
        <button type="button" onClick={() => tags.append()}>
          Add
        </button>
      </Group>
    );
  });
  await submit();
  await sent({ tags: [] });
  await page.getByText('Add').click();
  await page.getByText('Add').click();
  await expect.poll(() => document.activeElement).toBe(input('tags.1'));
  await fill('tags.1', 'b');
  await submit();
  await expectErrors({ 'tags.0': 'missing' });
  await page.getByText('Remove').first().click();
  await expect.poll(() => document.activeElement.value).toBe('b');
  await submit();
  await sent({ tags: ['b'] });
  await page.getByText('Remove').click();
  await expect.poll(() => document.activeElement.textContent).toBe('Add');
});

describe.each([[[]], [['group']]])('awkward keys below %j', (base) => {
  const keys = [
    'root',
    'type',
    'types',
    'message',
    'ref',
    'constructor',
    'prototype',
    'toString',
    'length',
    '_f',
    'a.b',
    'a[0]',
    "o'neil",
    '404',
    '1e3',
  ];
  const nest = (value, wrap = (entries) => entries) => (base.length ? wrap({ group: value }) : value);
  const each = (make) => Object.fromEntries(keys.map((key, index) => [key, make(index)]));
  const names = keys.map((key) => f.toFieldName([...base, key]));
  const schema = nest(v.object(each(() => f.text())), v.object);
  const body = (form) => names.map((name) => <Field key={name} form={form} name={name} />);

  test('hold values and show errors', async () => {
    const { sent, form } = mountForm({ schema }, body);
    await submit();
    await expectErrors(Object.fromEntries(names.map((name) => [name, 'missing'])));
    for (const [index, name] of names.entries()) await fill(name, `v${index}`);
    await expectErrors({});
    await submit();
    await sent(nest(each((index) => `v${index}`)));
    expect(form.rhf.getValues()).toEqual(nest(each((index) => `v${index}`)));
  });

  test("take defaults and a server's errors", async () => {
    const onSubmit = () => refusal(...keys.map((key) => [...base, key, 'taken']));
    mountForm({ schema, defaultValues: nest(each((index) => `v${index}`)), onSubmit }, body);
    expect(names.map((name) => input(name).value)).toEqual(keys.map((_, index) => `v${index}`));
    await submit();
    await expectErrors(Object.fromEntries(names.map((name) => [name, 'taken'])));
  });
});

test('a key of digits may be named without quotes', async () => {
  const { sent } = mountForm({ schema: v.object({ pages: v.record(v.string(), f.text()) }) }, (form) => (
    <Field form={form} name="pages.404" />
  ));
  await submit();
  await expectErrors({ 'pages.404': 'missing' });
  await fill('pages.404', 'Gone');
  await submit();
  await sent({ pages: { 404: 'Gone' } });
});
