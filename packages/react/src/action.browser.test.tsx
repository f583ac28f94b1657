// Success, the pending state, the toast and the guard against a second submit follow the action's answer.
import { formAction } from '@formglot/http';
import * as f from '@formglot/schema';
import React, { Component, startTransition, useState } from 'react';
import ReactDOM from 'react-dom';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Field, Form, useActionForm, useControlledField, useValidatedForm } from './index.ts';
import { errors, expectErrors, fill, idle, input, one, render, submit } from './testing/mount.tsx';

const schema = v.object({ price: f.decimal() });
const hasActions = 'useActionState' in React;

/** Each gives a form and the `action` of its `Form`. */
const WIRINGS = {
  useActionForm: (options, action) => [useActionForm({ ...options, action })[0]],
  'a function as the action': (options, action) => [useValidatedForm(options), action],
  "a router's submit, with its result"(options, action) {
    const [result, setResult] = useState();
    const onSubmit = (_, { formData }) => action(formData()).then((next) => startTransition(() => setResult(next)));
    return [useValidatedForm({ ...options, result, onSubmit })];
  },
  ...(hasActions && {
    'useActionState, with its result'(options, action) {
      const [result, dispatch] = React.useActionState(action, null);
      return [useValidatedForm({ ...options, result }), dispatch];
    },
    'useActionState, with its problems'(options, action) {
      const [result, dispatch] = React.useActionState(action, null);
      return [useValidatedForm({ ...options, problems: result?.problems }), dispatch];
    },
    "the app's own startTransition"(options, action) {
      const [result, dispatch] = React.useActionState(action, null);
      const onSubmit = (value) => startTransition(() => dispatch(value));
      return [useValidatedForm({ ...options, problems: result?.problems, onSubmit })];
    },
  }),
};

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = () => ({ hasFailed: true });
  render = () => (this.state.hasFailed ? <p id="failed" /> : this.props.children);
}

function mountAction(useWiring, useBody = () => null) {
  const calls = [];
  const handler = (value) => new Promise((resolve, reject) => calls.push({ value, resolve, reject }));
  const action = formAction(schema, handler, {
    onError: (error) => {
      throw error;
    },
  });
  const [onSuccess, show, onError] = [vi.fn(), vi.fn(), vi.fn()];
  const Body = ({ form }) => useBody(form);
  function App() {
    const [form, own] = useWiring({ schema, locale: 'de', onSuccess, onError, notify: { show, dismiss() {} } }, action);
    return (
      <Form form={form} action={own}>
        <Field form={form} name="price" />
        <Body form={form} />
        <button type="submit">Send</button>
      </Form>
    );
  }
  render(
    <Boundary>
      <App />
    </Boundary>,
  );
  const toasts = () => [...new Set(show.mock.calls.map(([{ kind }]) => kind))];
  async function send() {
    const { length } = calls;
    await submit();
    await expect.poll(() => calls.length).toBe(length + 1);
    return calls.at(-1);
  }
  return { calls, onSuccess, toasts, send };
}

const isSubmitting = () => !!one('[data-submitting]');

function quiet(method) {
  const spy = vi.spyOn(console, method).mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy;
}

describe.each(Object.entries(WIRINGS))('through %s', (_, useWiring) => {
  test('a submit lasts until the answer, and succeeds only then', async () => {
    const { calls, onSuccess, toasts, send } = mountAction(useWiring);
    await fill('price', '1.234,50');
    const first = await send();
    await submit();
    await idle();
    expect([first.value, calls.length, isSubmitting(), toasts()]).toEqual([{ price: '1234.50' }, 1, true, []]);

    for (const call of [() => first, send]) {
      (await call()).resolve([f.problem('price', 'taken')]);
      await expect.poll(isSubmitting).toBe(false);
      expect([errors(), toasts(), onSuccess.mock.calls]).toEqual([{ price: 'taken' }, ['error'], []]);
    }

    (await send()).resolve();
    await expect.poll(() => onSuccess.mock.calls.length).toBe(1);
    await expect.poll(isSubmitting).toBe(false);
    expect([errors(), toasts(), input('price').value]).toEqual([{}, ['error', 'success'], '1.234,50']);
  });

  test('an invalid form calls no action, and a request that fails is no success', async () => {
    quiet('error');
    const { calls, onSuccess, toasts, send } = mountAction(useWiring);
    await submit();
    await expectErrors({ price: 'missing' });
    expect(calls).toEqual([]);
    await fill('price', '1');
    (await send()).reject(new TypeError('Failed to fetch'));
    await expect.poll(() => one('#failed,[data-error-for=""]')).not.toBe(null);
    await idle();
    expect([toasts(), onSuccess.mock.calls]).toEqual([['error'], []]);
  });
});

