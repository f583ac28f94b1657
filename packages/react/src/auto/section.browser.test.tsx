import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { AutoFields } from '../index.ts';
import { expectErrors, fill, idle, input, mountForm, one, submit, summary } from '../testing/mount.tsx';
import { all, expectFocus, mountAuto, names, press, texts } from '../testing/mount-auto.tsx';

const Address = v.strictObject({ city: f.text(), floor: f.optional(f.integer(), 1) });

test.each([
  ['optional', f.optional(Address), {}],
  ['plain optional', v.optional(Address), {}],
  ['nullable', f.nullable(Address), { home: null }],
  ['plain nullable', v.nullable(Address), { home: null }],
  ['in a union with null', v.union([Address, v.null()]), { home: null }],
  ['null by default', f.optional(f.nullable(Address), null), { home: null }],
])('a group that is %s is opened on demand, and is absent when closed', async (_, home, closed) => {
  const { sends } = mountAuto(v.object({ home }));
  expect(names()).toEqual([]);
  await sends(closed);
  await press('Home: Add');
  await expectFocus('home.city');
  await submit();
  await expectErrors({ 'home.city': 'missing' });
  await fill('home.city', 'Bonn');
  await sends({ home: { city: 'Bonn', floor: 1 } });
  await press('Home: Remove');
  await expectFocus('Home: Add');
  await sends(closed);
});

test('a group with a default starts open, and closes only if it can be null', async () => {
  const { sends } = mountAuto(
    v.object({ home: f.optional(Address, { city: 'Bonn' }), work: f.optional(f.nullable(Address), { city: 'Köln' }) }),
  );
  expect(all('[data-action]').map((action) => action.ariaLabel)).toEqual(['Work: Remove']);
  await press('Work: Remove');
  await sends({ home: { city: 'Bonn', floor: 1 }, work: null });
});

test('a recursive schema goes as deep as it is opened', async () => {
  const Tree = v.object({ name: f.text(), next: v.optional(v.lazy(() => Tree)), kids: f.list(v.lazy(() => Tree)) });
  const { sends } = mountAuto(Tree);
  await press('Next: Add');
  await press('Next: Kids: Add');
  await expectFocus('next.kids.0.name');
  for (const name of names()) await fill(name, name);
  await sends({ name: 'name', kids: [], next: { name: 'next.name', kids: [{ name: 'next.kids.0.name', kids: [] }] } });
});

test("a recursive group's default and title do not repeat below it", async () => {
  const Link = v.object({ name: f.text(), next: f.optional(v.lazy(() => Link)) });
  const { sends } = mountAuto(v.object({ chain: v.pipe(f.optional(Link, { name: 'first' }), v.title('Start')) }));
  expect(texts('legend')).toEqual(['Start', 'Next']);
  await sends({ chain: { name: 'first' } });
});

test('a group that always holds itself is reported where it is not opened', async () => {
  const Loop = v.object({
    get inner() {
      return Loop;
    },
  });
  mountAuto(Loop);
  await press('Inner: Add');
  await expectFocus('Inner: Inner: Add');
  await submit();
  await expectErrors({ 'inner.inner': 'missing' });
});

test('rows are added, moved and removed with their values, their problems and the focus', async () => {
  const { sends } = mountAuto(v.object({ items: v.pipe(f.list(v.object({ price: f.integer() })), v.minLength(1)) }));
  await fill('items.0.price', 'x');
  await press('Items: Add');
  await expectFocus('items.1.price');
  await fill('items.1.price', '2');
  await submit();
  await press('Items (item 1): Move down');
  await expectFocus('Items (item 2): Move down');
  await expectErrors({ 'items.1.price': 'int_parsing' });
  expect(summary()).toEqual([expect.stringMatching(/^Price \(item 2\) must be/)]);
  await userEvent.keyboard('{Enter}');
  expect(input('items.1.price').value).toBe('x');
  await press('Items (item 2): Remove');
  await expectFocus('items.0.price');
  await sends({ items: [{ price: 2 }] });
  await press('Items (item 1): Remove');
  await expectFocus('Items: Add');
  await submit();
  await expectErrors({ items: 'too_short' });
});

