import * as f from '@formglot/schema';
import { createInstance } from 'i18next';
import { version } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';
import { createFormControl } from 'react-hook-form';
import { I18nextProvider } from 'react-i18next';
import Select from 'react-select';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  ErrorSummary,
  Field,
  Form,
  useControlledField,
  useField,
  useProblems,
  useValidatedForm,
  useWords,
} from './index.ts';
import { expectErrors, fill, input, messageAt, mountForm, one, render, submit, summary } from './testing/mount.tsx';

const Name = v.object({ name: v.pipe(f.text(), v.minLength(3)) });
const nameField = (form) => <Field form={form} name="name" />;

test('runs on the peers that its project names', () => {
  const isNewer = [Number.parseInt(version, 10) > 18, 'getErrors' in createFormControl(), 'cache' in v];
  expect(isNewer).toEqual(isNewer.map(() => import.meta.env.PEERS === 'newest'));
});

test('checkbox groups and multi-selects hold lists', async () => {
  const some = (values) => v.pipe(f.list(f.choice(values)), v.minLength(1));
  const schema = v.object({ days: some([1, 2, 3]), only: some(['a']), tags: some(['x', 'y', 'z']) });
  const { sent } = mountForm({ schema, defaultValues: { days: [2] } }, (form) => (
    <>
      <Field form={form} name="days" />
      <Field form={form} name="only" />
      <Field form={form} name="tags" type="select" />
    </>
  ));
  await submit();
  await expectErrors({ only: 'too_short', tags: 'too_short' });
  await page.getByRole('group', { name: 'Days' }).getByLabelText('3').click();
  await page.getByRole('group', { name: 'Only' }).getByLabelText('a').click();
  await userEvent.selectOptions(input('tags'), ['x', 'z']);
  await submit();
  await sent({ days: [2, 3], only: ['a'], tags: ['x', 'z'] });
});

test("radio buttons in one's own markup may each have a useField", async () => {
  function Radio({ form, value }) {
    return <input type="radio" value={value} aria-label={value} {...useField(form, 'plan').inputProps} />;
  }
  const { sent } = mountForm({ schema: v.object({ plan: v.string() }), defaultValues: { plan: 'b' } }, (form) =>
    ['a', 'b', 'c'].map((value) => <Radio key={value} form={form} value={value} />),
  );
  expect(one(':checked').value).toBe('b');
  await page.getByLabelText('c').click();
  await submit();
  await sent({ plan: 'c' });
});

test('a third-party select is a field like any other', async () => {
  const options = [
    { value: 'de', label: 'Germany' },
    { value: 'fr', label: 'France' },
  ];
  function Country({ form }) {
    const { id, label, value, onChange, onBlur, ref, ariaProps, errorProps, message } = useControlledField(
      form,
      'country',
    );
    return (
      <div ref={ref}>
        <label htmlFor={id}>{label}</label>
        <Select
          inputId={id}
          {...ariaProps}
          options={options}
          value={options.find((option) => option.value === value) ?? null}
          onChange={(option) => onChange(option?.value)}
          onBlur={onBlur}
        />
        {message && <p {...errorProps}>{message}</p>}
      </div>
    );
  }
  const { sent, form } = mountForm({ schema: v.object({ country: f.choice(['de', 'fr']) }) }, (own) => (
    <Country form={own} />
  ));
  await submit();
  await expectErrors({ country: 'missing' });
  await expect.element(page.getByRole('combobox', { name: 'Country' })).toHaveFocus();
  await userEvent.keyboard('Fra{Enter}');
  await expectErrors({});
  await submit();
  await sent({ country: 'fr' });
  form.rhf.reset({ country: 'de' });
  await expect.element(page.getByText('Germany', { exact: true })).toBeVisible();
});

test('focus follows the page, not the schema or the order of mounting', async () => {
  let hasFirst = false;
  const { update } = mountForm({ schema: v.object({ b: f.text(), a: f.text() }) }, (form) => (
    <>
      {hasFirst && <Field form={form} name="a" />}
      <Field form={form} name="b" />
      <output>
        {useProblems(form)
          .map(({ fullMessage }) => fullMessage)
          .join()}
      </output>
    </>
  ));
  hasFirst = true;
  update();
  await submit();
  await expect.poll(() => document.activeElement.name).toBe('a');
  expect(one('output').textContent).toBe('Fill in A,Fill in B');
});

