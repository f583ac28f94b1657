import { expect, type Page } from '@playwright/test';
import { SIGN_UP } from './demo-page.ts';
import { test } from './fixtures.ts';

/** Types each text into whatever has the focus, and tabs on. */
async function typeAndTab({ keyboard }: Page, ...texts: string[]) {
  for (const text of texts) {
    await keyboard.type(text);
    await keyboard.press('Tab');
  }
}

async function press({ keyboard }: Page, ...keys: string[]) {
  for (const key of keys) await keyboard.press(key);
}

/** Tabs from the top of the page, through the header, to the first input. */
async function tabToForm(page: Page) {
  const stops = await page.locator('header :is(a, select, button)').count();
  await press(page, ...Array<string>(stops + 1).fill('Tab'));
}

test('the sign-up form, from a failed submit to a success', async ({ demo, page }) => {
  await demo.open('sign-up');
  await tabToForm(page);
  await press(page, 'Enter');
  await expect(demo.summary).toBeFocused();
  await press(page, 'Tab', 'Enter');
  await expect(demo.input('username')).toBeFocused();

  await typeAndTab(page, SIGN_UP.username, SIGN_UP.email, SIGN_UP.password, SIGN_UP.repeat);
  await press(page, 'ArrowDown', 'Tab', 'Space', 'Tab');
  await expect(page.getByRole('button', { name: 'Create account' })).toBeFocused();
  await press(page, 'Enter');

  await demo.expectToast('success', 'Sent');
  expect(demo.apiRequests.map((request) => request.postDataJSON())).toEqual([SIGN_UP]);
});

test('the order form, with a row added and a row removed', async ({ demo, page }) => {
  await demo.open('order');
  await tabToForm(page);
  await typeAndTab(page, '1 Rue Haute', 'Lyon', 'Fr', 'Kettle', '2', '19.90');
  await press(page, 'Tab', 'Enter');
  await expect(demo.input('items.1.product')).toBeFocused();
  await typeAndTab(page, 'Cup', '6', '4.50');
  await press(page, ...Array<string>(4).fill('Shift+Tab'));
  await expect(page.getByRole('button', { name: 'Remove item 1' })).toBeFocused();
  await press(page, 'Space');
  await expect(demo.input('items.0.product')).toBeFocused();
  await press(page, ...Array<string>(5).fill('Tab'));
  await typeAndTab(page, '3/4/2030', '3/6/2030', '+33 6 12 34 56 78', 'Ring\ntwice');
  await press(page, 'Enter');

  expect(await demo.received()).toEqual({
    address: { street: '1 Rue Haute', city: 'Lyon', country: 'FR' },
    items: [{ product: 'Cup', quantity: 6, price: '4.50' }],
    start: '2030-03-04',
    end: '2030-03-06',
    phone: '+33612345678',
    note: 'Ring\ntwice',
  });
});
