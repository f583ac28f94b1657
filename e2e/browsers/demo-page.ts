import { expect } from '@playwright/test';
import type { Browser } from './drivers/browser.ts';

const SUMMARY = '[data-error-summary]';
const input = (name: string) => `form [name="${name}"]`;

/** The demo, as a test drives it in any browser. What it reads is polled until the matcher passes. */
export function demoPage(browser: Browser) {
  const texts = (selector: string) =>
    expect.poll(() =>
      browser.run((all) => Array.from(document.querySelectorAll(all), (node) => node.textContent), selector),
    );
  const expectFocus = (selector: string) =>
    expect.poll(() => browser.run((one) => document.activeElement?.matches(one), selector), selector).toBe(true);

  return {
    summaryLines: () => texts(`${SUMMARY} li`),
    errors: (name?: string) => texts(`${name ? `[data-field="${name}"] ` : ''}[data-part="error"]`),
    toasts: () => texts('[data-sonner-toast]'),
    expectSummaryFocused: () => expectFocus(SUMMARY),
    expectFocused: (name: string) => expectFocus(input(name)),
    value: (name: string) =>
      expect.poll(() => browser.run((one) => document.querySelector<HTMLInputElement>(one)?.value, input(name))),

    /** What the server answered, which is the value that it validated. */
    received: () =>
      expect.poll(() =>
        browser.run(() => {
          const [received, schema] = document.querySelectorAll('.inspector pre');
          return schema && JSON.parse(received?.textContent ?? '');
        }),
      ),

    async open(url: string) {
      await browser.open(url);
      await texts('form [type="submit"]').toHaveLength(1);
    },

    async focus(name: string) {
      await browser.click(input(name));
      await expectFocus(input(name));
    },

    /** Tabs to the next input, which must be this one, and types there. */
    async tabTo(name: string, text = '') {
      await browser.press('Tab');
      await expectFocus(input(name));
      if (text) await browser.type(text);
    },

    /** Types initials at the closed select, since its list is drawn outside the page. */
    async chooseLanguage(initials: string, tag: string) {
      await browser.run(() => document.querySelector<HTMLElement>('header select')?.focus());
      await browser.type(initials);
      await expect.poll(() => browser.run(() => document.documentElement.lang)).toBe(tag);
    },
  };
}
