import * as f from '@formglot/schema';
import { Toaster, toast } from 'sonner';
import * as v from 'valibot';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { ErrorSummary, Field, Form, useField, useValidatedForm } from './index.ts';
import { sonnerNotifier } from './sonner.ts';
import {
  expectErrors,
  fill,
  idle,
  input,
  messageAt,
  mountForm,
  one,
  refusal,
  render,
  submit,
  summary,
} from './testing/mount.tsx';

const schema = v.object({ name: v.pipe(f.text(), v.minLength(3)), email: f.email(), price: f.decimal() });
const valid = { name: 'Mira', email: 'mira@example.com', price: '2' };
const fields = (form) => (
  <>
    <Field form={form} name="email" label="Email" hint="For the receipt" />
    <Field form={form} name="name" label="Name" />
    <Field form={form} name="price" label="Price" />
  </>
);
const withSummary = (form) => (
  <>
    <ErrorSummary form={form} />
    {fields(form)}
    <Toaster />
  </>
);
const toasts = () =>
  Array.from(document.querySelectorAll('[data-sonner-toast]:not([data-removed=true])'), (item) => item.textContent);

afterEach(() => void toast.dismiss());

describe('a failed submit', () => {
  test('shows each message at its field and in the summary, in page order', async () => {
    const { onSubmit } = mountForm({ schema }, withSummary);
    await fill('name', 'Mi');
    await expectErrors({});
    await submit();
    await expectErrors({ email: 'missing', name: 'string_too_short', price: 'missing' });
    expect(summary()).toEqual(['Fill in Email', 'Name must be at least 3 characters', 'Fill in Price']);
    await expect.element(input('email')).toHaveAccessibleDescription('For the receipt Fill in this field');
    expect(input('email').getAttribute('aria-invalid')).toBe('true');
    expect(document.activeElement).toBe(one('[data-error-summary]'));
    expect(onSubmit).not.toHaveBeenCalled();

    await page.getByRole('link', { name: /^Name/ }).click();
    await userEvent.keyboard('{End}ra');
    await expectErrors({ email: 'missing', price: 'missing' });
    expect(document.activeElement).toBe(input('name'));
  });

  test('focuses the first faulty input when there is no summary', async () => {
    mountForm({ schema }, fields);
    await submit();
    await expect.poll(() => document.activeElement).toBe(input('email'));
    expect(one('[data-error-summary]')).toBeNull();
  });

  test('is announced once, by the focus', async () => {
    mountForm({ schema, notify: sonnerNotifier }, withSummary);
    await submit();
    await expect.poll(toasts).toHaveLength(1);
    expect(one('form').querySelectorAll('[role=alert],[role=status],[aria-live]')).toHaveLength(1);
    expect(one('[aria-live] [data-toast]').getAttribute('aria-hidden')).toBe('true');
  });
});

describe('toasts', () => {
  test('one is replaced, never stacked, through to the success', async () => {
    const { onSubmit } = mountForm({ schema, notify: sonnerNotifier }, withSummary);
    await submit();
    await submit();
    await expect.poll(toasts).toEqual(['3 fields need attention']);
    await fill('email', valid.email);
    await fill('price', '2');
    await submit();
    await expect.poll(toasts).toEqual(['Fill in Name']);
    await fill('name', 'Mira');
    await submit();
    await expect.poll(toasts).toEqual(['Sent']);
    expect(one('[data-toast=success]').hasAttribute('aria-hidden')).toBe(false);
    expect(onSubmit.mock.calls.map(([value]) => value)).toEqual([valid]);
  });

  test.each([
    [() => Promise.reject(new TypeError('Failed to fetch')), 'network_error', 'The server could not be reached'],
    [() => new Response('<h1>Bad gateway</h1>', { status: 502 }), 'server_error', 'Something went wrong on the server'],
  ])('a failure keeps what was typed: %#', async (onSubmit, code, text) => {
    const { form, onError } = mountForm(
      { schema, defaultValues: valid, notify: sonnerNotifier, onSubmit },
      withSummary,
    );
    await fill('price', '1,5');
    await submit();
    await expectErrors({ '': code });
    await expect.poll(toasts).toEqual([expect.stringContaining(text)]);
    expect(input('price').value).toBe('1,5');
    expect(onError).not.toHaveBeenCalled();
    expect(form.rhf.control._formState.isSubmitSuccessful).toBe(false);
  });

  test('one that has closed stays closed when the language changes', async () => {
    const notify = { show: vi.fn(), dismiss: vi.fn() };
    const { i18n } = mountForm({ schema, notify }, fields);
    await submit();
    await expect.poll(() => notify.show).toHaveBeenCalledOnce();
    notify.show.mock.lastCall[0].onClose();
    await i18n.changeLanguage('de');
    await expect.poll(() => messageAt('name')).not.toBe('Fill in this field');
    expect(notify.show).toHaveBeenCalledOnce();
  });
});

