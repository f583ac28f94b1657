import { expect } from 'formglot/playwright';
import { test } from './fixtures.ts';

/** By example: the name and code of each error, in page order. */
const LANDINGS = {
  FastAPI: ['username: string_too_short', 'items.1.price: greater_than'],
  'Django REST': ['address.street: string_too_long', 'items.1: sold_out'],
  Laravel: [': value_error', 'email: taken'],
  Rails: ['email: taken', 'items.0.quantity: less_than_equal'],
  'ASP.NET Core': ['address.street: value_error', 'items.0.product: value_error'],
  zod: ['email: email_parsing', 'items: too_short'],
  nginx: [': server_error'],
};

test('each example lands where its backend meant it', async ({ demo, page }) => {
  await demo.open('backends');
  const examples = page.getByRole('group', { name: 'Examples' }).getByRole('button');
  await expect(examples).toHaveText(Object.keys(LANDINGS));
  await expect(page).toHaveFieldError('username');
  const landings = () =>
    page
      .locator('[data-error-for]')
      .evaluateAll((all) => all.map(({ dataset }) => `${dataset.errorFor}: ${dataset.errorCode}`));
  for (const [name, expected] of Object.entries(LANDINGS)) {
    await examples.getByText(name).click();
    await expect.poll(landings, name).toEqual(expected);
  }
  await demo.expectValues({ status: '502' });
  await expect(demo.input('body')).toHaveValue(/^<html>/);
});

test('a pasted body lands at its field, and follows the language', async ({ demo }) => {
  await demo.open('backends', 'de');
  await demo.fill({ body: '{"detail": [{"type": "missing", "loc": ["body", "Address", "city"], "msg": "No city"}]}' });
  await demo.submit();
  await expect(demo.errors).toHaveText(['Bitte dieses Feld ausfüllen']);
  await expect(demo.input('address.city')).toHaveAttribute('aria-invalid', 'true');

  await demo.language.selectOption('en');
  await expect(demo.summaryLines).toHaveText(['Fill in City']);
  expect(demo.apiRequests).toEqual([]);
});

test('markup stays text, and an empty body leaves the status to speak', async ({ page, demo }) => {
  await demo.open('backends');
  await demo.fill({ body: '{"errors": {"email": ["Use <b>no</b> alias"]}}' });
  await demo.submit();
  await expect(page).toHaveFieldError('email', 'Use <b>no</b> alias');

  await demo.fill({ status: '403', body: '' });
  await demo.submit();
  await expect(demo.summaryLines).toHaveText(['You do not have permission to do this']);
});

test('a status that is no failure is refused', async ({ page, demo }) => {
  await demo.open('backends');
  await demo.fill({ status: '200' });
  await demo.submit();
  await expect(page).toHaveFieldError('status', 'greater_than_equal');
  await expect(demo.input('status')).toBeFocused();
});
