import type { Page } from '@playwright/test';
import { expect, fillForm } from 'formglot/playwright';
import { test } from './fixtures.ts';
import { violations } from './violations.ts';

/** The types of the dialogs that have opened. Each is answered with "stay". */
function watchDialogs(page: Page): string[] {
  const types: string[] = [];
  page.on('dialog', (dialog) => {
    types.push(dialog.type());
    return dialog.dismiss();
  });
  return types;
}

/** The next request for the profile waits until the function that it gives is called. */
async function holdProfile(page: Page) {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route('**/api/profile', (route) => released.then(() => route.continue()), { times: 1 });
  return release;
}

test('a PATCH has only what changed, and what was saved is then clean', async ({ demo, page }) => {
  await demo.open('profile', 'de');
  await expect(demo.input('budget')).toHaveValue('1200,50');
  await fillForm(page, { budget: '1.200,5', address: { city: 'Bonn' }, note: null });
  await demo.input('budget').press('Enter');
  expect(await demo.received('Beim Server angekommen')).toEqual({ address: { city: 'Bonn' }, note: null });
  expect(demo.apiRequests.at(-1)?.method()).toBe('PATCH');
  await demo.toasts.hover();
  expect(await violations(page)).toEqual([]);

  await fillForm(page, { address: { city: 'Berlin' } });
  await demo.submit();
  await expect.poll(() => demo.apiRequests.at(-1)?.postDataJSON()).toEqual({ address: { city: 'Berlin' } });
});

test('a record that is late, or fetched again, leaves the edits', async ({ demo, page, request }) => {
  const release = await holdProfile(page);
  await demo.open('profile');
  await demo.input('username').fill('mine');
  release();
  await demo.expectValues({ email: 'mira@example.com', username: 'mine' });

  await request.patch('/api/profile', { data: { username: 'theirs', plan: 'team', address: { city: 'Bonn' } } });
  await page.getByRole('button', { name: 'Fetch again' }).press('Enter');
  await demo.expectValues({ 'address.city': 'Bonn', plan: 'team', username: 'mine' });
  await demo.submit();
  expect(await demo.received()).toEqual({ username: 'mine' });
});

test('the page asks before unsaved edits are left, and not after a success', async ({ demo, page }) => {
  const dialogs = watchDialogs(page);
  const order = page.getByRole('link', { name: 'Order' });
  await demo.open('profile');
  await expect(demo.input('username')).toHaveValue('mira');
  await demo.input('username').click();
  await demo.input('username').fill('admin');
  await demo.submit();
  await expect(page).toHaveFieldError('username', 'taken');
  await order.click();
  await page.evaluate(() => location.assign('/?away'));
  await expect.poll(() => dialogs).toEqual(['confirm', 'beforeunload']);

  await demo.input('username').fill('grace');
  await demo.submit();
  await expect(page).toHaveToast('success');
  await page.reload();
  await expect(demo.input('username')).toHaveValue('grace');
  await order.click();
  await expect(page).toHaveURL('/#/order');
  expect(dialogs).toHaveLength(2);
});

test('during a submit, closing the tab asks, and a redirect does not', async ({ demo, page }) => {
  const dialogs = watchDialogs(page);
  await demo.open('profile');
  await expect(demo.input('username')).toHaveValue('mira');
  await holdProfile(page);
  await demo.input('username').fill('grace');
  await Promise.all([page.waitForRequest('**/api/profile'), demo.submit()]);
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => dialogs).toEqual(['beforeunload']);

  await page.evaluate(() => location.assign('/?done'));
  await expect(page).toHaveURL('/?done');
  expect(dialogs).toHaveLength(1);
});