describe('language', () => {
  test('a switch rewrites errors, summary and toast with no validation and no request', async () => {
    const check = vi.fn(() => true);
    const counted = v.pipe(schema, v.check(check));
    const onSubmit = () =>
      Response.json(
        { detail: [{ loc: ['body', 'name'], type: 'string_too_short', ctx: { min_length: 5 }, msg: 'Short' }] },
        { status: 422 },
      );
    const mounted = mountForm({ schema: counted, defaultValues: valid, notify: sonnerNotifier, onSubmit }, withSummary);
    await submit();
    await expect.poll(toasts).toEqual(['Name must be at least 5 characters']);
    check.mockClear();
    await mounted.i18n.changeLanguage('de');
    await expect.poll(() => messageAt('name')).toBe('Bitte mindestens 5 Zeichen eingeben');
    await expect.poll(toasts).toEqual(['Name: Bitte mindestens 5 Zeichen eingeben']);
    expect(summary()).toEqual(toasts());
    expect(check).not.toHaveBeenCalled();
    expect(mounted.onSubmit).toHaveBeenCalledOnce();
  });

  test('follows <html lang> when the app has no i18next', async () => {
    onTestFinished(() => document.documentElement.setAttribute('lang', 'en'));
    function App() {
      const form = useValidatedForm({ schema, defaultValues: { name: 'Mi', price: '1.5' }, onSubmit() {} });
      return (
        <Form form={form}>
          {fields(form)}
          <button type="submit">Send</button>
        </Form>
      );
    }
    render(<App />);
    await submit();
    document.documentElement.lang = 'de-AT';
    await expect.poll(() => messageAt('name')).toBe('Bitte mindestens 3 Zeichen eingeben');
    expect(input('price').value).toBe('1,5');
  });

  test('German input arrives in wire format', async () => {
    const { sent } = mountForm({ schema, defaultValues: valid, lng: 'de' }, fields);
    await fill('price', '1.234,50');
    await submit();
    await sent({ ...valid, price: '1234.50' });
  });
});

test("a server's error lands at its field", async () => {
  mountForm({ schema, defaultValues: valid, onSubmit: () => refusal(['email', 'missing']) }, withSummary);
  await submit();
  await expectErrors({ email: 'missing' });
  expect(document.activeElement).toBe(one('[data-error-summary]'));
});

test('every kind of control holds its value', async () => {
  const all = v.object({
    bio: f.text(),
    size: f.choice([1, 2]),
    plan: f.choice(['free', 'team']),
    terms: v.pipe(f.boolean(), v.value(true)),
    news: f.optional(f.boolean(), true),
  });
  const { sent } = mountForm({ schema: all }, (form) => (
    <>
      <Field form={form} name="bio" type="textarea" />
      <Field form={form} name="size" />
      <Field
        form={form}
        name="plan"
        type="radio"
        options={[
          { value: 'free', label: 'Free' },
          { value: 'team', label: 'Team' },
        ]}
      />
      <Field form={form} name="terms" />
      <Field form={form} name="news" />
    </>
  ));
  await submit();
  await expectErrors({ bio: 'missing', size: 'missing', plan: 'missing', terms: 'must_accept' });
  expect(messageAt('plan')).toBe('Choose an option');
  await page.getByLabelText('Bio').fill('One\nTwo');
  await page.getByLabelText('Size').selectOptions('2');
  await page.getByRole('radiogroup', { name: 'Plan' }).getByLabelText('Team').click();
  await page.getByLabelText('Terms').click();
  await expectErrors({});
  await submit();
  await sent({ bio: 'One\nTwo', size: 2, plan: 'team', terms: true, news: true });
});

test.each([
  ['onChange', [true, true]],
  ['onBlur', [false, true]],
  ['onTouched', [false, true]],
  ['all', [true, true]],
  ['onSubmit', [false, false]],
])('mode %s shows a problem after typing, after leaving: %j', async (mode, expected) => {
  mountForm({ schema, mode }, fields);
  await fill('name', 'M');
  await idle();
  const afterTyping = !!messageAt('name');
  await userEvent.tab();
  await idle();
  expect([afterTyping, !!messageAt('name')]).toEqual(expected);
  expect(messageAt('email')).toBeUndefined();
});

test("a keystroke renders only the field whose message changed, in one's own markup", async () => {
  const rendered = [];
  function Own({ form, name }) {
    const { inputProps, errorProps, message } = useField(form, name);
    rendered.push(name);
    return (
      <p>
        <input {...inputProps} />
        {message && <i {...errorProps}>{message}</i>}
      </p>
    );
  }
  mountForm({ schema }, (form) => Object.keys(valid).map((name) => <Own key={name} form={form} name={name} />));
  await submit();
  await fill('name', 'M');
  await expect.poll(() => messageAt('name')).toBe('Enter at least 3 characters');
  rendered.length = 0;
  await userEvent.keyboard('i');
  await idle();
  expect(rendered).toEqual([]);
  await userEvent.keyboard('r');
  await expectErrors({ email: 'missing', price: 'missing' });
  expect(new Set(rendered)).toEqual(new Set(['name']));
});
