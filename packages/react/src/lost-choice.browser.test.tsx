// A control with no `<select>` behind it must not send a choice that it no longer shows.
import * as f from '@formglot/schema';
import { Controller } from 'react-hook-form';
import { NumericFormat } from 'react-number-format';
import ReactSelect from 'react-select';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { useControlledField } from './index.ts';
import { errors, expectErrors, idle, input, mountForm, submit } from './testing/mount.tsx';

const options = { schema: v.object({ town: f.text() }), defaultValues: { town: 'Bonn' } };

function warnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return () => warn.mock.calls.join();
}

const CONTROLS = {
  'a select': (shown, ref) => (
    <div>
      <div ref={ref} role="combobox" tabIndex={0} aria-expanded={false}>
        {shown ?? <span aria-hidden>{'\u200b'}</span>}
      </div>
      <input name="town" aria-hidden tabIndex={-1} defaultValue="Bonn" />
    </div>
  ),
  'a select of flags': (shown, ref) => (
    <button ref={ref} type="button" role="combobox" aria-expanded={false}>
      {shown && <img alt={shown} />}
      <span aria-hidden>▾</span>
    </button>
  ),
  'a radio group': (shown, ref) => (
    <div ref={ref} role="radiogroup">
      <input type="radio" checked={!!shown} readOnly />
    </div>
  ),
};

test.each(Object.keys(CONTROLS))(
  '%s sends its value while it shows one, and is missing when it shows none',
  async (kind) => {
    let shown = 'Bonn';
    const { sent, update, onSubmit } = mountForm(options, (form) => {
      const { ref, errorProps, message } = useControlledField(form, 'town');
      return (
        <>
          {CONTROLS[kind](shown, ref)}
          <p {...errorProps}>{message}</p>
        </>
      );
    });
    await submit();
    await sent({ town: 'Bonn' });
    shown = undefined;
    update();
    await submit();
    await expectErrors({ town: 'missing' });
    expect(onSubmit).toHaveBeenCalledOnce();
  },
);

test.each(['Controller', 'useControlledField'])(
  'values that are set just before a submit are sent, on %s',
  async (kind) => {
    const shows = {
      town: ({ value, ref }) => CONTROLS['a select'](value || undefined, ref),
      day: ({ value, ref }) => <input ref={ref} value={value ?? ''} readOnly />,
    };
    const Hooked = ({ form, name }) => shows[name](useControlledField(form, name));
    const schema = v.object({ town: f.optional(f.text()), day: f.optional(f.date()) });
    const { form, sent } = mountForm({ schema, defaultValues: { town: '', day: '2026-04-03' } }, (own) =>
      Object.keys(shows).map((name) =>
        kind === 'Controller' ? (
          <Controller key={name} control={own.rhf.control} name={name} render={({ field }) => shows[name](field)} />
        ) : (
          <Hooked key={name} form={own} name={name} />
        ),
      ),
    );
    await idle();
    form.rhf.setValue('town', 'Bonn');
    form.rhf.setValue('day', '');
    await form.submit();
    await sent({ town: 'Bonn' });
  },
);

function Autocomplete({ form, towns, tells }) {
  const offered = towns.map((value) => ({ value, label: value }));
  const { ref, value } = useControlledField(form, 'town', { options: tells ? offered : undefined });
  return (
    <div ref={ref}>
      <ReactSelect options={offered} value={offered.find((option) => option.value === value) ?? null} />
    </div>
  );
}

test('with `options`, a value goes with its option and comes back with it', async () => {
  let towns = ['Bonn'];
  const { form, update } = mountForm(options, (form) => <Autocomplete form={form} towns={towns} tells />);
  towns = ['Lyon'];
  update();
  expect(form.rhf.getValues('town')).toBeUndefined();
  towns = ['Lyon', 'Bonn'];
  update();
  expect(form.rhf.getValues('town')).toBe('Bonn');
});

test('without them, an autocomplete that looks empty warns in development', async () => {
  const warned = warnings();
  let towns = ['Bonn'];
  const { sent, update } = mountForm(options, (form) => <Autocomplete form={form} towns={towns} />);
  await submit();
  await sent({ town: 'Bonn' });
  expect(warned()).toBe('');
  towns = ['Lyon'];
  update();
  await submit();
  await expect.poll(warned).toContain('"town" looks empty');
});

test('a mask that makes another number of its own text is refused', async () => {
  const warned = warnings();
  const { onSubmit } = mountForm({ schema: v.object({ price: f.decimal() }), lng: 'de' }, (form) => (
    <Controller
      control={form.rhf.control}
      name="price"
      render={({ field: { ref, ...field } }) => (
        <NumericFormat {...field} getInputRef={ref} thousandSeparator="." decimalSeparator="," />
      )}
    />
  ));
  await userEvent.type(input('price'), '1234');
  await expect.poll(() => input('price').value).toBe('1,234');
  await submit();
  await expect.poll(() => Object.keys(errors())).toEqual(['price']);
  await idle();
  expect(onSubmit).not.toHaveBeenCalled();
  expect(warned()).toContain('"price" shows 1,234 for the text 1.234');
});
