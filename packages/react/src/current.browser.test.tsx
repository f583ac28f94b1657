import * as f from '@formglot/schema';
import { useFieldArray } from 'react-hook-form';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { Field, Form, useField, useFormActivity, useValidatedForm } from './index.ts';
import {
  errors,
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
} from './testing/mount.tsx';

const fieldsFor =
  (...names) =>
  (form) =>
    names.map((name) => <Field key={name} form={form} name={name} />);
const pair = fieldsFor('name', 'note');
const Pair = v.object({ name: f.text(), note: f.text() });
const defaultValues = { name: 'mira', note: 'hi' };

test.each(['onChange', 'onSubmit'])(
  'a cross-field error follows either field while another is invalid: %s',
  async (mode) => {
    const schema = v.pipe(
      v.object({ name: f.text(), low: f.integer(), high: f.integer() }),
      f.rule(['low', 'high'], (o) => o.low <= o.high, { at: 'high', code: 'order' }),
    );
    mountForm({ schema, mode, defaultValues: { name: 'a', low: 1, high: 5 } }, fieldsFor('name', 'low', 'high'));
    await fill('name', '');
    if (mode === 'onSubmit') await submit();
    for (const [name, text, isWrong] of [
      ['low', '6', true],
      ['low', '5', false],
      ['high', '4', true],
      ['low', '3', false],
      ['low', '9', true],
      ['high', '9', false],
    ]) {
      await fill(name, text);
      await expectErrors({ name: 'missing', ...(isWrong && { high: 'order' }) });
    }
  },
);

describe("a server's error", () => {
  test('survives blur, trigger and other edits, and clears with its own value', async () => {
    const { form } = mountForm(
      { schema: Pair, defaultValues, mode: 'all', onSubmit: () => refusal(['name', 'taken']) },
      pair,
    );
    await submit();
    await expect.poll(() => document.activeElement).toBe(input('name'));
    await fill('note', 'edited');
    expect(await form.rhf.trigger()).toBe(true);
    expect(await form.rhf.trigger('name')).toBe(true);
    await idle();
    expect(errors()).toEqual({ name: 'taken' });
    await fill('name', 'mira2');
    await expectErrors({});
  });

  test('never blocks a retry, also behind isValid, and clears on it', async () => {
    const { onSubmit, form } = mountForm({ schema: Pair, defaultValues }, (own) => [
      ...pair(own),
      `${own.rhf.formState.isValid} ${own.rhf.formState.errors.name?.type}`,
    ]);
    onSubmit.mockReturnValueOnce(refusal(['name', 'taken']));
    await submit();
    await expect.poll(() => one('form').textContent).toContain('true taken');
    await submit();
    await expect.poll(() => one('form').textContent).toContain('true undefined');
    expect(errors()).toEqual({});
    expect([onSubmit.mock.calls.length, form.rhf.control._formState.isSubmitSuccessful]).toEqual([2, true]);
  });

  test.each([
    [
      [
        ['name', 'taken'],
        ['note', 'taken'],
      ],
      { note: 'taken' },
    ],
    [[['name', 'taken']], { '': 'request_refused' }],
  ])('is not pinned on a value edited since: %j', async (refused, expected) => {
    const answer = Promise.withResolvers();
    const { sent } = mountForm({ schema: Pair, defaultValues, onSubmit: () => answer.promise }, pair);
    await submit();
    await sent(defaultValues);
    await fill('name', 'other');
    answer.resolve(refusal(...refused));
    await expectErrors(expected);
  });

  test.each(['onSubmit', 'onChange'])('that is handed in shows every other problem too: %s', async (mode) => {
    const { form } = mountForm({ schema: Pair, mode }, pair);
    await fill('name', 'mira');
    form.setProblems([f.problem('name', 'taken')]);
    await expectErrors({ name: 'taken', note: 'missing' });
  });

  test("lands by an alias, or by the form's names", async () => {
    const schema = v.object({ name: f.alias(f.text(), 'login'), note: f.text() });
    mountForm(
      {
        schema,
        defaultValues,
        names: { remark: 'note' },
        onSubmit: () => refusal(['login', 'taken'], ['remark', 'missing']),
      },
      pair,
    );
    await submit();
    await expectErrors({ name: 'taken', note: 'missing' });
  });

  test("may be set and cleared through react-hook-form's own methods", async () => {
    const { form } = mountForm({ schema: Pair, defaultValues }, pair);
    form.rhf.setError('name', { type: 'server', message: 'Not this one' });
    form.rhf.setError('root.server', { message: 'Closed today' });
    await expect.poll(() => [messageAt('name'), messageAt('')]).toEqual(['Not this one', 'Closed today']);
    form.rhf.clearErrors('root');
    await expectErrors({ name: 'server' });
  });
});

