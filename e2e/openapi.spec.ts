import type { Page } from '@playwright/test';
import { expect, fillForm } from 'formglot/playwright';
import { test } from './fixtures.ts';

const source = (page: Page) => page.getByLabel('Document (JSON)');
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

function documentWith(properties: object, type = 'application/json'): string {
  const requestBody = { content: { [type]: { schema: { type: 'object', properties } } } };
  return JSON.stringify({ openapi: '3.1.0', paths: { '/notes': { post: { requestBody } } } }, null, 2);
}

test("the example's form shows its errors, and then the JSON that it would send", async ({ demo, page }) => {
  await demo.open('openapi', 'de');
  await demo.submit();
  await expect(page).toHaveFieldError('payment.method', 'Bitte eine Option auswählen');

  const hire = {
    email: 'mira@example.com',
    day: '4.3.2030',
    bikes: [{ hours: '1,5' }, { model: 'cargo', hours: 2 }],
    extras: ['lock'],
    payment: { method: 'voucher', code: 'SPRING' },
  };
  await fillForm(page, hire, { addRow: () => press(page, 'Bikes: Hinzufügen') });
  await demo.submit();
  const bikes = [{ model: 'city', hours: 1.5 }, hire.bikes[1]];
  expect(await demo.received('POST /hires')).toEqual({ ...hire, day: '2030-03-04', bikes });
  expect(demo.apiRequests).toEqual([]);

  await press(page, 'Bikes (Eintrag 1): Entfernen');
  await expect(page.getByRole('region', { name: 'POST /hires' })).toBeHidden();
});

test('another operation has its own form, and its parameters go in the address', async ({ demo, page }) => {
  await demo.open('openapi');
  await page.getByLabel('Operation').selectOption('GET /hires · Find hires');
  await fillForm(page, { from: '2030-03-04', returned: false });
  await demo.submit();
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(
    'GET /hires?from=2030-03-04&returned=false&page_size=20',
  );

  await page.getByLabel('Operation').selectOption({ index: 2 });
  await page.getByLabel('Type').selectOption('unlimited');
  await press(page, 'Prices: Add');
  await page.keyboard.type('e.bike');
  await fillForm(page, { code: 'a/b', position: [52.5, 13.4], prices: { 'e.bike': 4 } });
  await demo.submit();
  expect(await demo.received('PUT /stations/a%2Fb')).toEqual({
    position: [52.5, 13.4],
    docks: 'unlimited',
    prices: { 'e.bike': 4 },
  });
});

test("an uploaded document's text stays text, and the demo's own labels stay out of it", async ({ demo, page }) => {
  await demo.open('openapi');
  await page.getByLabel('Operation').selectOption({ index: 2 });
  const body = { type: 'string', title: '<img src=x> $t(order)', description: '<b>{{label}}</b>' };
  const buffer = Buffer.from(documentWith({ body, scan: { type: 'string', format: 'binary' } }, 'multipart/form-data'));
  await page.getByLabel('File').setInputFiles({ name: 'openapi.json', mimeType: 'application/json', buffer });
  await expect(demo.input('body')).toHaveAccessibleName(body.title);
  await expect(demo.input('body')).toHaveAccessibleDescription(body.description);
  await expect(page.getByLabel('Operation')).toHaveValue('0');

  await fillForm(page, { body: '<i>', scan: { name: 'scan.png', mimeType: 'image/png', buffer } });
  await demo.submit();
  expect(await demo.received('POST /notes')).toEqual({ body: '<i>', scan: 'scan.png' });
});