test.runIf(hasActions).each(['useActionForm', 'useActionState, with its result'])(
  'useFormStatus follows %s',
  async (wiring) => {
    const { send } = mountAction(WIRINGS[wiring], () => <output>{`${ReactDOM.useFormStatus().pending}`}</output>);
    await fill('price', '1');
    const call = await send();
    await expect.poll(() => one('output').textContent).toBe('true');
    call.resolve();
    await expect.poll(() => one('output').textContent).toBe('false');
  },
);

test('a submit inside a transition does not wait for itself', async () => {
  const useWiring = vi.fn((options) => [useValidatedForm({ ...options, problems: undefined, onSubmit() {} })]);
  const { onSuccess } = mountAction(useWiring);
  await fill('price', '1');
  const [form] = useWiring.mock.results.at(-1).value;
  startTransition(() => form.submit());
  await expect.poll(() => onSuccess.mock.calls.length).toBe(1);
});

test('a submit that returns at once and brings no result is not confirmed', async () => {
  mountAction((options) => [useValidatedForm({ ...options, result: undefined, onSubmit() {} })]);
  await fill('price', '1');
  await submit();
  await expectErrors({ '': 'unconfirmed' });
});

test("an action of the app's own finds every field in the entries, and the button", async () => {
  const action = vi.fn(async () => {});
  function App() {
    const form = useValidatedForm({ schema: v.object({ town: f.text() }), defaultValues: { town: 'Ulm' } });
    useControlledField(form, 'town');
    return (
      <Form form={form} action={action}>
        <input type="hidden" name="csrf" value="1" />
        <button type="submit" name="intent" value="save" />
      </Form>
    );
  }
  render(<App />);
  one('button').click();
  await expect.poll(() => action.mock.calls.length).toBe(1);
  expect(Object.fromEntries(action.mock.lastCall[0])).toMatchObject({ town: 'Ulm', csrf: '1', intent: 'save' });
});

test.runIf(hasActions)("a button's own action is called in place of the form's", async () => {
  const remove = vi.fn();
  const { calls } = mountAction(WIRINGS.useActionForm, () => (
    <button type="submit" id="remove" formAction={remove}>
      Remove
    </button>
  ));
  await userEvent.click(one('#remove'));
  await expect.poll(() => remove.mock.calls.length).toBe(1);
  expect([calls, errors()]).toEqual([[], {}]);
});

test('with an address as its action, a valid form is posted by the browser', async () => {
  function App() {
    const form = useValidatedForm({ schema, locale: 'de' });
    return (
      <Form form={form} action="about:blank" target="answer">
        <Field form={form} name="price" />
        <button type="submit">Send</button>
        <iframe name="answer" title="Answer" />
      </Form>
    );
  }
  render(<App />);
  const posts = [];
  one('form').addEventListener('formdata', ({ formData }) => posts.push(formData));
  await submit();
  await expectErrors({ price: 'missing' });
  await fill('price', '2.500');
  await submit();
  await expect.poll(() => posts.length).toBe(1);
  expect((await formAction(schema, (value) => value)(posts[0])).data).toEqual({ price: '2500' });
  expect(isSubmitting()).toBe(true);
});
