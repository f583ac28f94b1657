// Edit forms: the `values` option, `changed`, and several buttons.
import * as f from '@formglot/schema';
import { Controller, useFieldArray } from 'react-hook-form';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { ErrorSummary, Field, sendTo, useList, useValidatedForm } from './index.ts';
import {
  errors,
  expectErrors,
  fill,
  idle,
  input,
  mountForm,
  refusal,
  render,
  submit,
  summary,
} from './testing/mount.tsx';

const schema = v.object({
  name: f.text(),
  nickname: f.optional(f.text()),
  price: f.decimal(),
  isPublic: v.optional(f.boolean()),
  plan: v.optional(f.choice(['free', 'team']), 'free'),
  address: v.object({ city: f.text(), zip: f.optional(f.text()) }),
  items: f.list(v.object({ id: v.optional(v.number()), title: f.text(), note: f.optional(f.text()) })),
});

const RECORD = {
  id: 1,
  name: 'Ada',
  nickname: 'Countess',
  price: 1.5,
  address: { city: 'London', zip: null },
  items: [
    { id: 1, title: 'One' },
    { id: 2, title: 'Two' },
  ],
};

function mountRecord(options) {
  const seen = {};
  const mounted = mountForm({ schema, lng: 'de', values: RECORD, ...options }, (form) => {
    const items = useList(form, 'items');
    Object.assign(seen, { items, isDirty: form.rhf.formState.isDirty, dirtyFields: form.rhf.formState.dirtyFields });
    return (
      <>
        <ErrorSummary form={form} />
        {['name', 'nickname', 'price', 'isPublic', 'plan', 'address.city', 'address.zip'].map((name) => (
          <Field key={name} form={form} name={name} />
        ))}
        {items.rows.map(({ key, name }) => (
          <div key={key}>
            <Field form={form} name={`${name}.title`} />
            <Field form={form} name={`${name}.note`} />
          </div>
        ))}
      </>
    );
  });
  async function changed() {
    const calls = mounted.onSubmit.mock.calls.length;
    await submit();
    await expect.poll(() => mounted.onSubmit.mock.calls.length).toBe(calls + 1);
    await idle();
    return mounted.onSubmit.mock.lastCall[1].changed;
  }
  return Object.assign(mounted, { seen, changed });
}

const shown = (...names) => names.map((name) => input(name)?.value);
const titles = () => Array.from(document.querySelectorAll('[name$=title]'), ({ value }) => value);

test('a late record fills what is untouched, and keeps what was typed and where the caret is', async () => {
  const { update, seen, changed } = mountRecord({ values: undefined });
  await fill('name', 'Grace');
  update({ values: RECORD });
  await expect.poll(() => shown('name', 'price', 'address.city')).toEqual(['Grace', '1,5', 'London']);
  expect(titles()).toEqual(['One', 'Two']);
  expect(document.activeElement).toBe(input('name'));
  await expect.poll(() => seen.dirtyFields).toEqual({ name: true });
  expect(await changed()).toEqual({ name: 'Grace' });
});

test('a record that is fetched again moves untouched fields, and leaves unreadable text and its error', async () => {
  const { update, seen } = mountRecord();
  await fill('price', 'viel');
  await submit();
  await expectErrors({ price: 'decimal_parsing' });
  update({ values: { ...RECORD, name: 'Ada L.', nickname: undefined, price: 9, isPublic: true, plan: 'team' } });
  await expect.poll(() => shown('name', 'nickname', 'price', 'plan')).toEqual(['Ada L.', '', 'viel', 'team']);
  expect(input('isPublic').checked).toBe(true);
  expect(errors()).toEqual({ price: 'decimal_parsing' });

  update({ values: undefined });
  update({ values: { ...RECORD, price: 9 } });
  await expect.poll(() => shown('name', 'plan')).toEqual(['Ada', 'free']);
  expect(input('isPublic').checked).toBe(false);
  await fill('price', '9');
  await expect.poll(() => seen.isDirty).toBe(false);
});

test('changed goes by meaning, key by key and lists whole, with null for what was cleared', async () => {
  const { changed } = mountRecord();
  await fill('price', '1,50');
  await fill('name', ' Ada ');
  expect(await changed()).toEqual({});

  await fill('nickname', '');
  await fill('address.zip', 'N1');
  await fill('items.1.note', 'Red');
  await userEvent.click(input('isPublic'));
  expect(await changed()).toEqual({
    nickname: null,
    isPublic: true,
    address: { zip: 'N1' },
    items: [RECORD.items[0], { id: 2, title: 'Two', note: 'Red' }],
  });
});

