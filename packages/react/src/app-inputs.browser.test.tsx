// What is shown is what is sent, in inputs that the app controls or registers.
import * as f from '@formglot/schema';
import * as Select from '@radix-ui/react-select';
import { useEffect, useId, useState } from 'react';
import { Controller } from 'react-hook-form';
import { NumericFormat } from 'react-number-format';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { ErrorSummary, Field, useControlledField } from './index.ts';
import { errors, expectErrors, fill, idle, input, mountForm, one, submit, summary } from './testing/mount.tsx';

const schema = v.object({ price: f.optional(f.decimal()) });
const viaController = (render) => (form) => <Controller control={form.rhf.control} name="price" render={render} />;

const BOXES = {
  'text and onTextChange'(form) {
    const { text, onTextChange, onBlur, ref } = useControlledField(form, 'price');
    return <input name="price" ref={ref} value={text} onChange={onTextChange} onBlur={onBlur} />;
  },
  'value and onChange'(form) {
    const { value, onChange, ref } = useControlledField(form, 'price');
    return <input name="price" ref={ref} value={value ?? ''} onChange={({ target }) => onChange(target.value)} />;
  },
  Controller: viaController(({ field }) => <input {...field} value={field.value ?? ''} />),
  register: (form) => <input {...form.rhf.register('price')} />,
  'watch and setValue': ({ rhf }) => (
    <input
      name="price"
      value={rhf.watch('price') ?? ''}
      onChange={({ target }) => rhf.setValue('price', target.value, { shouldDirty: true })}
    />
  ),
};

describe.each(Object.entries(BOXES))('a German text box on %s', (kind, useBox) => {
  const mountBox = (price) =>
    mountForm({ schema, defaultValues: { price }, lng: 'de' }, (form) => (
      <>
        {useBox(form)}
        <output>{`${form.rhf.formState.isDirty}`}</output>
      </>
    ));

  test.each([
    ['2.500', '2500'],
    ['1,500', '1.500'],
    ['1.234,5', '1234.5'],
  ])('reads %s, and keeps it as it is typed', async (text, price) => {
    const { sent, form } = mountBox();
    await userEvent.type(input('price'), text);
    expect([input('price').value, form.rhf.getValues('price')]).toEqual([text, price]);
    await submit();
    await sent({ price });
  });

  test('does not make thousands of the decimals of a stored value', async () => {
    const { onSubmit, sent, form } = mountBox('1.234');
    await idle();
    const isSpelled = input('price').value === '1,234';
    expect(isSpelled).toBe(!/value and|watch/.test(kind));
    expect(one('output').textContent).toBe('false');
    await userEvent.type(input('price'), '{End}{Backspace}5');
    await submit();
    await (isSpelled
      ? sent({ price: '1.235' })
      : expect.poll(() => form.rhf.getFieldState('price').error?.type).toBe('decimal_parsing'));
    expect(onSubmit).toHaveBeenCalledTimes(+isSpelled);
  });

  test.each([
    [5, '5'],
    [null, ''],
  ])('is clean when it is back at the default %s', async (price, text) => {
    mountBox(price);
    await fill('price', '6');
    await expect.poll(() => one('output').textContent).toBe('true');
    await fill('price', text);
    await expect.poll(() => one('output').textContent).toBe('false');
  });

  test('is valid or not by its latest edit, and dirty by its meaning', async () => {
    const { form } = mountForm({ schema, defaultValues: { price: '1.234' }, lng: 'de' }, (own) => (
      <>
        {useBox(own)}
        <output>{`${own.rhf.formState.isValid} ${own.rhf.formState.isDirty}`}</output>
      </>
    ));
    for (const [text, state] of [
      ['x', 'false true'],
      ['1.234', 'true true'],
      ['1,234', 'true false'],
    ]) {
      await fill('price', text);
      // react-hook-form's `setValue` leaves `isValid` alone.
      if (kind.startsWith('watch')) await form.rhf.trigger();
      await expect.poll(() => one('output').textContent).toBe(state);
    }
  });

  test('with no default starts clean', async () => {
    mountForm({ schema }, (form) =>
      [useBox(form), `dirty: ${form.rhf.formState.isDirty}`].map((part, key) => <div key={key}>{part}</div>),
    );
    await idle();
    expect(one('form').textContent).toContain('dirty: false');
  });

  test('keeps its meaning when what watch gives is set again', async () => {
    const { form } = mountBox();
    await fill('price', '2.345');
    form.rhf.reset(form.rhf.watch());
    expect(form.rhf.getValues('price')).toBe('2345');
    await fill('price', '1,125');
    form.rhf.setValue('price', form.rhf.watch('price'));
    expect(form.rhf.getValues('price')).toBe('1.125');
  });

  test('follows a new language, autofill with no event, and a reset', async () => {
    const { sent, i18n, form } = mountBox('7');
    await fill('price', '2.500');
    await i18n.changeLanguage('en');
    await expect.poll(() => input('price').value).toBe('2500');
    input('price').value = '1,250';
    await form.submit();
    await sent({ price: '1250' });
    form.rhf.reset();
    await expect.poll(() => input('price').value).toBe('7');
  });
});

