import { randomUUID } from 'node:crypto';
import { test } from '@playwright/test';
import en from 'formglot/locales/en';
import { expect, fillForm } from 'formglot/playwright';
import { CRASHING_EMAIL, TAKEN_EMAIL } from './server/users.js';

const SHORT_NAME = { field: 'name', refused: 'Al' };
/** valibot alone counts eight characters here, and would let it pass. */
const ONE_EMOJI = { field: 'name', refused: '👨‍👩‍👧' };
const TAKEN = { field: 'email', refused: TAKEN_EMAIL };
const GRAPHQL = { ...SHORT_NAME, isGraphql: true };

/** For each line of page/use-submits.js: a field, and a value that its server refuses there. */
const CLIENTS = {
  'axios 0.27': SHORT_NAME,
  ofetch: SHORT_NAME,
  'openapi-fetch': SHORT_NAME,
  'RTK Query': SHORT_NAME,
  'RTK Query, unwrap': SHORT_NAME,
  'tRPC, httpLink': SHORT_NAME,
  'tRPC, httpBatchLink': SHORT_NAME,
  'tRPC, toStandardSchema': ONE_EMOJI,
  'Hono, toStandardSchema': ONE_EMOJI,
  Apollo: GRAPHQL,
  'Apollo, errorPolicy all': GRAPHQL,
  'Apollo, userErrors': GRAPHQL,
  urql: GRAPHQL,
  'Supabase, insert': TAKEN,
  'Supabase, throwOnError': TAKEN,
  'Supabase, signUp': TAKEN,
  'Better Auth': TAKEN,
  'next-safe-action': SHORT_NAME,
};

const summaryLines = (page) => page.locator('[data-error-summary]').getByRole('listitem');

/** Submits a valid user with these changes, and gives the callbacks that ran and the exceptions that nobody caught. */
async function submit(page, client, { values, fault }) {
  const uncaught = [];
  page.on('pageerror', (error) => uncaught.push(`uncaught: ${error}`));
  if (fault) await page.setExtraHTTPHeaders({ 'x-fault': fault });
  await page.goto(`/?${new URLSearchParams({ client })}`);
  await fillForm(page, { name: 'Mira', email: `${randomUUID()}@example.com`, password: 'correct horse', ...values });
  await page.getByRole('button', { name: 'Sign up' }).click();
  const hasOutcome = () => window.calls.length > 0 || !!document.querySelector('[data-error-code]');
  await expect.poll(() => page.evaluate(hasOutcome), 'a callback runs or an error shows').toBe(true);
  await expect(page.locator('form')).not.toHaveAttribute('data-submitting');
  return [...(await page.evaluate(() => window.calls)), ...uncaught];
}

for (const [client, { field, refused, isGraphql }] of Object.entries(CLIENTS)) {
  const crash = { values: { email: CRASHING_EMAIL } };
  const formFailures = [
    ['a 500', isGraphql ? { fault: 'context' } : crash, en.server_error],
    ...(isGraphql ? [['a resolver that throws', crash, en.server_error]] : []),
    ['a dropped connection', { fault: 'drop' }, en.network_error],
  ];

  test.describe(client, () => {
    test('a success calls onSuccess', async ({ page }) => {
      expect(await submit(page, client, {})).toEqual(['onSuccess']);
      await expect(page).toHaveNoErrors();
    });

    test('a field error shows at its field', async ({ page }) => {
      expect(await submit(page, client, { values: { [field]: refused } })).toEqual([]);
      await expect(page).toHaveFieldError(field);
      await expect(summaryLines(page)).toHaveCount(1);
    });

    for (const [name, cause, message] of formFailures) {
      test(`${name} is one sentence for the form`, async ({ page }) => {
        expect(await submit(page, client, cause)).toEqual([]);
        await expect(summaryLines(page)).toHaveText([message]);
      });
    }
  });
}