test('a broken document gets a message that names the place, and a mended one its form', async ({ demo, page }) => {
  await demo.open('openapi');
  const broken = [
    ['{\n  "openapi": oops\n}', 'Correct the JSON at line 2, column 14'],
    ['{\n  "openapi": "3.1.0",\n}', 'Correct the JSON at line 3, column 1'],
    ['', 'Correct the JSON at line 1, column 1'],
    ['{"openapi": "3.1.0", "paths": {}}', /#\/paths/],
    [documentWith({ a: { minLength: 'two' } }), /application~1json\/schema\/properties\/a\/minLength/],
    [documentWith({ a: { $ref: '#/nowhere' } }), /^No form can be made.*properties\/a\/\$ref/],
  ] as const;
  for (const [text, message] of broken) {
    await source(page).fill(text);
    await expect(source(page)).toHaveAccessibleDescription(message);
    await expect(page.locator('form')).toHaveCount(0);
  }
  await source(page).fill(documentWith({ a: { type: 'string' } }));
  await expect(demo.input('a')).toBeVisible();
  await expect(page.locator('#fault')).toBeEmpty();
});

test('what the form cannot check is listed with its pointer', async ({ demo, page }) => {
  await demo.open('openapi');
  await source(page).fill(documentWith({ a: { type: 'string', pattern: '(' }, b: { $ref: 'other.json' } }));
  await expect(page.locator('.notes li')).toHaveText([/properties\/a\/pattern/, /properties\/b\/\$ref/]);
  await expect(demo.input('a')).toBeVisible();
});

test("the stylesheet leaves alone what is outside Formglot's forms", async ({ demo, page }) => {
  await demo.open('openapi');
  const html = '<div data-field="x" data-group data-error-summary><p data-part="error">Text</p></div>';
  const displayIn = (selector: string) =>
    page.locator(selector).evaluate((parent, markup) => {
      parent.insertAdjacentHTML('afterbegin', markup);
      return getComputedStyle(parent.children[0] ?? parent).display;
    }, html);
  expect([await displayIn('form'), await displayIn('hgroup')]).toEqual(['grid', 'block']);
});

test('YAML and Swagger 2.0 are read, and broken YAML gets its place', async ({ demo, page }) => {
  await demo.open('openapi');
  await source(page).fill(`swagger: 2.0
paths:
  /memos:
    post:
      parameters:
        - { name: memo, in: body, schema: { type: object, properties: { day: { type: string, default: 2030-03-04 } } } }`);
  await demo.submit();
  expect(await demo.received('POST /memos')).toEqual({ day: '2030-03-04' });
  await source(page).fill('openapi: 3.0.3\nopenapi: 3.1.0');
  await expect(source(page)).toHaveAccessibleDescription('Correct the YAML at line 2, column 1');
});

test('a file in UTF-16 is decoded, and one in a code page is refused', async ({ demo, page }) => {
  await demo.open('openapi');
  const text = documentWith({ size: { enum: ['groß', 'klein'] } });
  const file = page.getByLabel('File');
  const upload = (buffer: Buffer) => file.setInputFiles({ name: 'api.json', mimeType: 'application/json', buffer });
  await upload(Buffer.from(text, 'latin1'));
  await expect(file).toHaveAccessibleDescription(/as UTF-8/);
  await expect(demo.input('size')).toHaveCount(0);
  await upload(Buffer.from(`\ufeff${text}`, 'utf16le'));
  await expect(demo.input('size')).toContainText('groß');
  await expect(page.locator('#file-fault')).toBeEmpty();
});

test.describe('in Berlin', () => {
  test.use({ timezoneId: 'Europe/Berlin' });

  test('a date and time goes out with seconds and the offset of its own day', async ({ demo, page }) => {
    await demo.open('openapi', 'de');
    const moment = { type: 'string', format: 'date-time' };
    const notes = Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`note${index}`, { type: 'string' }]));
    await page.locator('#document').fill(documentWith({ ...notes, winter: moment, summer: moment, told: moment }));
    await expect(demo.input('winter')).toBeHidden();
    await fillForm(page, { winter: '4.1.2030 9:05', summer: '4.7.2030 9:05', told: '2030-07-04T09:05Z' });
    await demo.submit();
    expect(await demo.received('POST /notes')).toEqual({
      winter: '2030-01-04T09:05:00+01:00',
      summer: '2030-07-04T09:05:00+02:00',
      told: '2030-07-04T09:05:00Z',
    });
  });
});
