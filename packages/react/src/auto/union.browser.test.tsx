import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { expectErrors, fill, idle, input, one, refusal, submit, summary } from '../testing/mount.tsx';
import { all, mountAuto, names, press, texts } from '../testing/mount-auto.tsx';

const choosers = () => all('[data-control=branch] select');
const chosen = () => choosers().map(({ value }) => Number(value));
const choose = (index, nth = 0) =>
  userEvent.selectOptions(choosers()[nth], choosers()[nth].querySelector(`[value="${index}"]`));

const Discount = v.union([v.pipe(f.integer(), v.minValue(0)), v.literal('none'), f.list(f.integer())]);
const Contact = v.union([
  v.strictObject({ name: f.text(), email: f.email() }),
  v.pipe(v.strictObject({ name: f.text(), phone: f.text() }), v.title('By phone')),
]);
const Payment = v.variant('method', [
  v.pipe(v.strictObject({ method: v.literal('card'), holder: f.text(), detail: f.integer() }), v.title('Card')),
  v.strictObject({ method: v.literal('bank'), holder: f.text(), detail: v.object({ iban: f.text() }) }),
  v.strictObject({ method: v.literal('cash') }),
]);

test("a variant's tag picks its fields; shared ones stay, and the others come back with their branch", async () => {
  const { sends } = mountAuto(v.object({ pay: Payment }));
  expect(texts('option')).toEqual(['Choose…', 'Card', 'bank', 'cash']);
  await submit();
  await expectErrors({ 'pay.method': 'missing' });
  await userEvent.selectOptions(input('pay.method'), 'card');
  await fill('pay.holder', 'Mira');
  await fill('pay.detail', '12');
  await userEvent.selectOptions(input('pay.method'), 'bank');
  await expectErrors({ 'pay.detail.iban': 'missing' });
  await fill('pay.detail.iban', 'DE1');
  await sends({ pay: { method: 'bank', holder: 'Mira', detail: { iban: 'DE1' } } });
  await userEvent.selectOptions(input('pay.method'), 'cash');
  await sends({ pay: { method: 'cash' } });
  await userEvent.selectOptions(input('pay.method'), 'card');
  await sends({ pay: { method: 'card', holder: 'Mira', detail: 12 } });
});

test('a variant can be the whole form, and can hold another', async () => {
  const inner = (sub, entries) => v.object({ kind: v.literal(2), sub: v.literal(sub), ...entries });
  const { sends } = mountAuto(
    v.variant('kind', [v.object({ kind: v.literal(1) }), v.variant('sub', [inner('a', { a: f.text() }), inner('b')])]),
  );
  await userEvent.selectOptions(input('kind'), '2');
  await userEvent.selectOptions(input('sub'), 'a');
  await fill('a', 'x');
  await sends({ kind: 2, sub: 'a', a: 'x' });
});

test("the chosen branch's problems show, and another branch's values are not sent", async () => {
  const { sends } = mountAuto(v.object({ contact: Contact }));
  expect(texts('option')).toEqual(['Email', 'By phone']);
  await fill('contact.name', 'Mira');
  await fill('contact.email', 'mira@example.com');
  choosers()[0].focus();
  await userEvent.keyboard('{ArrowDown}');
  expect(document.activeElement).toBe(choosers()[0]);
  await submit();
  await expectErrors({ 'contact.phone': 'missing' });
  await fill('contact.phone', '123');
  await sends({ contact: { name: 'Mira', phone: '123' } });
  await choose(0);
  await sends({ contact: { name: 'Mira', email: 'mira@example.com' } });
});

test('a branch that takes anything does not take the value of the chosen one', async () => {
  const Loose = v.object({ a: f.optional(f.text()) });
  const { sends } = mountAuto(
    v.object({ size: v.union([f.text(), f.number()]), more: v.union([Loose, v.object({ b: f.text() })]) }),
    { lng: 'de' },
  );
  await expect.poll(() => texts('label')).toContain('Wert');
  await choose(1);
  await choose(1, 1);
  await fill('size', 'groß');
  await submit();
  await expectErrors({ size: 'float_parsing', 'more.b': 'missing' });
  await fill('size', '1.234,5');
  await fill('more.b', 'x');
  await sends({ size: 1234.5, more: { b: 'x' } });
});

test('branches of mixed kinds', async () => {
  const { sends } = mountAuto(v.object({ discount: Discount }));
  expect(texts('option')).toEqual(['Whole number', 'none', 'List: Whole number']);
  await userEvent.type(input('discount'), 'none');
  await submit();
  await expectErrors({ discount: 'int_parsing' });
  expect(summary()).toEqual([expect.stringMatching(/^Discount must be a whole number/)]);
  await fill('discount', '5');
  await sends({ discount: 5 });
  await choose(1);
  await sends({ discount: 'none' });
  await choose(2);
  await press('Discount: Add');
  await userEvent.keyboard('7');
  await sends({ discount: [7] });
  await choose(0);
  await sends({ discount: 5 });
});

test("a server's problem shows at a branch that has no control", async () => {
  mountAuto(v.object({ discount: Discount }), {
    defaultValues: { discount: 'none' },
    onSubmit: () => refusal(['discount', 'not_allowed']),
  });
  await submit();
  await expect.element(choosers()[0]).toHaveAccessibleDescription('From the server');
});

test('an optional union starts with no branch, and one with a default starts with its branch', async () => {
  const { sends } = mountAuto(v.object({ a: f.optional(Discount), b: f.optional(Discount, 'none') }));
  expect(chosen()).toEqual([-1, 1]);
  await sends({ b: 'none' });
  await choose(0);
  await choose(0, 1);
  await submit();
  await expectErrors({ a: 'missing', b: 'missing' });
  await choose(-1);
  await fill('b', '1');
  await sends({ b: 1 });
});

