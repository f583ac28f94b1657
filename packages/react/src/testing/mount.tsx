import { createInstance } from 'i18next';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { I18nextProvider } from 'react-i18next';
import { expect, onTestFinished, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Form, useValidatedForm } from '../index.ts';

/** Renders into the page, in StrictMode, for the length of a test. */
export function render(element) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const rerender = (next) => flushSync(() => root.render(<StrictMode>{next}</StrictMode>));
  rerender(element);
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  return rerender;
}

/** A form with a submit button, under an i18next instance of its own. `useBody` may call hooks. */
export function mountForm({ lng = 'en', ...options }, useBody) {
  const i18n = createInstance();
  i18n.init({ lng, resources: {}, initAsync: false });
  const mounted = { i18n, onSubmit: vi.fn(options.onSubmit), onError: vi.fn() };
  function App(more) {
    const form = useValidatedForm({ onError: mounted.onError, ...options, ...more, onSubmit: mounted.onSubmit });
    mounted.form = form;
    return (
      <Form form={form}>
        {useBody(form)}
        <button type="submit">Send</button>
      </Form>
    );
  }
  const app = (more) => (
    <I18nextProvider i18n={i18n}>
      <App {...more} />
    </I18nextProvider>
  );
  const rerender = render(app());
  return Object.assign(mounted, {
    update: (more) => rerender(app(more)),
    unmount: () => rerender(null),
    /** Waits until `onSubmit` has last been called with this value. */
    sent: (value) => expect.poll(() => mounted.onSubmit.mock.lastCall?.[0]).toEqual(value),
  });
}

export const one = (selector) => document.querySelector(selector);
export const input = (name) => one(`[name="${CSS.escape(name)}"]`);
export const fill = (name, text) => userEvent.fill(input(name), text);
export const submit = () => userEvent.click(one('[type=submit]'));
export const messageAt = (name) => one(`[data-error-for="${CSS.escape(name)}"]`)?.textContent.trim();
export const summary = () =>
  Array.from(document.querySelectorAll('[data-error-summary] li'), (item) => item.textContent);

/** The code at each name that shows a problem. */
export function errors() {
  const shown = [...document.querySelectorAll('[data-error-for]')].filter(
    (element) => !element.querySelector('[data-error-for]'),
  );
  return Object.fromEntries(shown.map(({ dataset }) => [dataset.errorFor, dataset.errorCode]));
}

export const expectErrors = (expected) => expect.poll(errors).toEqual(expected);

/** Lets effects, microtasks and zero timers run, before a test asserts that something did not happen. */
export const idle = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** A 422 as FastAPI sends it. Each error is its `loc` below the body, then its type. */
export function refusal(...errors) {
  const detail = errors.map((error) => ({
    loc: ['body', ...error.slice(0, -1)],
    type: error.at(-1),
    msg: 'From the server',
  }));
  return Response.json({ detail }, { status: 422 });
}
