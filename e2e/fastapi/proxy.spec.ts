import { expect } from '@playwright/test';
import { FASTAPI, test } from './fixtures.ts';

test("under the demo's CSP, a page reaches the app by what its openapi.json says", async ({ demo, page }) => {
  await demo.open('sign-up');
  const status = await page.evaluate(async (address) => {
    const { servers, paths } = await (await fetch(address)).json();
    return (await fetch(`${servers[0].url}${Object.keys(paths)[0]}`, { method: 'POST' })).status;
  }, `${FASTAPI}/openapi.json`);
  expect(status).toBe(422);
});
