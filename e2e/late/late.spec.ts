// A form is painted before the code that checks and sends it has come. Here that code is held back, or lost.
import type { RequestListener } from 'node:http';
import { json } from 'node:stream/consumers';
import type { Page } from '@playwright/test';
import de from 'formglot/locales/de';
import { expect } from 'formglot/playwright';
import { buildPage } from '../build-page.ts';
import { test as base } from '../fixtures.ts';
import { serve } from '../serve.ts';

const LATE = '**/ready-store-*';

const test = base.extend<{ posts: unknown[] }, { site: RequestListener }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
  site: [async ({}, use) => use(await buildPage(new URL('page.tsx', import.meta.url))), { scope: 'worker' }],
  // biome-ignore lint/correctness/noEmptyPattern: as above
  posts: ({}, use) => use([]),
  server: async ({ site, posts }, use) => {
    const server = await serve(async (request, response) => {
      if (request.method !== 'POST') return site(request, response);
      posts.push(await json(request));
      response.writeHead(204).end();
    });
    await use(server);
    await server.stop();
  },
});

/** Opens the page without its late code, and gives what lets that through. */
async function openEarly(page: Page): Promise<() => void> {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(LATE, (route) => held.then(() => route.continue()));
  const asked = page.waitForRequest(LATE);
  await page.goto('/', { waitUntil: 'commit' });
  await asked;
  return release;
}

const send = (page: Page) => page.getByRole('button', { name: 'Senden' });

test('what is typed and submitted early is read by locale, and sent once', async ({ page, posts, complaints: _ }) => {
  const release = await openEarly(page);
  await expect(page.getByLabel('Preis')).toHaveValue('1,5');
  await page.getByLabel('Preis').fill('1.234');
  await send(page).dblclick();
  await expect(page.locator('form')).toHaveAttribute('data-submitting');
  expect(posts).toEqual([]);
  release();
  await expect(page.getByText('Gesendet')).toBeVisible();
  expect(posts).toEqual([{ name: 'Lamp', price: '1234' }]);
});

test('a field that was left early gets its message', async ({ page, complaints: _ }) => {
  const release = await openEarly(page);
  await page.getByLabel('Name').clear();
  await page.keyboard.press('Tab');
  release();
  await expect(page.locator('[data-error-for=name]')).toHaveText(`${de.missing}`);
});

test('a draft that comes in after an early submit is shown, and not sent unseen', async ({ page, posts }) => {
  await page.goto('/');
  await page.getByLabel('Name').fill('Desk');
  const release = await openEarly(page);
  await expect(page.getByLabel('Name')).toHaveValue('Lamp');
  await send(page).click();
  release();
  await expect(page.getByLabel('Name')).toHaveValue('Desk');
  await expect(page.locator('[data-error-summary]')).toContainText(`${de.unexpected_error}`);
  await page.getByLabel('Preis').fill('2');
  await send(page).click();
  await expect(page.getByText('Gesendet')).toBeVisible();
  expect(posts).toEqual([{ name: 'Desk', price: '2' }]);
});

test('a record shows at once, and an edit to it does not carry over to the next', async ({ page, posts }) => {
  const release = await openEarly(page);
  await page.getByRole('button', { name: '7' }).click();
  await expect(page.getByLabel('Preis')).toHaveValue('7,25');
  await page.getByLabel('Name').fill('Meant for 7');
  await page.getByRole('button', { name: '8' }).click();
  await expect(page.getByLabel('Name')).toHaveValue('Offer 8');
  await page.getByLabel('Preis').fill('7,5');
  await send(page).click();
  release();
  await expect.poll(() => posts).toEqual([{ name: 'Offer 8', price: '7.5' }]);
});

test('half a date that is typed early, after the record, stays and is refused', async ({ page, posts }) => {
  const release = await openEarly(page);
  await page.getByRole('button', { name: '7' }).click();
  await page.getByLabel('Termin').fill('05.06.JJJJ');
  await send(page).click();
  release();
  await expect(page.locator('[data-error-for=due]')).toHaveAttribute('data-error-code', 'date_parsing');
  await expect(page.getByLabel('Termin')).toHaveValue('05.06.JJJJ');
  expect(posts).toEqual([]);
});

test('a record that comes after an early edit is merged with it once the code is there', async ({ page }) => {
  const release = await openEarly(page);
  await page.getByLabel('Name').fill('Mine');
  await page.getByRole('button', { name: '7' }).click();
  release();
  await expect(page.getByLabel('Preis')).toHaveValue('7,25');
  await expect(page.getByLabel('Name')).toHaveValue('Mine');
});

test('the late code is fetched unasked, so that a submit is worded offline', async ({ page, context }) => {
  await page.goto('/', { waitUntil: 'networkidle' });
  await context.setOffline(true);
  await send(page).click();
  await expect(page.locator('[data-error-summary]')).toContainText(`${de.offline}`);
});

test('a form whose code is lost says so, keeps its text, and sends once the code can be had', async ({
  page,
  posts,
}) => {
  await page.route(LATE, (route) => route.abort());
  await page.goto('/');
  await expect(page.getByRole('alert')).toHaveText(`${de.network_error}`);
  await page.getByLabel('Name').fill('Desk');
  const retried = page.waitForEvent('requestfailed');
  await send(page).click();
  await retried;
  expect(posts).toEqual([]);
  await page.unroute(LATE);
  await send(page).click();
  await expect(page.getByText('Gesendet')).toBeVisible();
  await expect(page.getByRole('alert')).toBeHidden();
  expect(posts).toEqual([{ name: 'Desk', price: '1.5' }]);
});