describe('a number mask', () => {
  const mountMask = (marks, price) =>
    mountForm(
      { schema, defaultValues: { price }, lng: 'de' },
      viaController(({ field }) => (
        <NumericFormat
          {...marks}
          name="price"
          getInputRef={field.ref}
          value={field.value}
          onValueChange={({ value }) => field.onChange(value)}
        />
      )),
    );

  test('hands over wire format, which is not read again', async () => {
    const { sent } = mountMask({ thousandSeparator: '.', decimalSeparator: ',' }, '');
    await userEvent.type(input('price'), '1,234');
    await submit();
    await sent({ price: '1.234' });
  });

  test('that knows only the point keeps its value', async () => {
    const { sent, form } = mountMask({}, '9.90');
    await idle();
    expect(form.rhf.getValues('price')).toBe('9.90');
    await expect.poll(() => input('price').value).toBe('9.90');
    await submit();
    await sent({ price: '9.90' });
  });
});

test('a Controller that an effect copies typed text to shows it', async () => {
  const prices = v.object({ price: f.decimal(), copy: f.decimal() });
  const { sent } = mountForm({ schema: prices, defaultValues: { price: '', copy: '' }, lng: 'de' }, ({ rhf }) => {
    const price = rhf.watch('price');
    useEffect(() => rhf.setValue('copy', price), [price]);
    return ['price', 'copy'].map((name) => (
      <Controller key={name} control={rhf.control} name={name} render={({ field }) => <input {...field} />} />
    ));
  });
  await userEvent.type(input('price'), '2.500');
  await expect.poll(() => input('copy').value).toBe('2.500');
  await submit();
  await sent({ price: '2500', copy: '2500' });
});

test('valueAsNumber does not read a thousands mark as a decimal point', async () => {
  const { sent } = mountForm({ schema: v.object({ count: f.number() }), lng: 'de' }, ({ rhf }) => (
    <input {...rhf.register('count', { valueAsNumber: true })} />
  ));
  await fill('count', '2.500');
  await submit();
  await sent({ count: 2500 });
});