test('two forms share no id and no problem', async () => {
  function App() {
    const form = useValidatedForm({ schema: Name, onSubmit() {} });
    return (
      <Form form={form}>
        <ErrorSummary form={form} />
        {nameField(form)}
        <button type="submit">Send</button>
      </Form>
    );
  }
  render(
    <>
      <App />
      <App />
    </>,
  );
  await page.getByText('Send').last().click();
  await page.getByRole('link').click();
  expect(document.activeElement).toBe(document.forms[1].elements.name);
  await page.getByText('Send').first().click();
  await expect.poll(summary).toHaveLength(2);
  const ids = Array.from(document.querySelectorAll('form [id]'), ({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
});

test('server HTML holds the defaults, hydrates cleanly, and keeps what was typed before', async () => {
  const schema = v.object({
    price: f.decimal(),
    note: f.text(),
    size: f.choice([1, 2]),
    plan: f.choice(['a', 'b']),
    news: f.boolean(),
  });
  const defaultValues = { price: '1.5', note: 'Hi', size: 2, plan: 'b', news: true };
  const onSubmit = vi.fn();
  function App() {
    const form = useValidatedForm({ schema, defaultValues, locale: 'de', onSubmit });
    return (
      <Form form={form}>
        <Field form={form} name="price" />
        <Field form={form} name="note" type="textarea" />
        <Field form={form} name="size" />
        <Field form={form} name="plan" type="radio" />
        <Field form={form} name="news" />
        <button type="submit">Send</button>
      </Form>
    );
  }
  const container = document.body.appendChild(document.createElement('div'));
  // React 18 warns of layout effects when its server renderer runs in a page.
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  container.innerHTML = renderToString(<App />);
  logged.mockClear();
  expect(Object.fromEntries(new FormData(one('form')))).toEqual({
    price: '1,5',
    note: 'Hi',
    size: '2',
    plan: 'b',
    news: 'on',
  });
  await fill('price', '1.234');
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, <App />, { onRecoverableError });
  onTestFinished(() => {
    root.unmount();
    container.remove();
    logged.mockRestore();
  });
  await expect.poll(() => one('option').textContent).not.toBe('Choose…');
  await submit();
  await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual({ ...defaultValues, price: '1234' });
  expect([...logged.mock.calls, ...onRecoverableError.mock.calls]).toEqual([]);
});

describe("a server action's problems", () => {
  const taken = () => [f.problem('name', 'taken')];
  const defaultValues = { name: 'admin' };

  test.each([
    ['returned', () => taken()],
    ['returned in a result', () => ({ ok: false, problems: taken() })],
    ['thrown', () => Promise.reject(new f.ValidationError(taken()))],
  ])('may be %s', async (_, onSubmit) => {
    const { onError } = mountForm({ schema: Name, defaultValues, onSubmit }, nameField);
    await submit();
    await expectErrors({ name: 'taken' });
    expect(onError).not.toHaveBeenCalled();
  });

  test('may be passed as an option, and come again after the next submit', async () => {
    const { update, sent } = mountForm({ schema: Name, defaultValues, problems: taken() }, nameField);
    await expectErrors({ name: 'taken' });
    await fill('name', 'root');
    update({ problems: taken() });
    await expectErrors({});
    await submit();
    await sent({ name: 'root' });
    update({ problems: taken() });
    await expectErrors({ name: 'taken' });
  });
});

test("the app's i18next settings are neither changed nor relied on", async () => {
  const i18n = createInstance();
  const formglot = { labels: { name: 'R&D <name>' } };
  await i18n.init({
    lng: 'de',
    fallbackLng: 'fr',
    ns: 'app',
    defaultNS: 'app',
    keySeparator: '_',
    nsSeparator: '.',
    interpolation: { escapeValue: true, prefix: '<<', suffix: '>>' },
    resources: { de: { formglot } },
  });
  const before = JSON.stringify([i18n.options, i18n.store.data]);
  function App() {
    const form = useValidatedForm({ schema: Name, defaultValues: { name: 'a' }, onSubmit() {} });
    return (
      <Form form={form}>
        <ErrorSummary form={form} />
        {nameField(form)}
        <button type="submit">{useWords(form)('ui_yes')}</button>
      </Form>
    );
  }
  render(
    <I18nextProvider i18n={i18n}>
      <App />
    </I18nextProvider>,
  );
  await page.getByText('Ja').click();
  await expect.poll(summary).toEqual(['R&D <name>: Bitte mindestens 3 Zeichen eingeben']);
  expect(one('label').textContent).toBe('R&D <name>');
  expect(JSON.stringify([i18n.options, i18n.store.data])).toBe(before);
  i18n.addResourceBundle('de', 'formglot', { string_too_short: 'Länger' });
  await expect.poll(() => messageAt('name')).toBe('Länger');
});

test("react-hook-form's own ways of reading errors are current", async () => {
  const { form } = mountForm({ schema: v.object({ ...Name.entries, other: f.text() }) }, nameField);
  await submit();
  await expect.poll(() => form.rhf.getFieldState('other').error?.type).toBe('missing');
  await fill('name', 'Mira');
  expect(form.rhf.getFieldState('name').error).toBeUndefined();
  if (form.rhf.getErrors) expect(Object.keys(form.rhf.getErrors())).toEqual(['other']);
  await fill('name', '');
  const onInvalid = vi.fn();
  await form.rhf.handleSubmit(() => {}, onInvalid)();
  expect(Object.keys(onInvalid.mock.lastCall[0])).toEqual(['name', 'other']);
});

test('trigger shows the problems of one step, and no others', async () => {
  const schema = v.object({ address: v.object({ street: f.text() }), name: f.text() });
  const { form } = mountForm({ schema }, (own) => (
    <>
      <Field form={own} name="address.street" />
      {nameField(own)}
    </>
  ));
  expect(await form.rhf.trigger('address')).toBe(false);
  await expectErrors({ 'address.street': 'missing' });
  await fill('address.street', 'Quill Lane');
  await expectErrors({});
  expect(await form.rhf.trigger(['address'])).toBe(true);
});
