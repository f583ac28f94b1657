import { expect } from '@playwright/test';
import { test } from './fixtures.ts';

test('pages have addresses, and Back returns', async ({ demo, page }) => {
  await page.goto('/');
  await demo.submit();
  await expect(demo.toasts).toHaveCount(1);

  await page.getByRole('link', { name: 'Order' }).click();
  await expect(page).toHaveURL('/#/order');
  await expect(page.getByRole('link', { name: 'Order' })).toHaveAttribute('aria-current', 'page');
  await expect(demo.input('address.street')).toBeVisible();
  await expect(demo.toasts).toHaveCount(0);

  await page.goBack();
  await expect(demo.input('username')).toBeVisible();
});

test('only the open page and its language are downloaded', async ({ demo, page }) => {
  const chunks = new Set<string | undefined>();
  page.on('request', (request) => chunks.add(/assets\/(order|sign-up|de|fr|ar)-/.exec(request.url())?.[1]));
  await demo.open('order', 'de');
  await expect(page.getByLabel('Straße')).toBeVisible();
  expect([...chunks].filter(Boolean).sort()).toEqual(['de', 'order']);
});

test('the theme follows the system until one is chosen, which is remembered', async ({ demo, page }) => {
  const html = page.locator('html');
  const toggle = page.getByRole('button', { name: 'Dark theme' });
  await demo.open('sign-up');
  await expect(html).toHaveCSS('color-scheme', 'light');
  const light = await html.evaluate((element) => getComputedStyle(element).backgroundColor);

  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(toggle).toHaveAttribute('aria-pressed', 'true');
  await expect(html).not.toHaveCSS('background-color', light);

  await toggle.click();
  await page.reload();
  await expect(toggle).toHaveAttribute('aria-pressed', 'false');
  await expect(html).toHaveCSS('background-color', light);
});
