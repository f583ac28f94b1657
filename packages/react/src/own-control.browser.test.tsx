// A `Field` around the app's own control, and the provider that sets them for every form.
import * as f from '@formglot/schema';
import * as Select from '@radix-ui/react-select';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { AutoFields, ErrorSummary, Field, Form, FormglotProvider, useValidatedForm, wholeField } from './index.ts';
import { expectErrors, fill, input, messageAt, mountForm, one, render, submit } from './testing/mount.tsx';
import { serve, translator } from './testing/serve.tsx';

function RadixSelect({ name, text, onTextChange, options, placeholder, controlProps, inputProps, isHydrated }) {
  if (!isHydrated) {
    return (
      <select {...inputProps}>
        <option value="">{placeholder}</option>
        {options.map(({ value, label }) => (
          <option key={label} value={`${value}`}>
            {label}
          </option>
        ))}
      </select>
    );
  }
  return (
    <Select.Root name={name} value={text} onValueChange={onTextChange}>
      <Select.Trigger {...controlProps}>
        <Select.Value placeholder={placeholder} />
      </Select.Trigger>
      <Select.Content position="popper">
        {options.map(({ value, label }) => (
          <Select.Item key={label} value={`${value}`}>
            <Select.ItemText>{label}</Select.ItemText>
          </Select.Item>
        ))}
      </Select.Content>
    </Select.Root>
  );
}

const Toggle = ({ controlProps, value, onChange }) => (
  <button type="button" role="switch" {...controlProps} aria-checked={value} onClick={() => onChange(!value)}>
    {`${value}`}
  </button>
);

const schema = v.object({ size: f.choice([1, 2]), news: v.boolean(), price: f.decimal() });

test('label, hint, message, ids and focus come with the control', async () => {
  const onChange = vi.fn();
  const { sent } = mountForm({ schema, lng: 'de' }, (form) => (
    <>
      <ErrorSummary form={form} />
      <Field form={form} name="size" label="Size" hint="Of the box" control={RadixSelect} />
      <Field form={form} name="news" label="News" control={Toggle} />
      <Field form={form} name="price" label="Price" onChange={onChange}>
        {({ inputProps }) => <input {...inputProps} />}
      </Field>
    </>
  ));
  await submit();
  await expectErrors({ size: 'missing', price: 'missing' });
  const select = page.getByRole('combobox', { name: 'Size' });
  await expect.element(select).toHaveAccessibleDescription(`Of the box ${messageAt('size')}`);
  await page.getByRole('link', { name: 'Size' }).click();
  await expect.element(select).toHaveFocus();

  await select.click();
  await page.getByRole('option', { name: '2' }).click();
  await page.getByRole('textbox', { name: 'Price' }).fill('2.500');
  await submit();
  await sent({ size: 2, news: false, price: '2500' });
  expect(onChange.mock.lastCall[0].target).toBe(input('price'));
});

function Page({ body, ...options }) {
  const form = useValidatedForm({ schema, onSubmit() {}, ...options });
  return (
    <Form form={form}>
      {body(form)}
      <button type="submit">Send</button>
    </Form>
  );
}

const named = (kind) =>
  wholeField(({ label, notes, inputProps }) => (
    <div>
      <label htmlFor={inputProps.id}>{label}</label>
      <input {...inputProps} data-kind={kind} />
      <p>{notes}</p>
    </div>
  ));

test('a provider gives its components to Field and AutoFields, by the kind of field or the type of input', async () => {
  const text = f.text();
  const all = v.object({
    name: text,
    mail: f.email(),
    day: f.date(),
    native: f.date(),
    size: f.choice([1, 2]),
    plain: text,
  });
  const body = (form) => (
    <>
      {['name', 'mail', 'day', 'size'].map((name) => (
        <AutoFields key={name} form={form} name={name} />
      ))}
      <Field form={form} name="native" type="text" />
      <Field form={form} name="plain" control={false} />
    </>
  );
  render(
    <FormglotProvider components={{ text: named('text'), date: named('outer') }}>
      <FormglotProvider components={{ date: named('date') }}>
        <Page schema={all} body={body} />
      </FormglotProvider>
    </FormglotProvider>,
  );
  const kinds = Object.keys(all.entries).map((name) => input(name).dataset.kind);
  expect(kinds).toEqual(['text', 'text', 'date', 'text', undefined, undefined]);
  await submit();
  await expectErrors(Object.fromEntries(Object.keys(all.entries).map((name) => [name, 'missing'])));
  expect(document.querySelectorAll('label')).toHaveLength(6);
});

test("a provider sets the locale, the toasts and the messages, and a form's own win", async () => {
  const show = vi.fn();
  const body = (form) => ['size', 'price'].map((name) => <Field key={name} form={form} name={name} />);
  const defaults = {
    translator,
    notify: { show, dismiss() {} },
    messages: { missing: 'Fehlt', decimal_parsing: 'Outer' },
  };
  const app = (locale) => (
    <FormglotProvider {...defaults} locale={locale}>
      <Page body={body} defaultValues={{ news: true, price: '1.5' }} messages={{ decimal_parsing: 'Own' }} />
    </FormglotProvider>
  );
  const rerender = render(app('de'));
  expect(input('price').value).toBe('1,5');
  rerender(app('en'));
  await expect.poll(() => input('price').value).toBe('1.5');
  await fill('price', 'x');
  await submit();
  await expect.poll(() => ['size', 'price'].map(messageAt)).toEqual(['Fehlt', 'Own']);
  await expect.poll(() => show.mock.lastCall?.[0].kind).toBe('error');
});

test('a choice in the native input that stands in for a control is kept, and so is the focus', async () => {
  const onSubmit = vi.fn();
  const body = (form) => <Field form={form} name="size" label="Size" control={RadixSelect} />;
  const server = serve(<Page body={body} locale="en" defaultValues={{ news: true, price: '1' }} onSubmit={onSubmit} />);
  await userEvent.selectOptions(input('size'), '2');
  input('size').focus();
  await server.hydrate();
  expect(document.activeElement).toBe(one('button[role=combobox]'));
  await expect.poll(() => document.activeElement.textContent).toBe('2');
  await submit();
  await expect.poll(() => onSubmit.mock.lastCall?.[0].size).toBe(2);
});

test('a reset clears the half date that a picker keeps to itself, and leaves other controls mounted', async () => {
  const Picker = ({ name, controlProps }) => <input name={name} {...controlProps} />;
  const { sent } = mountForm(
    { schema: v.object({ due: v.optional(f.date()), note: v.optional(f.text()) }) },
    (form) => (
      <>
        <Field form={form} name="due" control={Picker} />
        <Field form={form} name="note">
          {({ inputProps }) => <input {...inputProps} />}
        </Field>
        <button type="reset">Reset</button>
      </>
    ),
  );
  const note = input('note');
  await fill('due', '04.MM');
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(() => input('due').value).toBe('');
  expect(input('note')).toBe(note);
  await submit();
  await sent({});
});