test('the branch follows the default values, `setValue` and a reset', async () => {
  const { form, sends } = mountAuto(v.object({ discount: Discount, contact: Contact }), {
    defaultValues: { discount: [1], contact: { name: 'Mira', phone: '1' } },
  });
  expect(chosen()).toEqual([2, 1]);
  form.rhf.setValue('discount', 3);
  form.rhf.setValue('contact', { name: 'Al', email: 'al@example.com' });
  await expect.poll(chosen).toEqual([0, 0]);
  await sends({ discount: 3, contact: { name: 'Al', email: 'al@example.com' } });
  form.rhf.setValue('discount', 'none');
  await expect.poll(chosen).toEqual([1, 0]);
  form.rhf.reset();
  await expect.poll(chosen).toEqual([2, 1]);
  await sends({ discount: [1], contact: { name: 'Mira', phone: '1' } });
});

test('each row has its own branch, which moves with it', async () => {
  const { sends } = mountAuto(v.object({ sizes: f.list(v.union([f.text(), f.integer()])) }));
  for (const _ of [0, 1, 2]) await press('Sizes: Add');
  await choose(1, 2);
  for (const name of names()) await fill(name, '1');
  await press('Sizes (item 3): Move up');
  await sends({ sizes: ['1', 1, '1'] });
  await press('Sizes (item 1): Remove');
  await sends({ sizes: [1, '1'] });
  await press('Sizes (item 2): Remove');
  await press('Sizes (item 1): Remove');
  await sends({ sizes: [] });
});

test("a tuple's other items and a record's values have their own branches too", async () => {
  const Size = v.union([f.text(), f.integer()]);
  const { sends } = mountAuto(v.object({ call: v.tupleWithRest([f.text()], Size), by: v.record(f.text(), Size) }), {
    defaultValues: { call: ['f', 'a', 'b'], by: { a: 'x' } },
  });
  await choose(1, 1);
  await choose(1, 2);
  await fill('call.2', '2');
  await fill('by.a', '3');
  await userEvent.fill(one('[data-control=key] input'), 'b');
  await sends({ call: ['f', 'a', 2], by: { b: 3 } });
  await press('Call (item 3): Remove');
  await sends({ call: ['f', 'a'], by: { b: 3 } });
});

test('a union in an intersection, as the whole form, leaves the other fields alone', async () => {
  const either = v.union([v.object({ email: f.email() }), v.object({ phone: f.text() })]);
  const { sends } = mountAuto(v.intersect([v.object({ id: f.integer() }), either]));
  await fill('id', '1');
  await fill('email', 'half');
  await choose(1);
  await fill('phone', '2');
  await sends({ id: 1, phone: '2' });
});

test('a recursive union is chosen level by level', async () => {
  const Sum = v.union([v.object({ left: v.lazy(() => Sum), right: f.integer() }), f.integer()]);
  const { sends } = mountAuto(v.object({ sum: Sum }));
  expect(chosen()).toEqual([0, -1]);
  await fill('sum.right', '1');
  await submit();
  await expectErrors({ 'sum.left': 'missing' });
  await choose(1, 1);
  await fill('sum.left', '2');
  await sends({ sum: { left: 2, right: 1 } });
});

test('choosing a branch does not ask a remote check again', async () => {
  const ask = vi.fn(async () => false);
  const user = v.pipeAsync(f.text(), f.remote(ask, { code: 'taken', debounce: 0 }));
  mountAuto(v.objectAsync({ user, discount: Discount }), { defaultValues: { user: 'admin', discount: 1 } });
  await submit();
  await expectErrors({ user: 'taken' });
  await choose(1);
  await idle();
  await expectErrors({ user: 'taken' });
  expect(ask).toHaveBeenCalledTimes(1);
});

test('a branch that takes anything is JSON, whatever another branch has at its name', async () => {
  const inner = v.union([v.object({ a: f.choice(['x']) }), v.object({ a: v.unknown() })]);
  const { sends } = mountAuto(v.object({ any: v.union([v.unknown(), f.text()]), inner }));
  await choose(1, 1);
  await fill('any', '[1]');
  await fill('inner.a', '2');
  await sends({ any: [1], inner: { a: 2 } });
});

test('default values choose the branch that has their keys', async () => {
  const a = f.optional(f.text());
  const { sends } = mountAuto(v.object({ it: v.union([v.object({ a }), v.object({ a, 404: f.text() })]) }), {
    defaultValues: { it: { 404: 'kept' } },
  });
  await sends({ it: { 404: 'kept' } });
});

test('a lazy schema that reads its input follows the value', async () => {
  const Short = v.object({ more: f.boolean() });
  const Long = v.object({ ...Short.entries, note: f.text() });
  const { sends } = mountAuto(v.object({ it: v.lazy((input) => (input?.more ? Long : Short)) }));
  await userEvent.click(input('it.more'));
  await fill('it.note', 'Hi');
  await sends({ it: { more: true, note: 'Hi' } });
});

test('a blank default value gives way to the first branch', async () => {
  const { sends } = mountAuto(v.object({ size: v.union([v.literal('auto'), f.integer()]) }), {
    defaultValues: { size: '' },
  });
  await sends({ size: 'auto' });
});

test('a field is not carried over to a branch that gives it other parts', async () => {
  const holding = (part) => v.object({ box: v.object({ part }) });
  const { sends } = mountAuto(v.union([holding(f.list(f.text())), holding(v.record(f.text(), f.text()))]));
  await choose(1);
  await sends({ box: { part: {} } });
});