test('an optional list is absent until it is opened, and can then be sent empty', async () => {
  const { sends } = mountAuto(v.object({ tags: f.optional(f.list(f.text())) }));
  await sends({});
  await press('Tags: Add');
  await expectFocus('tags.0');
  await press('Tags (item 1): Remove');
  await sends({ tags: [] });
  await press('Tags: Remove');
  await sends({});
});

test("a tuple's items are fixed, and its rest are rows", async () => {
  const { sends } = mountAuto(
    v.object({
      point: v.tuple([v.pipe(f.number(), v.title('Latitude')), f.number()]),
      call: v.tupleWithRest([f.text()], f.integer()),
    }),
  );
  await press('Call: Add');
  expect(texts('label')).toEqual(['Latitude', 'Point (item 2)', 'Call (item 1)', 'Call (item 2)']);
  for (const name of names()) await fill(name, '1');
  await sends({ point: [1, 1], call: ['1', 1] });
});

test('no two buttons have the same name', async () => {
  const Inner = v.object({ tags: f.list(f.list(f.text())), more: f.optional(v.record(f.text(), f.nullable(Address))) });
  const inner = { tags: [['a', 'b'], ['c']], more: { a: { city: 'x' }, b: null } };
  mountAuto(v.object({ a: f.nullable(f.list(f.nullable(Inner))), b: f.optional(Inner) }), {
    defaultValues: { a: [inner, inner, null], b: inner },
  });
  const labels = all('[data-action]').map((action) => action.ariaLabel);
  expect(labels.length).toBeGreaterThan(60);
  expect(labels).toEqual([...new Set(labels)]);
});

test('a reset brings back the first groups, rows, keys and branches, and keeps the focus in the form', async () => {
  const schema = v.object({
    home: f.optional(Address),
    tags: f.optional(f.list(f.text()), ['new']),
    limits: v.record(f.text(), f.choice(['low', 'high'])),
    size: v.union([f.integer(), Address]),
  });
  const { form, sends } = mountAuto(schema, { defaultValues: { size: 5, limits: { a: 'low' } } });
  const before = names();
  for (const round of [1, 2]) {
    await press('Home: Add');
    await press('Limits: Add');
    await userEvent.keyboard('b');
    await userEvent.selectOptions(one('[data-control=branch] select'), '1');
    await press('Tags: Add');
    await expectFocus('tags.1');
    if (round === 1) one('form').reset();
    else form.rhf.reset();
    await expect.poll(names).toEqual(before);
    await expectFocus('tags.0');
    await sends({ tags: ['new'], limits: { a: 'low' }, size: 5 });
  }
  form.rhf.reset({ home: { city: 'Bonn' }, size: { city: 'Ulm' } });
  await sends({ home: { city: 'Bonn', floor: 1 }, tags: ['new'], limits: {}, size: { city: 'Ulm', floor: 1 } });
});

test('a group follows `setValue`', async () => {
  const { form } = mountAuto(v.object({ home: f.optional(Address) }));
  form.rhf.setValue('home', { city: 'Bonn' });
  await expect.poll(() => input('home.city')?.value).toBe('Bonn');
  form.rhf.reset();
  await expect.poll(names).toEqual([]);
});

test('the rows and the branch that a form starts with are no edit, and a reset gives them again', async () => {
  const rows = v.pipe(f.list(Address), v.minLength(1));
  const schema = v.object({ it: v.union([v.object({ rows }), v.record(f.text(), v.unknown())]) });
  const { form } = mountForm({ schema }, (handle) => (
    <>
      <output>{`${handle.rhf.formState.isDirty}`}</output>
      <AutoFields form={handle} />
    </>
  ));
  await idle();
  expect(texts('output')).toEqual(['false']);
  await userEvent.selectOptions(one('select'), '1');
  await expect.poll(() => texts('output')).toEqual(['true']);
  form.rhf.reset();
  await expect.poll(names).toEqual(['it.rows.0.city', 'it.rows.0.floor']);
  await idle();
  expect(texts('output')).toEqual(['false']);
});
