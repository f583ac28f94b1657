import { expect } from 'formglot/playwright';
import { ORDER } from './demo-page.ts';
import { test } from './fixtures.ts';

test('an empty submit lists nested and row errors in page order, and each can be fixed', async ({ page, demo }) => {
  await demo.open('order');
  await demo.submit();
  await expect(demo.summaryLines).toHaveText([
    'Fill in Street',
    'Fill in City',
    'Choose an option for Country',
    'Fill in Product (item 1)',
    'Fill in Price (item 1)',
    'Fill in Delivery start',
    'Fill in Delivery end',
  ]);
  const { 'items.0.quantity': _, ...fixes } = ORDER;
  for (const [name, value] of Object.entries(fixes)) {
    await demo.summary.getByRole('link').first().click();
    await expect(demo.input(name)).toBeFocused();
    await expect(page).toHaveFieldError(name);
    await demo.fill({ [name]: value });
    await expect(page).not.toHaveFieldError(name);
  }
  await expect(demo.summary).toBeHidden();
  await demo.submit();
  await demo.expectToast('success', 'Sent');
});

test('German 1.234,50 arrives at the server as "1234.50"', async ({ demo }) => {
  await demo.open('order', 'de');
  await demo.fill({
    ...ORDER,
    'items.0.price': '1.234,50 €',
    start: '4.3.2030',
    end: '6. März 2030',
    note: 'Klingeln',
  });
  await demo.submit();

  await demo.expectToast('success', 'Gesendet');
  const sent = {
    address: { street: 'Hauptstraße 5', city: 'Berlin', country: 'DE' },
    items: [{ product: 'Kettle', quantity: 2, price: '1234.50' }],
    start: '2030-03-04',
    end: '2030-03-06',
    note: 'Klingeln',
  };
  expect(demo.apiRequests.map((request) => request.postDataJSON())).toEqual([sent]);
  expect(await demo.received('Beim Server angekommen')).toEqual(sent);
});

test('Arabic digits arrive in wire format', async ({ demo }) => {
  await demo.open('order', 'ar');
  await demo.fill({ ...ORDER, 'items.0.quantity': '٣', 'items.0.price': '١٬٢٣٤٫٥٠' });
  await demo.submit();
  expect(await demo.received('ما استلمه الخادم')).toMatchObject({ items: [{ quantity: 3, price: '1234.50' }] });
});

test('another currency and a phone number with no country code are refused with their reasons', async ({ demo }) => {
  await demo.open('order');
  await demo.fill({ ...ORDER, 'items.0.price': '$5', phone: '020 7946 0958' });
  await demo.submit();
  await expect(demo.summaryLines).toHaveText([
    'Price (item 1) must be in EUR',
    'Phone must start with the country code, like +44 20 7946 0958',
  ]);
  await demo.fill({ 'items.0.price': '€5', phone: '+44 (0)20 7946 0958' });
  await demo.submit();
  expect(await demo.received()).toMatchObject({ items: [{ price: '5' }], phone: '+442079460958' });
});

test('the rule across the dates follows both of them', async ({ page, demo }) => {
  await demo.open('order');
  await demo.fill({ ...ORDER, start: '3/9/2030' });
  await demo.submit();
  await expect(page).toHaveFieldError('end', 'end_before_start');
  await demo.fill({ start: '3/6/2030' });
  await expect(page).toHaveNoErrors();
});

test('values and errors stay with their rows when one is removed', async ({ demo, page }) => {
  await demo.open('order');
  await demo.fill(ORDER);
  await page.getByRole('button', { name: 'Add item' }).click();
  await demo.fill({ 'items.1.product': 'Cup', 'items.1.price': '4.5678' });
  await demo.submit();
  await expect(demo.summaryLines).toHaveText(['Price (item 2) must have at most 2 decimal places']);

  await page.getByRole('button', { name: 'Remove item 1' }).click();
  await expect(demo.summaryLines).toHaveText(['Price (item 1) must have at most 2 decimal places']);
  await expect(page).toHaveFieldError('items.0.price');
  await demo.expectValues({ 'items.0.product': 'Cup', 'items.0.quantity': '1', 'items.0.price': '4.5678' });

  await demo.fill({ 'items.0.price': '4.50' });
  await demo.submit();
  expect(await demo.received()).toMatchObject({ items: [{ product: 'Cup', quantity: 1, price: '4.50' }] });
});

test("with no rows, the error is the list's", async ({ demo, page }) => {
  await demo.open('order');
  await demo.fill(ORDER);
  await page.getByRole('button', { name: 'Remove item 1' }).click();
  await demo.submit();
  await expect(page).toHaveFieldError('items', 'Include at least 1 item');
  await demo.summary.getByRole('link').click();
  await expect(page.getByRole('button', { name: 'Add item' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page).not.toHaveFieldError('items');
});
