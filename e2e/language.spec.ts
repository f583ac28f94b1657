import { expect } from '@playwright/test';
import { directionOf, locales } from 'formglot/messages';
import { ORDER, SIGN_UP } from './demo-page.ts';
import { test } from './fixtures.ts';

test('a switch rewrites the errors, summary and toast, with no API request', async ({ demo, page }) => {
  await demo.open('sign-up');
  const values = { ...SIGN_UP, username: '', terms: false };
  await demo.fill(values);
  await demo.submit();
  await demo.expectToast('error', '2 fields need attention');

  await demo.language.selectOption('de');
  await demo.expectToast('error', '2 Felder prüfen');
  await expect(demo.errors).toHaveText([
    'Bitte dieses Feld ausfüllen',
    'Bitte zum Fortfahren dieses Kästchen ankreuzen',
  ]);
  await expect(demo.summary.getByRole('heading')).toHaveText('Es gibt ein Problem');
  await expect(demo.summaryLines).toHaveText([/Benutzername/, /Bedingungen/]);

  await demo.language.selectOption('ar');
  await demo.expectToast('error', 'تحقق من حقلين');
  await expect(demo.errors).toHaveText(['املأ هذا الحقل', 'حدد هذا المربع للمتابعة']);
  await expect(demo.summaryLines).toHaveText([/اسم المستخدم/, /الشروط/]);
  await expect(page.locator('html')).toHaveAttribute('lang', 'ar');
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');

  await demo.expectValues(values);
  expect(demo.apiRequests).toEqual([]);
});

test("a switch rewrites the server's error without asking again", async ({ demo }) => {
  await demo.open('sign-up');
  await demo.fill({ ...SIGN_UP, username: 'admin' });
  await demo.submit();
  await demo.expectToast('error', 'Username is already taken');

  await demo.language.selectOption('de');
  await expect(demo.toasts).toHaveText([/Benutzername.* vergeben/]);
  await expect(demo.summaryLines).toHaveText([/Benutzername.* vergeben/]);
  await expect(demo.errors).toHaveText(['Bereits vergeben. Bitte einen anderen Wert wählen']);
  expect(demo.apiRequests).toHaveLength(1);
});

test('what was typed keeps its meaning after a switch', async ({ demo }) => {
  await demo.open('order', 'de');
  await demo.fill({ ...ORDER, 'items.0.price': '1.234', start: '4.3.2030' });
  await demo.language.selectOption('en');
  await expect(demo.input('start')).toHaveValue(/^0?3\/0?4\/2030$/);
  await demo.submit();
  expect(await demo.received()).toMatchObject({ items: [{ price: '1234' }], start: '2030-03-04' });
});

test('a choice is remembered, over the address that the visit began with', async ({ demo, page }) => {
  await demo.open('order', 'ar');
  await demo.language.selectOption({ label: 'Français' });
  await expect(page).toHaveTitle('Commande · Formglot');
  await page.reload();
  await expect(page).toHaveTitle('Commande · Formglot');
  await expect(demo.language).toHaveValue('fr');
  await expect(page.locator('html')).toHaveAttribute('dir', 'ltr');

  await demo.open('order', 'de');
  await expect(page).toHaveTitle('Bestellung · Formglot');
});

for (const [lng, lang, title] of [
  ['de-AT', 'de-AT', 'Bestellung'],
  ['de_CH', 'de-CH', 'Bestellung'],
  ['tlh', 'en-US', 'Order'],
  ['not a tag', 'en-US', 'Order'],
] as const) {
  test(`?lng=${lng} gives ${lang}`, async ({ demo, page }) => {
    await demo.open('order', lng);
    await expect(page.locator('html')).toHaveAttribute('lang', lang);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
  });
}

test.describe('in a British browser', () => {
  test.use({ locale: 'en-GB' });

  test('a date is read day first', async ({ demo }) => {
    await demo.open('order');
    await demo.fill({ ...ORDER, start: '4/3/2030' });
    await demo.submit();
    expect(await demo.received()).toMatchObject({ start: '2030-03-04' });
  });
});

test('every shipped language is offered, and reads the examples that its hints give', async ({ demo, page }) => {
  test.slow();
  await demo.open('order');
  await expect(demo.language.getByRole('option')).toHaveCount(locales.length);
  await demo.fill(ORDER);
  for (const tag of locales) {
    await demo.language.selectOption(tag);
    await expect(page.locator('html')).toHaveAttribute('lang', tag);
    await expect(page.locator('html')).toHaveAttribute('dir', directionOf(tag));
    const price = await page.evaluate(
      (tag) => (1234.5).toLocaleString(tag, { style: 'currency', currency: 'EUR' }),
      tag,
    );
    await expect(page.locator('[data-group="items"] > [data-part="hint"]')).toContainText(price);
    const hint = page.locator('[data-field="end"] > [data-part="hint"]');
    const { ui_example: template } = (await import(`formglot/locales/${tag}`)).default;
    const lead = template.replace('{{example}}', '');
    await expect(hint).toContainText(lead.trim());
    const date = `${await hint.textContent()}`.replace(lead, '');
    await demo.fill({ 'items.0.price': price, end: date });
    const answer = page.waitForResponse('/api/orders');
    await demo.submit();
    expect(await (await answer).json(), tag).toMatchObject({ items: [{ price: '1234.50' }], end: '2030-12-31' });
  }
});

test('only the chosen catalog is downloaded, and a chunk that fails leaves English', async ({
  page,
  demo,
  complaints,
}) => {
  const scripts: Promise<string>[] = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  await demo.open('sign-up', 'pl');
  await demo.submit();
  const catalogs = await Promise.all(
    locales.map(async (tag) => [tag, (await import(`formglot/locales/${tag}`)).default]),
  );
  const texts = Object.fromEntries(catalogs);
  await expect(demo.errors.first()).toHaveText(texts.pl.missing);
  const downloaded = (await Promise.all(scripts)).join();
  expect(locales.length).toBeGreaterThanOrEqual(65);
  expect(locales.filter((tag) => downloaded.includes(texts[tag].network_error))).toEqual(['en', 'pl']);

  await page.route('**/*.js', async (route) => {
    const response = await route.fetch();
    await ((await response.text()).includes(texts.ja.network_error) ? route.abort() : route.fulfill({ response }));
  });
  await demo.language.selectOption('ja');
  await expect(demo.errors.first()).toHaveText('Fill in this field');
  expect(new Set(complaints.splice(0))).toEqual(new Set(['Failed to load resource: net::ERR_FAILED']));
});
