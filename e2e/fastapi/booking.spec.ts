import { expect } from 'formglot/playwright';
import { buildPage } from '../build-page.ts';
import { serve } from '../serve.ts';
import { test as base } from './fixtures.ts';

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
  server: async ({}, use) => {
    const server = await serve(await buildPage(new URL('booking-page.tsx', import.meta.url)));
    await use(server);
    await server.stop();
  },
});

const BOOKING = {
  userName: 'newcomer',
  arrivalDate: '4.3.2030',
  roomType: 'double',
  'billingAddress.streetName': 'Hauptstraße 5',
  'billingAddress.postalCode': '10115',
  'guestList.0.fullName': 'Erster Gast',
  'guestList.0.ageInYears': '41',
  'guestList.1.fullName': 'Zweiter Gast',
  'guestList.1.ageInYears': '9',
};

test.beforeEach(async ({ demo, page }) => {
  await page.goto('/');
  await demo.fill(BOOKING);
});

test("pydantic's nested and row errors are at their inputs, in German", async ({ demo, page }) => {
  const mistakes = [
    ['roomType', 'suite', 'Bitte eine der Optionen auswählen'],
    ['billingAddress.streetName', '', 'Bitte dieses Feld ausfüllen'],
    ['billingAddress.postalCode', '101150', 'Bitte höchstens 5 Zeichen eingeben'],
    ['guestList.0.fullName', 'E', 'Bitte mindestens 2 Zeichen eingeben'],
    ['guestList.1.ageInYears', '1.000', 'Bitte höchstens 120 eingeben'],
  ] as const;
  await demo.fill(Object.fromEntries(mistakes.map(([name, value]) => [name, value])));
  const answer = page.waitForResponse(/bookings$/);
  await demo.submit();
  expect((await (await answer).json()).detail.at(-1).loc).toEqual(['body', 'guest_list', 1, 'age_in_years']);

  for (const [name, , message] of mistakes) await expect.soft(demo.input(name)).toHaveAccessibleDescription(message);
  await expect(page.locator('[aria-invalid="true"]')).toHaveCount(mistakes.length);
  await expect(demo.summaryLines).toHaveCount(mistakes.length);

  await page.locator('html').evaluate((html) => html.setAttribute('lang', 'en'));
  await expect(page).toHaveFieldError('guestList.0.fullName', 'Enter at least 2 characters');
});

test("the handler's own code gets the form's wording, and the corrected form is booked", async ({ demo, page }) => {
  await demo.fill({ userName: 'admin' });
  await demo.submit();
  await expect(demo.input('userName')).toHaveAccessibleDescription('Dieser Name ist vergeben');

  await demo.fill({ userName: 'newcomer' });
  const answer = page.waitForResponse(/bookings$/);
  await demo.submit();
  expect(await (await answer).json()).toMatchObject({ user_name: 'newcomer', arrival_date: '2030-03-04' });
  await expect(page.locator('output')).toBeVisible();
  await expect(demo.summary).toBeHidden();
});

test("a validator's own sentence is kept", async ({ demo }) => {
  await demo.fill({ voucherCode: 'EXPIRED' });
  await demo.submit();
  await expect(demo.input('voucherCode')).toHaveAccessibleDescription('This voucher has expired');
});