test.each(['values', 'defaultValues'])('with %s, what was saved is what the next submit differs from', async (key) => {
  const { changed, update } = mountRecord({ values: undefined, [key]: RECORD });
  await fill('name', 'Grace');
  expect(await changed()).toEqual({ name: 'Grace' });
  update({ [key]: structuredClone(RECORD) });
  expect(await changed()).toEqual({});
  await fill('name', 'Ada');
  expect(await changed()).toEqual({ name: 'Ada' });
});

test('after a success the form is clean, bar what was typed meanwhile, and a reset returns to what was saved', async () => {
  const answer = Promise.withResolvers();
  const { form, seen, sent } = mountRecord({ onSubmit: () => answer.promise });
  await fill('name', 'Grace');
  await submit();
  await sent(expect.objectContaining({ name: 'Grace' }));
  await fill('nickname', 'Amazing');
  answer.resolve();
  await expect.poll(() => seen.dirtyFields).toEqual({ nickname: true });
  form.rhf.reset();
  await expect.poll(() => shown('name', 'nickname')).toEqual(['Grace', 'Countess']);
});

test('an optimistic update that is taken back loses no edit', async () => {
  const answer = Promise.withResolvers();
  const { update, sent, seen } = mountRecord({ onSubmit: () => answer.promise });
  await fill('name', 'Grace');
  await submit();
  await sent(expect.anything());
  update({ values: { ...RECORD, name: 'Grace' } });
  answer.resolve(refusal(['name', 'taken']));
  await expectErrors({ name: 'taken' });
  update({ values: RECORD });
  await idle();
  expect(shown('name')).toEqual(['Grace']);
  expect(seen.isDirty).toBe(true);
});

async function loseAnswerTo(name) {
  const onSubmit = vi.fn().mockReturnValueOnce(new Response('', { status: 504 }));
  const mounted = mountRecord({ onSubmit });
  await fill('name', name);
  await mounted.changed();
  return mounted;
}

test('an edit that is taken back after a lost answer outlasts a refetch, and other fields follow that', async () => {
  const { update, changed } = await loseAnswerTo('Grace');
  await fill('name', 'Ada');
  for (const nickname of ['Admiral', 'Amazing']) update({ values: { ...RECORD, name: 'Grace', nickname } });
  await expect.poll(() => shown('name', 'nickname')).toEqual(['Ada', 'Amazing']);
  expect(await changed()).toEqual({ name: 'Ada' });
});

test("after a lost answer, another person's change to that field is followed, and not sent", async () => {
  const { update, changed } = await loseAnswerTo('Grace');
  for (const name of ['Grace', 'Edith', 'Zoe']) update({ values: { ...RECORD, name } });
  await expect.poll(() => shown('name')).toEqual(['Zoe']);
  expect(await changed()).toEqual({});
});

test('an edit that is reset after a lost answer is a change', async () => {
  const { form, changed } = await loseAnswerTo('Grace');
  form.rhf.reset();
  expect(await changed()).toEqual({ name: 'Ada' });
});

test('a record with the time of its fetch shows an edit that the server has undone', async () => {
  const { update, changed } = mountRecord({ values: { ...RECORD, fetchedAt: 1 } });
  await fill('name', 'ADA');
  await changed();
  await fill('nickname', 'Typed since');
  update({ values: { ...RECORD, fetchedAt: 2 } });
  await expect.poll(() => shown('name', 'nickname')).toEqual(['Ada', 'Typed since']);
  expect(await changed()).toEqual({ nickname: 'Typed since' });
});

test('a record that comes during its own save gives a new row its id', async () => {
  const answer = Promise.withResolvers();
  const { update, sent, seen, changed, form } = mountRecord({ onSubmit: () => answer.promise });
  seen.items.append({ title: 'three' });
  await submit();
  await sent(expect.anything());
  const items = [...RECORD.items, { id: 3, title: 'Three' }];
  update({ values: { ...RECORD, items } });
  answer.resolve();
  await expect.poll(titles).toEqual(['One', 'Two', 'Three']);
  expect(form.rhf.getValues('items.2.id')).toBe(3);
  expect(await changed()).toEqual({});
});

test("an edit stays in its own row when the record's rows come and go", async () => {
  const { update, changed } = mountRecord();
  await fill('items.1.note', 'Mine');
  const box = input('items.1.note');
  const items = [
    { id: 7, title: 'Seven' },
    { id: 2, title: 'Deux' },
  ];
  update({ values: { ...RECORD, items } });
  await expect.poll(titles).toEqual(['Deux', 'Seven']);
  expect([input('items.0.note'), document.activeElement]).toEqual([box, box]);
  expect(await changed()).toEqual({ items: [{ ...items[1], note: 'Mine' }, items[0]] });
});

