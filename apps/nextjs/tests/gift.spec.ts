// The form of docs/guides/nextjs.md.
import { test } from '@playwright/test';
import { expect } from 'formglot/playwright';

for (const javaScriptEnabled of [true, false]) {
  test.describe(`the guide's form, with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled });

    test("shows the action's problem, and then its result", async ({ page }) => {
      await page.goto('/de/gift');
      await page.getByLabel('Recipient').fill('me@example.com');
      await page.getByLabel('Amount').fill('1.234,50');
      await page.getByRole('button', { name: 'Give' }).click();
      await expect(page).toHaveFieldError('to', 'not_allowed');
      await expect(page.getByLabel('Amount')).toHaveValue('1.234,50');

      await page.getByLabel('Recipient').fill('ada@example.com');
      await page.getByRole('button', { name: 'Give' }).click();
      await expect(page.getByText('You gave 1234.50 euros.')).toBeVisible();
    });
  });
}