describe('a remote check', () => {
  function mountRemote(options = {}, debounce = 0) {
    const asked = [];
    const check = (name, { signal }) => {
      const answer = Promise.withResolvers();
      asked.push({ name, signal, ...answer });
      return answer.promise;
    };
    const makeSchema = () =>
      v.objectAsync({
        name: v.pipeAsync(f.text(), v.minLength(3), f.remote(check, { code: 'taken', debounce })),
        note: f.text(),
      });
    const mounted = mountForm({ schema: makeSchema(), mode: 'onChange', ...options }, (form) => [
      ...pair(form),
      useFormActivity(form).isPending && 'Waiting',
    ]);
    return {
      ...mounted,
      asked,
      makeSchema,
      expectAsked: (...names) => expect.poll(() => asked.map(({ name }) => name)).toEqual(names),
    };
  }

  test('runs only when its own value changed and passed its local rules', async () => {
    const { asked, expectAsked, sent } = mountRemote({ defaultValues });
    await userEvent.type(input('note'), 'abcde');
    await fill('name', 'ab');
    await expectErrors({ name: 'string_too_short' });
    await fill('name', 'abc');
    await expectAsked('abc');
    expect(input('name').getAttribute('aria-busy')).toBe('true');
    expect(one('form').textContent).toMatch(/Checking….*Waiting/);
    asked[0].resolve(true);
    await expect.poll(() => one('form').textContent).not.toMatch(/Checking|Waiting/);
    await fill('note', 'edited');
    await submit();
    await sent({ name: 'abc', note: 'edited' });
    await expectAsked('abc');
  });

  test('is aborted when outdated, and its late answer is ignored', async () => {
    const { asked, expectAsked, unmount } = mountRemote();
    await fill('name', 'abc');
    await expectAsked('abc');
    await fill('name', 'abcd');
    await expectAsked('abc', 'abcd');
    expect(asked.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    asked[0].resolve(false);
    await idle();
    expect(errors()).toEqual({});
    unmount();
    expect(asked[1].signal.aborted).toBe(true);
  });

  test('is debounced, and a submit starts it at once and waits for it', async () => {
    const { asked, expectAsked, onSubmit } = mountRemote({ defaultValues: { note: 'hi' } }, 600_000);
    await userEvent.type(input('name'), 'admin');
    await idle();
    expect(asked).toEqual([]);
    await submit();
    await expectAsked('admin');
    asked[0].resolve(false);
    await expectErrors({ name: 'taken' });
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('that fails to answer can be retried, by its button or by a submit', async () => {
    const { asked, expectAsked, sent } = mountRemote({ defaultValues });
    await submit();
    await expectAsked('mira');
    asked[0].reject(new TypeError('Failed to fetch'));
    await expectErrors({ name: 'check_failed' });
    await page.getByRole('button', { name: 'Try again' }).click();
    await expectAsked('mira', 'mira');
    asked[1].reject(new TypeError('Failed to fetch'));
    await expectErrors({ name: 'check_failed' });
    await submit();
    await expectAsked('mira', 'mira', 'mira');
    asked[2].resolve(true);
    await sent(defaultValues);
  });

  test('keeps its answer when the schema is built anew on each render', async () => {
    const { asked, expectAsked, update, makeSchema } = mountRemote();
    await fill('name', 'admin');
    await expectAsked('admin');
    asked[0].resolve(false);
    await expectErrors({ name: 'taken' });
    update({ schema: makeSchema() });
    update({ schema: makeSchema() });
    await idle();
    expect(errors()).toEqual({ name: 'taken' });
    expect(asked).toHaveLength(1);
  });

  test('of an inline schema stays under way while its component renders, and can be retried', async () => {
    const ask = vi.fn(async () => true).mockRejectedValueOnce(new Error('offline'));
    const onSubmit = vi.fn();
    function App() {
      const schema = v.objectAsync({
        name: v.pipeAsync(
          f.text(),
          f.remote((name) => ask(name), { debounce: 0 }),
        ),
      });
      const form = useValidatedForm({ schema, mode: 'onChange', onSubmit });
      const { inputProps, errorProps, message } = useField(form, 'name');
      return (
        <Form form={form}>
          <input {...inputProps} />
          <p {...errorProps}>{message}</p>
          <button type="submit">Send</button>
        </Form>
      );
    }
    render(<App />);
    await fill('name', 'mira');
    await expectErrors({ name: 'check_failed' });
    await submit();
    await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual({ name: 'mira' });
    expect(ask).toHaveBeenCalledTimes(2);
  });

  test('that refuses a value turns isValid off', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const schema = v.objectAsync({
      name: v.pipeAsync(
        f.text(),
        f.remote(() => promise, { debounce: 0 }),
      ),
    });
    mountForm({ schema, mode: 'onChange' }, (form) => (
      <>
        <Field form={form} name="name" />
        <output>{`${form.rhf.formState.isValid}`}</output>
      </>
    ));
    await fill('name', 'admin');
    await idle();
    resolve(false);
    await expect.poll(() => one('[data-error-for=name]')).not.toBeNull();
    await expect.poll(() => one('output').textContent).toBe('false');
  });
});

test("a server's error survives useFieldArray's update of another value in its row", async () => {
  const list = {};
  const options = {
    schema: v.object({ rows: f.list(Pair) }),
    defaultValues: { rows: [defaultValues] },
    onSubmit: () => refusal(['rows', 0, 'name', 'missing']),
  };
  mountForm(options, (form) => {
    Object.assign(list, useFieldArray({ control: form.rhf.control, name: 'rows' }));
    return list.fields.map(({ id }, index) => <Field key={id} form={form} name={`rows.${index}.name`} />);
  });
  await submit();
  await expectErrors({ 'rows.0.name': 'missing' });
  list.update(0, { ...defaultValues, note: 'bye' });
  await idle();
  expect(errors()).toEqual({ 'rows.0.name': 'missing' });
  list.update(0, { ...defaultValues, name: 'noor' });
  await expectErrors({});
});

describe('submitting', () => {
  test('setError in onSubmit fails the submit, with the focus and a toast', async () => {
    const notify = { show: vi.fn(), dismiss: vi.fn() };
    const onSubmit = () => mounted.form.rhf.setError('note', { message: 'Too curt' });
    const mounted = mountForm({ schema: Pair, defaultValues, notify, onSubmit }, pair);
    await submit();
    await expect.poll(() => document.activeElement).toBe(input('note'));
    expect(notify.show.mock.calls.map(([toast]) => toast.kind)).toEqual(['error']);
  });

  test('problems that are set after an unmount raise no toast', () => {
    const notify = { show: vi.fn(), dismiss: vi.fn() };
    const { form, unmount } = mountForm({ schema: Pair, defaultValues, notify }, pair);
    unmount();
    form.setProblems([{ path: ['name'], field: 'name', code: 'missing', params: {} }]);
    expect(notify.show).not.toHaveBeenCalled();
  });

  test('a double click submits once, and unmounting aborts the request', async () => {
    const onSubmit = (_, { signal }) =>
      new Promise((_resolve, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    const mounted = mountForm({ schema: Pair, defaultValues, onSubmit }, pair);
    await userEvent.dblClick(one('[type=submit]'));
    await mounted.sent(defaultValues);
    mounted.unmount();
    await idle();
    expect(mounted.onSubmit).toHaveBeenCalledOnce();
    expect(mounted.onSubmit.mock.lastCall[1].signal.aborted).toBe(true);
    expect(mounted.onError).not.toHaveBeenCalled();
  });

  test('a double click submits once even when the first is answered at once', async () => {
    const { onSubmit } = mountForm({ schema: Pair, defaultValues }, pair);
    await userEvent.dblClick(one('[type=submit]'));
    await idle();
    expect(onSubmit).toHaveBeenCalledOnce();
    await userEvent.type(input('name'), '{Enter}');
    await expect.poll(() => onSubmit).toHaveBeenCalledTimes(2);
  });

  test('an exception in onSubmit is shown, and reported as uncaught', async () => {
    const bug = new TypeError('x is not a function');
    const report = vi.spyOn(globalThis, 'reportError').mockImplementation(() => {});
    onTestFinished(() => report.mockRestore());
    function App() {
      const form = useValidatedForm({ schema: Pair, defaultValues, onSubmit: () => Promise.reject(bug) });
      return (
        <Form form={form}>
          <button type="submit">Send</button>
        </Form>
      );
    }
    render(<App />);
    await submit();
    await expectErrors({ '': 'unexpected_error' });
    expect(report.mock.calls).toEqual([[bug]]);
  });

  test.each([
    ['check', v.check(() => null.length)],
    ['async check', v.checkAsync(async () => null.length)],
  ])('so is one in a %s, and the form can be sent again', async (_, action) => {
    const { onError, onSubmit } = mountForm({ schema: v.pipeAsync(Pair, action), defaultValues }, pair);
    for (const count of [1, 2]) {
      await submit();
      await expect.poll(() => onError).toHaveBeenCalledTimes(count);
      await expectErrors({ '': 'unexpected_error' });
    }
    expect(onSubmit).not.toHaveBeenCalled();
  });
});
