import { expect } from '@playwright/test';
import { ORDER } from './demo-page.ts';
import { test } from './fixtures.ts';
import { violations } from './violations.ts';

for (const name of ['sign-up', 'order']) {
  for (const lng of ['en', 'ar']) {
    for (const colorScheme of ['light', 'dark'] as const) {
      test(`axe finds nothing with errors on screen: ${name}, ${lng}, ${colorScheme}`, async ({ demo, page }) => {
        await page.emulateMedia({ colorScheme });
        await demo.open(name, lng);
        await demo.submit();
        await expect(demo.summary).toBeFocused();
        // A toast stays for as long as the pointer is on it.
        await demo.toasts.hover();
        expect(await violations(page)).toEqual([]);
        await expect(demo.toasts).toBeVisible();
      });
    }

    test(`a narrow phone fits the errors: ${name}, ${lng}`, async ({ demo, page }) => {
      await page.setViewportSize({ width: 320, height: 640 });
      await demo.open(name, lng);
      await demo.submit();
      await expect(demo.summary).toBeInViewport();
      await expect(demo.toasts).toBeInViewport({ ratio: 1 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    });
  }
}

test('on a phone, a success brings what was received into view, and axe finds nothing', async ({ demo, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await demo.open('order');
  await demo.fill(ORDER);
  await demo.submit();
  await expect(page.getByRole('region', { name: 'The server received' })).toBeInViewport({ ratio: 0.9 });
  expect(await violations(page)).toEqual([]);
});

for (const [lng, colorScheme, width] of [
  ['en', 'light', 1280],
  ['ar', 'dark', 1280],
  ['de', 'light', 320],
] as const) {
  test(`the backends page fits, and axe finds nothing: ${lng}, ${colorScheme}, ${width}px`, async ({ demo, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    await demo.open('backends', lng);
    await page.getByRole('button', { name: 'Django REST' }).click();
    await expect(demo.summary).toBeFocused();
    await expect(demo.summary).toBeInViewport();
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}

for (const [lng, colorScheme, width] of [
  ['en', 'light', 1280],
  ['ar', 'dark', 1280],
  ['de', 'light', 320],
] as const) {
  test(`generated forms fit, and axe finds nothing with errors on screen: ${lng}, ${colorScheme}, ${width}px`, async ({
    demo,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    await demo.open('openapi', lng);
    for (const index of [0, 2]) {
      await page.locator('#operation').selectOption({ index });
      for (const add of (await page.locator('[data-action=add]').all()).reverse()) await add.click();
      await demo.submit();
      await expect(demo.summary).toBeFocused();
      expect(await violations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
}
