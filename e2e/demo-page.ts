import type { Page, Request } from '@playwright/test';
import { expect, fillForm } from 'formglot/playwright';

/** By dotted name: the text to type, the option to choose, or whether to tick. */
export type Values = Readonly<Record<string, string | boolean>>;

export const SIGN_UP = {
  username: 'newcomer',
  email: 'newcomer@example.com',
  password: 'correct horse',
  repeat: 'correct horse',
  plan: 'team',
  terms: true,
} satisfies Values;

export const ORDER = {
  'address.street': 'Hauptstraße 5',
  'address.city': 'Berlin',
  'address.country': 'DE',
  'items.0.product': 'Kettle',
  'items.0.quantity': '2',
  'items.0.price': '19.90',
  start: '2030-03-04',
  end: '2030-03-06',
} satisfies Values;

/** The demo, as a test drives and reads it. */
export function demoPage(page: Page) {
  const apiRequests: Request[] = [];
  page.on('request', (request) => request.url().includes('/api/') && apiRequests.push(request));
  const input = (name: string) => page.locator(`form [name="${name}"]`);
  const controlOf = (name: string) => page.locator(`[data-field="${name}"]`).getAttribute('data-control');
  const summary = page.locator('[data-error-summary]');
  const toasts = page.locator('[data-sonner-toast]');
  const language = page.locator('header select');

  return {
    apiRequests,
    input,
    summary,
    toasts,
    language,
    summaryLines: summary.getByRole('listitem'),
    errors: page.locator('[data-part="error"]'),
    submit: () => page.locator('[type="submit"]:not([formnovalidate])').click(),

    async open(name: string, lng?: string) {
      await page.goto(`/${lng ? `?lng=${lng}` : ''}#/${name}`);
      await expect(page.locator('form').first()).toBeVisible();
    },

    fill: (values: Values) => fillForm(page, values),

    async expectValues(values: Values) {
      for (const [name, value] of Object.entries(values)) {
        const isGroup = (await controlOf(name)) === 'choices';
        const holder = isGroup ? input(name).and(page.locator(':checked')) : input(name);
        if (typeof value === 'boolean') await expect(holder).toBeChecked({ checked: value });
        else await expect(holder).toHaveValue(value);
      }
    },

    /** This toast, and no other. */
    async expectToast(kind: 'success' | 'error', text: string) {
      await expect(toasts).toHaveText([text]);
      await expect(page).toHaveToast(kind);
    },

    /** The JSON that the page shows under this heading. */
    async received(heading = 'The server received'): Promise<unknown> {
      return JSON.parse(await page.getByRole('region', { name: heading }).locator('pre').innerText());
    },
  };
}
