import { expect } from '@playwright/test';
import { ORDER, SIGN_UP } from './demo-page.ts';
import { test } from './fixtures.ts';

const UNREACHABLE = 'The server could not be reached. Check your connection and try again';
const BROKEN = 'Something went wrong on the server. Try again later';

test('an unreachable server is reported, and typed values survive', async ({ demo, server }) => {
  await demo.open('sign-up');
  await demo.fill(SIGN_UP);
  await server.stop();
  await demo.submit();

  await demo.expectToast('error', UNREACHABLE);
  await expect(demo.summaryLines).toHaveText([UNREACHABLE]);
  await expect(demo.summary).toBeFocused();
  await demo.expectValues(SIGN_UP);
});

test('a 500 is reported, typed values survive, and a success replaces its toast', async ({ demo, page }) => {
  const values = { ...ORDER, 'items.0.price': '1,234.50', note: 'Ring twice\nat the back' };
  await demo.open('order');
  await demo.fill(values);
  await page.route('/api/orders', (route) => route.fulfill({ status: 500, body: 'Internal Server Error' }), {
    times: 1,
  });
  await demo.submit();

  await demo.expectToast('error', BROKEN);
  await expect(demo.summaryLines).toHaveText([BROKEN]);
  await demo.expectValues(values);
  const failure = await demo.toasts.elementHandle();

  await demo.submit();
  await demo.expectToast('success', 'Sent');
  expect(await failure?.textContent()).toBe('Sent');
  await expect(demo.summary).toBeHidden();
});

test('a page that cannot be loaded says so', async ({ demo, page, server, complaints }) => {
  await demo.open('sign-up');
  await server.stop();
  await page.getByRole('link', { name: 'Order' }).click();
  await expect(page.getByRole('alert')).toHaveText('This page did not load. Reload it.');
  expect(complaints.splice(0).filter((text) => !text.includes('ERR_CONNECTION_REFUSED'))).toEqual([]);
});
