import type { Page } from '@playwright/test';
import { expect, fillForm } from 'formglot/playwright';
import { test } from './fixtures.ts';
import { violations } from './violations.ts';

const ACCOUNT = {
  username: 'mira',
  email: 'mira@example.com',
  password: 'xyzzy',
  plan: 'personal',
  start: '2030-03-04',
};
const ADDRESS = { street: 'Hauptstraße 5', city: 'Berlin', country: 'DE' };
const ITEM = { product: 'Kettle', quantity: 1, price: '19.90' };
const WHOLE = { ...ACCOUNT, address: ADDRESS, items: [ITEM], end: '2030-03-06' };

const step = (page: Page, name: string) => page.getByRole('heading', { name, exact: true });
const button = (page: Page, name: string) => page.getByRole('button', { name });
const drafts = (page: Page) => page.evaluate(() => Object.values(sessionStorage).join());

test('the steps are filled in by keyboard, and each checks only itself', async ({ demo, page }) => {
  const { keyboard } = page;
  async function type(...texts: string[]) {
    for (const text of texts) {
      await keyboard.press('Tab');
      await keyboard.type(text);
    }
    await keyboard.press('Enter');
  }
  await demo.open('application');
  await demo.input('username').press('Enter');
  await expect(demo.summary).toBeFocused();
  await expect(demo.summaryLines).toHaveCount(5);
  expect(await violations(page)).toEqual([]);

  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await keyboard.type('admin');
  await type(ACCOUNT.email, ACCOUNT.password, ' ', ACCOUNT.start);
  await expect(page).toHaveFieldError('username', 'taken');
  await expect(demo.summary).toBeFocused();
  await demo.input('username').fill('mira');
  await keyboard.press('Enter');

  await expect(step(page, 'Step 2 of 3')).toBeFocused();
  await expect(page).toHaveNoErrors();
  expect(await violations(page)).toEqual([]);
  await keyboard.press('Tab');
  await keyboard.type(ADDRESS.street);
  await keyboard.press('Tab');
  await keyboard.type(ADDRESS.city);
  await keyboard.press('Tab');
  await keyboard.type('Germ');
  await keyboard.press('Tab');
  await keyboard.press('Enter');

  await expect(step(page, 'Step 3 of 3')).toBeFocused();
  await type(ITEM.product, '1', ITEM.price);
  await expect(page).toHaveFieldError('end', 'missing');
  await demo.input('end').fill('2030-03-01');
  await expect(page).toHaveFieldError('end', 'end_before_start');
  expect(await violations(page)).toEqual([]);
  await demo.input('end').fill(WHOLE.end);
  await keyboard.press('Enter');
  expect(await demo.received()).toEqual({ ...WHOLE, password: '••••••••' });
  await expect(step(page, 'Step 1 of 3')).toBeFocused();
  await page.reload();
  await expect(demo.input('username')).toHaveValue('');
  expect(await drafts(page)).toBe('');
});

test("going back checks nothing, and the server's problem opens its step, as does its link", async ({ demo, page }) => {
  await demo.open('application');
  await fillForm(page, { ...WHOLE, email: 'admin@example.com', end: 'soon' });
  await button(page, 'Back').click();
  await expect(step(page, 'Step 2 of 3')).toBeFocused();
  await expect(page).toHaveNoErrors();
  await demo.submit();
  await expect(demo.input('end')).toHaveValue('soon');

  await fillForm(page, { end: WHOLE.end });
  await demo.submit();
  await expect(step(page, 'Step 1 of 3')).toBeVisible();
  await expect(page).toHaveFieldError('email', 'taken');
  await expect(demo.summary).toBeFocused();
  await demo.submit();
  await expect(step(page, 'Step 2 of 3')).toBeFocused();
  await demo.summary.getByRole('link', { name: 'Email' }).press('Enter');
  await expect(demo.input('email')).toBeFocused();
});

test('fillForm follows steps that depend on the values, and says where it is stuck', async ({ demo, page }) => {
  await demo.open('application');
  await expect(fillForm(page, { address: ADDRESS })).rejects.toThrow(/step 1 did not pass.*username \[missing\]/s);
  await fillForm(page.locator('form'), { ...WHOLE, seats: 4, plan: 'team' });
  await expect(step(page, 'Step 4 of 4')).toBeVisible();
  await expect(fillForm(page, { seats: 5 })).rejects.toThrow('"seats" is on step 2');
  await demo.submit();
  expect(await demo.received()).toMatchObject({ seats: 4, address: ADDRESS });
});

test('a draft outlasts a reload and a change of language, with no password in it', async ({ demo, page }) => {
  await demo.open('application', 'de');
  const items = [
    { ...ITEM, price: '1.234' },
    { product: 'Tea', price: 'viel' },
  ];
  const addRow = () => page.locator('[data-group=items] > button').click();
  await fillForm(page, { ...WHOLE, items, end: undefined }, { addRow });
  await demo.input('end').pressSequentially('4.5.2030');
  await page.reload();

  await expect(step(page, 'Schritt 3 von 3')).toBeVisible();
  await demo.expectValues({ 'items.0.price': '1.234', 'items.1.price': 'viel', end: '4.5.2030' });
  expect(await drafts(page)).toMatch('mira@example.com');
  expect(await drafts(page)).not.toMatch(ACCOUNT.password);
  expect(await violations(page)).toEqual([]);

  await demo.open('application', 'en-US');
  await demo.expectValues({ 'items.0.price': '1234', 'items.1.price': 'viel', end: '05/04/2030' });
  await demo.input('items.1.price').fill('2');
  await demo.submit();
  await expect(page).toHaveFieldError('password', 'missing');
  await expect(demo.input('username')).toHaveValue('mira');

  await button(page, 'Start again').click();
  await expect(demo.input('username')).toHaveValue('');
  await page.reload();
  await expect(step(page, 'Step 1 of 3')).toBeVisible();
  expect(await drafts(page)).toBe('');
});

test('a storage that is forbidden leaves the form working', async ({ demo, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'sessionStorage', {
      get() {
        throw new DOMException('', 'SecurityError');
      },
    }),
  );
  await demo.open('application');
  await fillForm(page, WHOLE);
  await demo.submit();
  await expect(page).toHaveToast('success');
});

test('"Save for later" sends what is there unchecked, and shows what the server refuses', async ({ demo, page }) => {
  await demo.open('application', 'en-GB');
  await fillForm(page, { start: '4/3/2030' });
  await button(page, 'Save for later').press('Enter');
  await expect(page).toHaveFieldError('email', 'missing');
  await expect(demo.summaryLines).toHaveCount(1);
  await fillForm(page, { email: ACCOUNT.email });
  await button(page, 'Save for later').click();
  expect(await demo.received()).toMatchObject({ username: '', email: ACCOUNT.email, start: '2030-03-04' });
  await expect(step(page, 'Step 1 of 3')).toBeVisible();
});