describe('half a date in a controlled picker', () => {
  const days = v.object({ day: f.optional(f.date()) });

  test('is refused when the control reports it, until the next change', async () => {
    let field = {};
    const { sent } = mountForm({ schema: days, defaultValues: { day: '2026-04-03' } }, (form) => {
      field = useControlledField(form, 'day');
      return <p {...field.errorProps}>{field.message}</p>;
    });
    field.onUnreadable();
    await submit();
    await expectErrors({ day: 'date_parsing' });
    expect([field.value, field.text]).toEqual([undefined, '']);
    field.onChange(null);
    await submit();
    await sent({});
  });

  test.each(['Controller', 'useControlledField'])("is noticed in a picker's own input, on %s", async (kind) => {
    function Picker({ onChange }) {
      const [text, setText] = useState('03.04.2026');
      return <input name="day" value={text} onChange={({ target }) => [setText(target.value), onChange(null)]} />;
    }
    function Hooked({ form }) {
      return <Picker {...useControlledField(form, 'day')} />;
    }
    const { form, sent, onSubmit } = mountForm({ schema: days, defaultValues: { day: '2026-04-03' } }, (own) =>
      kind === 'Controller' ? (
        <Controller control={own.rhf.control} name="day" render={({ field }) => <Picker {...field} />} />
      ) : (
        <Hooked form={own} />
      ),
    );
    // The second is whole, as when a picker refuses its year.
    for (const text of ['03.MM.2026', '03.04.0002']) {
      onSubmit.mockClear();
      await fill('day', text);
      await submit();
      await expect.poll(() => form.rhf.getFieldState('day').error?.type).toBe('date_parsing');
      expect(onSubmit).not.toHaveBeenCalled();
      await fill('day', 'DD.MM.YYYY');
      await submit();
      await sent({});
    }
  });

  test.each(['2026-04-03', undefined])('is noticed in a date input that held %s', async (day) => {
    mountForm({ schema: days, defaultValues: { day } }, (form) => {
      const { value, onChange, ref, errorProps, message } = useControlledField(form, 'day');
      return (
        <div ref={ref}>
          <input type="date" value={value ?? ''} onChange={({ target }) => onChange(target.value)} />
          <p {...errorProps}>{message}</p>
        </div>
      );
    });
    one('input').focus();
    await userEvent.keyboard(day ? '{Backspace}' : '03');
    await submit();
    await expectErrors({ day: 'date_parsing' });
  });
});

