import * as f from '@formglot/schema';
import { Controller, useFieldArray, useForm } from 'react-hook-form';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { formglotResolver } from '../index.ts';
import { fill, render, submit } from '../testing/mount.tsx';

const Order = v.pipe(
  v.object({
    code: v.pipe(f.text(), v.minLength(3), v.digits()),
    weight: f.number(),
    tip: f.decimal(),
    items: v.pipe(f.list(v.object({ price: f.decimal() })), v.minLength(2)),
  }),
  f.rule(['weight', 'tip'], (o) => o.weight < 100, { text: 'Too heavy' }),
);

function mount() {
  const seen = { onValid: vi.fn() };
  function App() {
    const resolver = formglotResolver(Order, { locale: 'de' });
    const { register, control, handleSubmit, formState } = useForm({
      resolver,
      criteriaMode: 'all',
      defaultValues: { tip: '', items: [{ price: '' }] },
    });
    const { fields, append } = useFieldArray({ control, name: 'items' });
    seen.errors = formState.errors;
    return (
      <form onSubmit={handleSubmit(seen.onValid)}>
        <input {...register('code')} />
        <input type="number" step="any" {...register('weight')} />
        <Controller control={control} name="tip" render={({ field }) => <input {...field} />} />
        {fields.map(({ id }, index) => (
          <input key={id} {...register(`items.${index}.price`)} />
        ))}
        <button type="button" onClick={() => append({ price: '2' })}>
          Add
        </button>
        <button type="submit">Send</button>
      </form>
    );
  }
  render(<App />);
  return seen;
}

test('gives an unchanged useForm translated errors, all criteria, and those of a list beside its rows', async () => {
  const seen = mount();
  await fill('code', 'a');
  await fill('weight', '200');
  await fill('tip', '1');
  await submit();
  await expect.poll(() => seen.errors.code?.message).toBe('Bitte mindestens 3 Zeichen eingeben');
  expect(Object.keys(seen.errors.code.types)).toEqual(['string_too_short', 'string_digits']);
  expect(seen.errors.items.root.type).toBe('too_short');
  expect(seen.errors.items[0].price.type).toBe('missing');
  expect(seen.errors.root.message).toBe('Too heavy');
  expect(seen.onValid).not.toHaveBeenCalled();
});

test('reads text by locale, and a number input as wire format', async () => {
  const seen = mount();
  await fill('code', '123');
  await fill('weight', '1.234');
  await fill('tip', '1.234');
  await fill('items.0.price', '1.234,50');
  await page.getByText('Add').click();
  await submit();
  await expect
    .poll(() => seen.onValid.mock.lastCall?.[0])
    .toEqual({ code: '123', weight: 1.234, tip: '1234', items: [{ price: '1234.50' }, { price: '2' }] });
});

test('a problem at a name that react-hook-form cannot hold still stops the submit', async () => {
  const result = await formglotResolver(v.object({ constructor: f.text() }))({}, undefined, { fields: {} });
  expect(result.errors.root.type).toBe('missing');
});
