import { expect, onTestFinished, vi } from 'vitest';
import { page } from 'vitest/browser';
import { AutoFields, ErrorSummary } from '../index.ts';
import { mountForm, submit } from './mount.tsx';

/** A generated form. The test fails if React complains, or if the form reports an exception. */
export function mountAuto(schema, options = {}, props = {}) {
  const complaints = vi.spyOn(console, 'error');
  const mounted = mountForm({ schema, ...options }, (form) => (
    <>
      <ErrorSummary form={form} />
      <AutoFields form={form} {...props} />
    </>
  ));
  onTestFinished(() => {
    const calls = [...complaints.mock.calls, ...mounted.onError.mock.calls];
    complaints.mockRestore();
    expect(calls).toEqual([]);
  });
  return Object.assign(mounted, {
    /** Submits, and expects exactly this JSON. */
    async sends(value) {
      mounted.onSubmit.mockClear();
      await submit();
      await mounted.sent(value);
    },
  });
}

const button = (name) => page.getByRole('button', { name, exact: true });
export const press = (name) => button(name).click();
export const all = (selector) => [...document.querySelectorAll(selector)];
export const names = () => [...new Set(all('form [name]').map((control) => control.name))];
export const texts = (selector) => all(selector).map((element) => element.textContent);

/** Waits until the control with this name, or the button with this label, has the focus. */
export const expectFocus = (name) =>
  expect.poll(() => document.activeElement.name || document.activeElement.ariaLabel).toBe(name);