describe.each(['ref', 'name', 'neither'])('a Radix select under Controller, given its %s', (given) => {
  function Picker({ field, fieldState: { error }, showsMessage, options }) {
    const id = useId();
    return (
      <div>
        <label htmlFor={id}>Home {field.name} *</label>
        <Select.Root
          name={given === 'name' ? field.name : undefined}
          value={field.value ?? ''}
          onValueChange={field.onChange}
        >
          <Select.Trigger id={id} ref={given === 'ref' ? field.ref : undefined} aria-invalid={!!error}>
            <Select.Value placeholder="Pick" />
          </Select.Trigger>
          <Select.Content>
            {options.map((value) => (
              <Select.Item key={value} value={value}>
                <Select.ItemText>{value}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Content>
        </Select.Root>
        {showsMessage && error && <p>{error.message}</p>}
      </div>
    );
  }
  const places = v.object({ name: f.text(), country: f.choice(['de', 'fr']), smokes: f.boolean() });
  const mountPickers = ({ hasSummary, showsMessage = true }) =>
    mountForm({ schema: places }, (form) => (
      <>
        {hasSummary && <ErrorSummary form={form} />}
        <Controller
          control={form.rhf.control}
          name="country"
          render={(props) => <Picker {...props} showsMessage={showsMessage} options={['de', 'fr']} />}
        />
        <Field form={form} name="name" />
        {given !== 'neither' && (
          <Controller
            control={form.rhf.control}
            name="smokes"
            render={(props) => <Picker {...props} showsMessage options={['true', 'false']} />}
          />
        )}
      </>
    ));
  const trigger = () => page.getByRole('combobox', { name: 'Home country' });

  test('takes the focus, and its message is shown once', async () => {
    mountPickers({});
    await submit();
    await expect.element(trigger()).toHaveFocus();
    await expectErrors({ country: 'missing', name: 'missing', ...(given !== 'neither' && { smokes: 'missing' }) });
    await expect.poll(summary).toEqual([]);
    await trigger().click();
    await page.getByRole('option', { name: 'fr' }).click();
    await expect.poll(() => errors().country).toBeUndefined();
  });

  test('has a link in the summary, by its label and in page order', async () => {
    mountPickers({ hasSummary: true });
    await submit();
    await expect.poll(() => summary().slice(0, 2)).toEqual(['Choose an option for Home country', 'Fill in Name']);
    await page.getByRole('link', { name: /country/ }).click();
    await expect.element(trigger()).toHaveFocus();
  });

  test('whose option has gone is missing, or cannot be seen and says so', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    let options = ['Bonn', 'Ulm'];
    const { update } = mountForm({ schema: v.object({ town: f.text() }), defaultValues: { town: 'Ulm' } }, (form) => (
      <Controller
        control={form.rhf.control}
        name="town"
        render={(props) => <Picker {...props} showsMessage options={options} />}
      />
    ));
    await idle();
    options = ['Lyon'];
    update();
    await submit();
    await expectErrors(given === 'neither' ? {} : { town: 'missing' });
    expect(warn.mock.calls.flat()).toEqual(
      given === 'neither' ? [expect.stringContaining('field.ref or field.name')] : [],
    );
  });

  test('that shows no message has it listed', async () => {
    mountPickers({ showsMessage: false });
    await submit();
    await expect.poll(summary).toEqual(['Choose an option for Home country']);
  });
});

describe.each(['Controller', 'register'])('a select on %s', (kind) => {
  function mountTowns(first) {
    let towns = first;
    const options = () => ['', ...towns].map((town) => <option key={town}>{town}</option>);
    const mounted = mountForm({ schema: v.object({ town: f.text() }), defaultValues: { town: 'Ulm' } }, ({ rhf }) =>
      kind === 'register' ? (
        <select {...rhf.register('town')}>{options()}</select>
      ) : (
        <Controller control={rhf.control} name="town" render={({ field }) => <select {...field}>{options()}</select>} />
      ),
    );
    function offer(next) {
      towns = next;
      mounted.update();
    }
    return { ...mounted, offer };
  }

  test('whose option has gone sends what it shows', async () => {
    mountTowns(['Bonn', 'Ulm']).offer(['Lyon']);
    await submit();
    await expectErrors({ town: 'missing' });
  });

  test('whose options come late shows and sends the stored value', async () => {
    const { form, offer, sent } = mountTowns([]);
    await form.rhf.trigger();
    offer(['Bonn', 'Ulm']);
    await expect.poll(() => input('town').value).toBe('Ulm');
    await submit();
    await sent({ town: 'Ulm' });
  });
});

test('controls with no ref and no name are told apart, and an unanswered question among them is missing', async () => {
  const names = ['country', 'smokes', 'town'];
  const control = ({ field: { name }, fieldState: { error } }) => (
    <div>
      {name === 'smokes' ? (
        <div role="radiogroup" aria-invalid={!!error}>
          <input type="radio" id={name} />
        </div>
      ) : (
        <button type="button" id={name} aria-invalid={!!error} />
      )}
      <p>{error?.message}</p>
    </div>
  );
  mountForm({ schema: v.object({ country: f.text(), smokes: f.boolean(), town: f.text() }) }, (form) => (
    <>
      <ErrorSummary form={form} />
      {names.map((name) => (
        <Controller key={name} control={form.rhf.control} name={name} render={control} />
      ))}
    </>
  ));
  await submit();
  await expect.poll(() => page.getByRole('link').elements()).toHaveLength(3);
  for (const [index, name] of names.entries()) {
    await page.getByRole('link').nth(index).click();
    expect(document.activeElement.id).toBe(name);
  }
});

test("a ref may be a kit's handle, or a wrapper that takes no focus", async () => {
  function Kit({ form, name }) {
    const { ref } = useControlledField(form, name);
    const asHandle = (element) => ref(element && { focus: () => element.focus() });
    return name === 'a' ? (
      <input id={name} ref={asHandle} />
    ) : (
      <span ref={ref}>
        <input id={name} />
      </span>
    );
  }
  mountForm({ schema: v.object({ a: f.text(), b: f.text() }) }, (form) => (
    <>
      <ErrorSummary form={form} />
      <Kit form={form} name="a" />
      <Kit form={form} name="b" />
    </>
  ));
  await submit();
  for (const name of ['a', 'b']) {
    await page.getByRole('link', { name: `Fill in ${name}` }).click();
    expect(document.activeElement.id).toBe(name);
  }
});

test('a registered file input that returns to the page has its file', async () => {
  let isShown = true;
  const { update } = mountForm(
    { schema: v.object({ scan: f.file() }) },
    ({ rhf }) => isShown && <input type="file" {...rhf.register('scan')} />,
  );
  await userEvent.upload(input('scan'), new File(['a'], 'a.txt'));
  for (isShown of [false, true]) update();
  await expect.poll(() => input('scan').files[0]?.name).toBe('a.txt');
});
