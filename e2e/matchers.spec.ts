import { answerWithProblems, expect, fillForm } from 'formglot/playwright';
import { ORDER, SIGN_UP } from './demo-page.ts';
import { test } from './fixtures.ts';

const briefly = { timeout: 200 };

for (const lng of ['en', 'de', 'ar']) {
  test(`one test by codes serves ${lng}`, async ({ page, demo }) => {
    await demo.open('order', lng);
    const problems = [{ field: 'items.1.price', code: 'less_than', params: { lt: 1 } }, { code: 'conflict' }];
    await answerWithProblems(page, '/api/orders', problems, { times: 1 });
    const items = [
      { product: 'Kettle', quantity: 1200, price: 19.9 },
      { product: 'Cup', quantity: 2, price: 1.234 },
    ];
    const addRow = () => page.locator('[data-group="items"] > button').click();
    await fillForm(
      page,
      { address: { street: 'Lane 1', city: 'Berlin', country: 'DE' }, items, start: ORDER.start, end: ORDER.end },
      { addRow },
    );
    await demo.submit();
    // Read as 1234, it would have passed.
    await expect(page).toHaveFieldError('items.1.price', 'decimal_max_places');

    await fillForm(page, { items: [{ quantity: 1 }, { price: 1.25 }] });
    await expect(page).toHaveNoErrors();
    await demo.submit();
    await expect(page).toHaveFieldError('items.1.price', 'less_than');
    await expect(page.locator('form')).toHaveFormError('conflict');
    await expect(page).not.toHaveFieldError('items.0.price');
    await expect(page).toHaveToast('ui_attention');

    await demo.submit();
    await expect(page).toHaveToast('success');
    await expect(page).toHaveNoErrors();
  });
}

test('each matcher can fail, and then lists what is on the page', async ({ page, demo }) => {
  await demo.open('sign-up');
  await expect(expect(page).toHaveToast(undefined, briefly)).rejects.toThrow('Toasts on the page: none');
  await expect(expect(page).not.toHaveNoErrors(briefly)).rejects.toThrow('Errors on the page: none');
  await fillForm(page, { ...SIGN_UP, username: 'ab' });
  await demo.submit();
  await expect(page).toHaveFieldError('username', 'at least 3');
  await expect(page).toHaveToast(/^Username must/);
  await expect(expect(page).toHaveToast('success', briefly)).rejects.toThrow('error [string_too_short] Username must');

  const listing = 'Errors on the page:\n  username [string_too_short] Enter at least 3 characters';
  for (const failing of [
    () => expect(page).toHaveFieldError('email', undefined, briefly),
    () => expect(page).toHaveFieldError('username', 'taken', briefly),
    () => expect(page).toHaveFieldError('username', /at most/, briefly),
    () => expect(page).not.toHaveFieldError('username', undefined, briefly),
    () => expect(page).toHaveFormError(undefined, briefly),
    () => expect(page).toHaveNoErrors(briefly),
  ]) {
    await expect(failing()).rejects.toThrow(listing);
  }
});

test('a timeout that ends before the page is read still gives the answer of the page', async ({ page, demo }) => {
  await demo.open('sign-up');
  await fillForm(page, { ...SIGN_UP, username: 'ab' });
  await demo.submit();
  await expect(page).toHaveFieldError('username');

  await expect(page).toHaveFieldError('username', 'at least 3', { timeout: 1 });
  await expect(expect(page).toHaveNoErrors({ timeout: 1 })).rejects.toThrow('username [string_too_short]');
});

test('a hidden message does not count, and a locator keeps to its own form', async ({ page }) => {
  await page.setContent(`
    <form id="a"><p data-error-for="x" data-error-code="missing" hidden>Hidden</p></form>
    <form id="b"><p data-error-for="x" data-error-code="one">
      <span data-error-code="one">First</span> <span data-error-code="two">Second</span>
    </p></form>`);
  await expect(page.locator('#a')).toHaveNoErrors();
  await expect(page.locator('#b')).toHaveFieldError('x', 'two');
});

test('fillForm fills every kind of control, by any kind of name', async ({ page }) => {
  await page.setContent(`<form>
    <input name='limits["a.b"]'> <input name="cleared" value="old"> <input name="tags.0"> <input name="file" type="file">
    <input type="checkbox" name="days" value="1" checked> <input type="checkbox" name="days" value="2">
    <select name="many" multiple><option>x</option><option>y</option></select>
  </form>`);
  const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') };
  await fillForm(page, { limits: { 'a.b': 5 }, cleared: null, tags: ['t'], file, days: [2], many: ['x', 'y'] });
  const entries = await page
    .locator('form')
    .evaluate((form: HTMLFormElement) =>
      Array.from(new FormData(form), ([name, value]) => `${name}=${value instanceof File ? value.name : value}`),
    );
  expect(entries).toEqual(['limits["a.b"]=5', 'cleared=', 'tags.0=t', 'file=a.txt', 'days=2', 'many=x', 'many=y']);
});