test('rows with no ids follow by place, unless they have moved', async () => {
  const withRows = (...rows) => ({ values: { ...RECORD, items: rows.map((title) => ({ title })) } });
  const { update } = mountRecord(withRows('A', 'B'));
  await fill('items.0.note', 'For A');
  update(withRows('A', 'C'));
  await expect.poll(titles).toEqual(['A', 'C']);
  update(withRows('C', 'A'));
  await idle();
  expect(shown('items.0.title', 'items.0.note')).toEqual(['A', 'For A']);
});

test.each([
  [
    ['a', 'theirs'],
    ['mine', 'theirs'],
  ],
  [
    ['theirs', 'b'],
    ['mine', 'b'],
  ],
  [
    ['b', 'a'],
    ['mine', 'b'],
  ],
  [
    ['a', 'mine'],
    ['mine', 'b'],
  ],
])("with its first value edited, the list a, b takes the record's %j as %j", async (tags, expected) => {
  const options = { schema: v.object({ tags: f.list(f.text()) }), values: { id: 1, tags: ['a', 'b'] } };
  const { update, sent } = mountForm(options, (form) =>
    useList(form, 'tags').rows.map(({ key, name }) => <Field key={key} form={form} name={name} />),
  );
  await fill('tags.0', 'mine');
  update({ values: { id: 1, tags } });
  await submit();
  await sent({ tags: expected });
  expect(shown('tags.0', 'tags.1')).toEqual(expected);
});

test("another record takes none of this one's edits", async () => {
  const { update, changed } = mountRecord();
  await fill('nickname', 'Mine');
  update({ values: { ...RECORD, id: 2, name: 'Grace' } });
  await expect.poll(() => shown('name', 'nickname')).toEqual(['Grace', 'Countess']);
  expect(await changed()).toEqual({});
});

function spyOnWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn;
}

test('an address that changes without its record is warned of', () => {
  const warn = spyOnWarnings();
  function Editor({ url, values }) {
    useValidatedForm({ schema, values, onSubmit: sendTo(url) });
    return null;
  }
  const rerender = render(<Editor url="/users/1" values={RECORD} />);
  rerender(<Editor url="/users/1?lng=de" values={RECORD} />);
  rerender(<Editor url="/users/2" values={undefined} />);
  rerender(<Editor url="/users/3" values={{ ...RECORD, id: 3 }} />);
  expect(warn).not.toHaveBeenCalled();
  rerender(<Editor url="/users/4" values={{ ...RECORD, id: 3 }} />);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('has another address')]]);
});

test('an answer that has the record as it was before the edit is warned of', async () => {
  const warn = spyOnWarnings();
  let data = RECORD;
  const { changed } = mountRecord({ onSubmit: () => ({ data }) });
  await changed();
  data = { ...RECORD, name: 'Grace' };
  await fill('name', 'Grace');
  await changed();
  expect(warn).not.toHaveBeenCalled();
  data = RECORD;
  await fill('name', 'ADA');
  await changed();
  expect(warn.mock.calls).toEqual([[expect.stringContaining('as it was before the edit')]]);
});

test('edits that outlast a change of a record with no id are warned of', async () => {
  const warn = spyOnWarnings();
  const { id, ...unnamed } = RECORD;
  const { update } = mountRecord({ values: undefined });
  await fill('nickname', 'Early');
  update({ values: unnamed });
  await fill('nickname', 'Countess');
  update({ values: { ...unnamed, name: 'Grace' } });
  expect(warn).not.toHaveBeenCalled();
  await fill('nickname', 'Admiral');
  update({ values: { ...unnamed, name: 'Edith' } });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('has no id')]]);
  update({ values: { ...unnamed, id } });
  update({ values: { ...unnamed, id, name: 'Edith' } });
  expect(warn).toHaveBeenCalledOnce();
});

test('while the next record is awaited, nothing is sent', async () => {
  const { update, onSubmit, onError } = mountRecord();
  await fill('name', 'For the first');
  update({ values: undefined });
  await submit();
  await expectErrors({ '': 'unexpected_error' });
  expect([onSubmit.mock.calls, onError.mock.lastCall[0].message]).toEqual([[], expect.stringContaining('`key`')]);
});

test('a save that fails after the record has made way for another is still seen', async () => {
  const answer = Promise.withResolvers();
  const { update, sent } = mountRecord({ onSubmit: () => answer.promise });
  await submit();
  await sent(expect.anything());
  update({ values: { ...RECORD, id: 2 } });
  answer.resolve(new Response(null, { status: 500 }));
  await expectErrors({ '': 'server_error' });
});

