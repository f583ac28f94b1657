import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { expectErrors, fill, input, refusal, submit, summary } from '../testing/mount.tsx';
import { all, expectFocus, mountAuto, names, press } from '../testing/mount-auto.tsx';

const Limits = v.object({ limits: v.record(f.text(), f.integer()) });
const keys = () => all('[data-control=key] :is(input,select)');
const values = () => all('[data-part=entry] [name]');
const keyErrors = () => keys().map((key) => key.parentElement.querySelector('[data-part=error]')?.dataset.errorCode);

async function add(key, value, to = 'Limits: Add') {
  await press(to);
  await expect.poll(() => document.activeElement).toBe(keys().at(-1));
  await userEvent.fill(keys().at(-1), key);
  await userEvent.fill(values().at(-1), value);
}

test('any text is a key, and rows stay in the order in which they were added', async () => {
  const { sends } = mountAuto(Limits);
  await sends({ limits: {} });
  const given = ['a.b', 'x["y"]', '404', 'constructor', '7'];
  for (const [index, key] of given.entries()) await add(key, `${index}`);
  expect(keys().map((key) => key.value)).toEqual(given);
  await sends({ limits: { 'a.b': 0, 'x["y"]': 1, 404: 2, constructor: 3, 7: 4 } });
});

test('renaming a key keeps its value, its problems, the focus and the caret', async () => {
  const onSubmit = () => refusal(['limits', 'ram', 'taken']);
  mountAuto(Limits, { onSubmit, defaultValues: { limits: { cpu: 1, ram: 2 } } });
  await submit();
  await expectErrors({ 'limits.ram': 'taken' });
  await fill('limits.cpu', 'many');
  const [cpu, ram] = keys();
  await userEvent.click(ram);
  await userEvent.keyboard('{Home}v.');
  expect([document.activeElement, ram.selectionStart]).toEqual([ram, 2]);
  await userEvent.click(cpu);
  await userEvent.keyboard('{End}{Backspace>3/}gpu');
  await expectErrors({ 'limits.gpu': 'int_parsing', 'limits["v.ram"]': 'taken' });
  expect(values().map(({ value }) => value)).toEqual(['many', '2']);
});

test('a blank or repeated key is refused at its input, and no value is lost', async () => {
  const { sends, onSubmit } = mountAuto(Limits, { defaultValues: { limits: { cpu: 1 } } });
  for (const [key, value] of [
    ['cpu', '2'],
    [' ', '3'],
    ['cpu ', '4'],
    ['__proto__', '5'],
  ])
    await add(key, value);
  await submit();
  await expect.poll(keyErrors).toEqual([undefined, 'taken', 'missing', 'taken', 'not_allowed']);
  expect(summary().slice(0, 2)).toEqual(['Limits (item 2): Name is already taken', 'Fill in Limits (item 3): Name']);
  expect(onSubmit).not.toHaveBeenCalled();

  for (const [row, key] of [
    [2, 'c'],
    [3, 'd'],
    [4, 'e'],
    [0, 'a'],
  ])
    await userEvent.fill(keys()[row], key);
  await expectErrors({});
  await sends({ limits: { a: 1, cpu: 2, c: 3, d: 4, e: 5 } });
});

test("a key's own problem is at the key, and its value's at the value", async () => {
  mountAuto(v.object({ limits: v.record(v.pipe(f.text(), v.minLength(3)), f.integer()) }));
  await add('ab', 'x');
  await submit();
  await expect.element(keys()[0]).toHaveAccessibleDescription('Enter at least 3 characters');
  await expect.element(input('limits.ab')).toHaveAccessibleDescription(/^Enter a whole number/);
});

test("a key's problem follows the form's mode", async () => {
  mountAuto(Limits, { mode: 'onChange', defaultValues: { limits: { a: 1, b: 2 } } });
  await userEvent.fill(keys()[1], 'a');
  await expect.poll(keyErrors).toEqual([undefined, 'taken']);
});

test('removing a row moves the focus on, and frees its key', async () => {
  const { sends } = mountAuto(Limits, { defaultValues: { limits: { a: 1 } } });
  await add('a', '2');
  await press('Limits (item 1): Remove');
  await expect.poll(() => document.activeElement).toBe(keys()[0]);
  await sends({ limits: { a: 2 } });
  await press('Limits (item 1): Remove');
  await expectFocus('Limits: Add');
  await sends({ limits: {} });
});

test("an object's other keys, here the form's own, cannot take the name of a field", async () => {
  const { sends } = mountAuto(v.objectWithRest({ sku: f.text() }, f.integer()));
  await fill('sku', 'x');
  await add('sku', '1', 'Add');
  await submit();
  await expect.poll(keyErrors).toEqual(['taken']);
  await userEvent.type(keys()[0], 'x');
  await sends({ sku: 'x', skux: 1 });
});

test('listed keys are chosen, and a group as a value keeps its fields through a rename', async () => {
  const schema = v.object({
    limits: f.optional(v.record(v.picklist(['day', 'week']), v.object({ max: f.integer() }))),
  });
  const { sends } = mountAuto(schema);
  await press('Limits: Add');
  await userEvent.fill(values()[0], '3');
  await userEvent.selectOptions(keys()[0], 'week');
  expect(names()).toEqual(['limits.week.max']);
  await sends({ limits: { week: { max: 3 } } });
});

test('a key that picks its schema picks its fields', async () => {
  const Router = v.object({ port: f.integer() });
  const { sends } = mountAuto(v.object({ limits: f.byKey((key) => (key.startsWith('rtr') ? Router : undefined)) }));
  await press('Limits: Add');
  await userEvent.keyboard('rtr1');
  await fill('limits.rtr1.port', '80');
  await sends({ limits: { rtr1: { port: 80 } } });
});

test('a coerced schema refuses a blank key in an optional record too', async () => {
  const { sends } = mountAuto(f.coerce(v.object({ limits: v.optional(v.record(v.string(), v.number())) })));
  await press('Limits: Add');
  await userEvent.fill(values()[0], '1,5');
  await submit();
  await expect.poll(keyErrors).toEqual(['missing']);
  await userEvent.fill(keys()[0], 'a');
  await sends({ limits: { a: 1.5 } });
});

test('typing a key does not ask a remote check again', async () => {
  const ask = vi.fn(async () => false);
  const schema = v.objectAsync({ ...Limits.entries, user: v.pipeAsync(f.text(), f.remote(ask, { code: 'taken' })) });
  mountAuto(schema, { defaultValues: { user: 'admin', limits: { a: 1 } } });
  await submit();
  await expectErrors({ user: 'taken' });
  await userEvent.type(keys()[0], 'bc');
  await expectErrors({ user: 'taken' });
  expect(ask).toHaveBeenCalledTimes(1);
});
