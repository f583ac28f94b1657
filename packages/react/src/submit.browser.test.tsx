// A submit, while the page changes around it.
import * as f from '@formglot/schema';
import * as React from 'react';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { Field, Form, useValidatedForm } from './index.ts';
import { errors, expectErrors, fill, idle, input, mountForm, one, refusal, render, submit } from './testing/mount.tsx';

const schema = v.object({ name: f.text() });
const defaultValues = { name: 'Mira' };
const forever = new Promise(() => {});

function Stall({ isOn }) {
  if (isOn) throw forever;
}

const HIDERS = {
  Suspense: (isHidden, children) => (
    <React.Suspense>
      {children}
      <Stall isOn={isHidden} />
    </React.Suspense>
  ),
  ...(React.Activity && {
    Activity: (isHidden, children) => (
      <React.Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</React.Activity>
    ),
  }),
};

describe.each(Object.entries(HIDERS))('a form that %s hides during a submit', (_, hide) => {
  async function submitAndHide() {
    const answer = Promise.withResolvers();
    const [onSubmit, onSuccess, notify] = [vi.fn(() => answer.promise), vi.fn(), { show: vi.fn(), dismiss: vi.fn() }];
    function App() {
      const form = useValidatedForm({ schema, defaultValues, onSubmit, onSuccess, notify });
      return (
        <Form form={form}>
          <Field form={form} name="name" />
          <button type="submit">{form.rhf.formState.isSubmitting ? 'Sending' : 'Send'}</button>
        </Form>
      );
    }
    const app = <App />;
    const rerender = render(hide(false, app));
    await submit();
    await expect.poll(() => onSubmit).toHaveBeenCalled();
    rerender(hide(true, app));
    await idle();
    const { signal } = onSubmit.mock.lastCall[1];
    const toasts = () => notify.show.mock.calls.map(([{ kind }]) => kind);
    return { answer, signal, toasts, onSuccess, rerender, show: () => rerender(hide(false, app)) };
  }

  test('reports a refusal, and has it at its field when it is back', async () => {
    const { answer, signal, toasts, show } = await submitAndHide();
    answer.resolve(refusal(['name', 'taken']));
    await expect.poll(toasts).toContain('error');
    await idle();
    show();
    await expectErrors({ name: 'taken' });
    await expect.poll(() => document.activeElement).toBe(input('name'));
    expect([signal.aborted, input('name').value, one('button').textContent]).toEqual([false, 'Mira', 'Send']);
  });

  test('reports a success', async () => {
    const { answer, toasts, onSuccess } = await submitAndHide();
    answer.resolve(Response.json({}));
    await expect.poll(toasts).toEqual(['success']);
    expect(onSuccess).toHaveBeenCalledOnce();
  });

  // React 18 does not tell a hidden component that it is unmounted.
  test.runIf(React.Activity)('is aborted when it is then unmounted', async () => {
    const { signal, rerender } = await submitAndHide();
    rerender(null);
    await expect.poll(() => signal.aborted).toBe(true);
  });
});

test.each([
  ['outside the form', () => ({ type: 'submit', form: 'order' })],
  ['with a handler of its own', (form) => ({ type: 'button', onClick: () => form.submit() })],
])('a double click on a button %s submits once', async (_, propsFor) => {
  const onSubmit = vi.fn();
  function App() {
    const form = useValidatedForm({ schema, defaultValues, onSubmit });
    return (
      <>
        <Form form={form} id="order" />
        <button {...propsFor(form)}>Send</button>
      </>
    );
  }
  render(<App />);
  await userEvent.dblClick(one('button'));
  await idle();
  expect(onSubmit).toHaveBeenCalledOnce();
  await userEvent.click(one('button'));
  await expect.poll(() => onSubmit).toHaveBeenCalledTimes(2);
});

describe('a click lands', () => {
  /** Presses and releases at one place on the screen, as a hand does. */
  async function slowClick(element, meanwhile) {
    const [box, frame] = [element, frameElement].map((each) => each.getBoundingClientRect());
    const scale = frame.width / innerWidth;
    const at = {
      x: frame.x + (box.x + 5) * scale,
      y: frame.y + (box.y + box.height / 2) * scale,
      button: 'left',
      clickCount: 1,
    };
    await cdp().send('Input.dispatchMouseEvent', { type: 'mousePressed', ...at });
    meanwhile?.();
    await idle();
    await idle();
    await cdp().send('Input.dispatchMouseEvent', { type: 'mouseReleased', ...at });
  }
  const mountAbove = (it, options) =>
    mountForm({ schema: v.object({ it, agreed: f.boolean() }), ...options }, (form) => (
      <>
        <Field form={form} name="it" />
        <Field form={form} name="agreed" />
      </>
    ));

  test('though leaving the field brings up its message', async () => {
    mountAbove(f.integer(), { mode: 'onBlur' });
    await fill('it', 'x');
    await slowClick(input('agreed'));
    await expectErrors({ it: 'int_parsing' });
    expect(input('agreed').checked).toBe(true);
  });

  test('though leaving the field brings up its reading', async () => {
    const { sent } = mountAbove(f.date());
    await fill('it', '3/4/2026');
    await slowClick(one('[type=submit]'));
    await sent({ it: '2026-03-04', agreed: false });
    await expect.element(page.getByText('March 4, 2026')).toBeVisible();
  });

  test('though a message goes meanwhile', async () => {
    const { form } = mountAbove(f.integer());
    await submit();
    await expectErrors({ it: 'missing' });
    await slowClick(input('agreed'), () => form.rhf.setValue('it', 1));
    expect([input('agreed').checked, errors()]).toEqual([true, {}]);
  });
});