test("a record's null, address of a file and retired choice are no changes, and an entered default is one", async () => {
  const own = v.object({
    days: f.optional(f.integer(), 7),
    isOn: f.optional(f.boolean(), true),
    owner: f.optional(f.choice(['ada'])),
    photo: f.optional(f.file()),
  });
  const values = { days: null, isOn: null, owner: 'gone', photo: 'https://example.com/a.png' };
  const { onSubmit, sent } = mountForm({ schema: own, values }, (form) =>
    Object.keys(own.entries).map((name) => <Field key={name} form={form} name={name} />),
  );
  expect(input('isOn').checked).toBe(true);
  await fill('days', '7');
  await submit();
  await sent({ days: 7, isOn: true });
  expect(onSubmit.mock.lastCall[1].changed).toEqual({ days: 7 });
});

test('a record may have the wire names, and may be one that the schema refuses', async () => {
  const aliased = v.pipe(
    v.object({ firstName: f.alias(f.text(), 'first_name'), age: f.integer() }),
    v.transform(({ firstName, age }) => ({ name: firstName, age })),
  );
  const { onSubmit, sent } = mountForm({ schema: aliased, values: { first_name: 'Ada', age: null } }, (form) =>
    ['firstName', 'age'].map((name) => <Field key={name} form={form} name={name} />),
  );
  expect(shown('firstName')).toEqual(['Ada']);
  await fill('firstName', 'Grace');
  await fill('age', '36');
  await submit();
  await sent({ name: 'Grace', age: 36 });
  expect(onSubmit.mock.lastCall[1].changed).toEqual({ name: 'Grace', age: 36 });
});

test('a Controller, a register and useFieldArray follow the record too', async () => {
  const own = v.object({ price: f.decimal(), note: f.optional(f.text()), rows: f.list(v.object({ a: f.text() })) });
  const values = { price: '1.5', note: 'Old', rows: [{ a: 'x' }] };
  const { update, sent } = mountForm({ schema: own, lng: 'de', values }, ({ rhf: { control, register } }) => (
    <>
      {['price', 'note'].map((name) => (
        <Controller
          key={name}
          control={control}
          name={name}
          render={({ field }) => <input {...field} value={field.value ?? ''} />}
        />
      ))}
      {useFieldArray({ control, name: 'rows' }).fields.map(({ id }, index) => (
        <input key={id} {...register(`rows.${index}.a`)} />
      ))}
    </>
  ));
  await expect.poll(() => shown('price')).toEqual(['1,5']);
  update({ values: { price: '2.125', rows: [{ a: 'y' }, { a: 'z' }] } });
  await expect.poll(() => shown('price', 'note', 'rows.0.a', 'rows.1.a')).toEqual(['2,125', '', 'y', 'z']);
  await submit();
  await sent({ price: '2.125', rows: [{ a: 'y' }, { a: 'z' }] });
});

function mountButtons(options) {
  return mountForm({ schema: v.object({ title: f.text(), price: f.decimal() }), lng: 'de', ...options }, (form) => (
    <>
      <ErrorSummary form={form} />
      <Field form={form} name="title" />
      <Field form={form} name="price" label="Preis" />
      <button type="submit" value="later" formNoValidate>
        Later
      </button>
    </>
  ));
}
const click = (name) => page.getByRole('button', { name }).click();

test('a formNoValidate button saves unchecked, and shows only its own failure', async () => {
  const onSubmitUnchecked = vi.fn().mockReturnValueOnce(refusal(['price', 'taken']));
  const [onSuccess, notify] = [vi.fn(), { show: vi.fn(), dismiss() {} }];
  const { onSubmit } = mountButtons({ onSubmitUnchecked, onSuccess, notify, successMessage: 'Published' });
  await fill('price', '1.234,5');
  await click('Later');
  await expectErrors({ price: 'taken' });
  expect(summary()).toHaveLength(1);
  const [values, { submitter }] = onSubmitUnchecked.mock.lastCall;
  expect([values, submitter.value]).toEqual([{ title: '', price: '1234.5' }, 'later']);

  await click('Later');
  await expect.poll(() => notify.show.mock.lastCall[0]).toMatchObject({ kind: 'success', message: 'Gesendet' });
  expect([errors(), onSubmit.mock.calls, onSuccess.mock.calls]).toEqual([{}, [], []]);
});

test('with no onSubmitUnchecked that button validates, and submitter tells the buttons apart', async () => {
  const { onSubmit } = mountButtons();
  await click('Later');
  await expectErrors({ title: 'missing', price: 'missing' });
  await fill('title', 'A');
  await fill('price', '1');
  for (const name of ['Later', 'Send']) {
    await click(name);
    await expect.poll(() => onSubmit.mock.lastCall?.[1].submitter.textContent).toBe(name);
  }
});
