import { expect, fillForm } from 'formglot/playwright';
import { buildPage } from '../build-page.ts';
import { serve } from '../serve.ts';
import { test as base } from './fixtures.ts';

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
  server: async ({}, use) => {
    const server = await serve(await buildPage(new URL('generated-page.tsx', import.meta.url)));
    await use(server);
    await server.stop();
  },
});

const BOOKING = {
  user_name: 'newcomer',
  arrival_date: '2030-03-04',
  room_type: 'double',
  billing_address: { street_name: 'Hauptstraße 5', postal_code: '10115' },
  guest_list: [
    { full_name: 'Erster Gast', age_in_years: 41 },
    { full_name: 'Zweiter Gast', age_in_years: 9 },
  ],
};

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  const addRow = () => page.getByRole('button', { name: 'Guest List: Hinzufügen' }).click();
  await fillForm(page, { ...BOOKING, arrival_date: '4.3.2030' }, { addRow });
});

test("a form from the app's own openapi.json checks its limits by itself, and books", async ({ demo, page }) => {
  await fillForm(page, { 'guest_list.1.age_in_years': 121 });
  await demo.submit();
  await expect(page).toHaveFieldError('guest_list.1.age_in_years', 'Bitte einen Wert von 0 bis 120 eingeben');
  expect(demo.apiRequests).toEqual([]);

  await fillForm(page, { 'guest_list.1.age_in_years': 9 });
  const answer = page.waitForResponse(/bookings$/);
  await demo.submit();
  expect((await answer).status()).toBe(201);
  expect((await answer).request().postDataJSON()).toEqual(BOOKING);
  await expect(page.locator('output')).toBeVisible();
  await expect(page).toHaveNoErrors();
});

test('the rules that only the server has show at their generated fields', async ({ demo, page }) => {
  await fillForm(page, { user_name: 'admin', voucher_code: 'EXPIRED' });
  await demo.submit();
  await expect(page).toHaveFieldError('voucher_code', 'This voucher has expired');

  await fillForm(page, { voucher_code: null });
  await demo.submit();
  await expect(page).toHaveFieldError('user_name', 'taken');
  await expect(demo.input('user_name')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.locator('output')).toBeHidden();
});
