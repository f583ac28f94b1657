// Does what each guide tells its reader to do, and expects what the guide says will happen.
import { readFileSync } from 'node:fs';
import { test as base } from '@playwright/test';
import { answerWithProblems, expect, fillForm } from 'formglot/playwright';

const test = base.extend({
  /** The requests that were accepted, as `[method, path, body]`. A warning or an uncaught error fails the test. */
  sent: [
    async ({ page }, use) => {
      const [sent, complaints] = [[], []];
      page.on('pageerror', (error) => complaints.push(`${error}`));
      page.on('console', (message) => {
        // The browser logs each refused request.
        if (/error|warning/.test(message.type()) && !message.text().startsWith('Failed to load resource'))
          complaints.push(message.text());
      });
      await page.route('/api/**', (route, request) => {
        sent.push([request.method(), new URL(request.url()).pathname, request.postDataJSON()]);
        return route.fulfill({ json: { id: 7 } });
      });
      await use(sent);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

const open = (page, guide, component = 'App') => page.goto(`/guides/${guide}/src/${component}.html`);
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const example = (path) => import(`../.examples/guides/${path}`);

test('README: an amount with a comma is sent in wire format', async ({ page, sent }) => {
  await page.goto('/README/src/App.html');
  await fillForm(page, { email: 'ada@example.com', amount: '1,5' });
  await press(page, 'Send');
  await expect.poll(() => sent).toEqual([['POST', '/api/gifts', { email: 'ada@example.com', amount: '1.5' }]]);
});

test('first form: empty, with no server, and in German', async ({ page, sent }) => {
  await open(page, 'first-form');
  await press(page, 'Sign up');
  await expect(page).toHaveFieldError('username', 'missing');
  await expect(page.locator('[data-error-summary]')).toBeFocused();

  await page.route('/api/users', (route) => route.fulfill({ status: 404 }), { times: 1 });
  await fillForm(page, { username: 'ada', email: 'ada@example.com' });
  await press(page, 'Sign up');
  await expect(page).toHaveFormError('This could not be found');
  await expect(page.getByLabel('Username')).toHaveValue('ada');

  await page.locator('html').evaluate((html) => html.setAttribute('lang', 'de'));
  await expect(page).toHaveFormError('gefunden');
  await fillForm(page, { budget: '1.234,50' });
  await press(page, 'Sign up');
  await expect.poll(() => sent[0]?.[2]).toEqual({ username: 'ada', email: 'ada@example.com', budget: '1234.50' });
});

test('first form: choices, rows and a rule', async ({ page, sent }) => {
  await open(page, 'first-form', 'Trip');
  await press(page, 'Remove');
  await fillForm(page, { seat: 'Aisle', start: '3/4/2030', end: '3/1/2030' });
  await press(page, 'Book');
  await expect(page).toHaveFieldError('end', 'end_before_start');
  await expect(page).toHaveFieldError('guests');

  await press(page, 'Add a guest');
  await fillForm(page, { end: '3/9/2030', guests: [{ name: 'Ada' }] });
  await press(page, 'Book');
  const trip = { seat: 'Aisle', start: '2030-03-04', end: '2030-03-09', guests: [{ name: 'Ada' }] };
  await expect.poll(() => sent).toEqual([['POST', '/api/trips', trip]]);
});

test("sending: the guide's server refuses a name, and accepts another", async ({ page }) => {
  const { api } = await example('sending/server/api.ts');
  await page.route('/api/users', async (route, request) => {
    const init = { method: request.method(), headers: request.headers(), body: request.postData() };
    const answer = await api.request(request.url(), init);
    await route.fulfill({
      status: answer.status,
      headers: Object.fromEntries(answer.headers),
      body: await answer.text(),
    });
  });
  await open(page, 'sending');
  await fillForm(page, { username: 'admin', email: 'ada@example.com' });
  await press(page, 'Sign up');
  await expect(page).toHaveFieldError('username', 'This is already taken. Choose another');

  await fillForm(page, { username: 'ada' });
  await expect(page).toHaveNoErrors();
  await press(page, 'Sign up');
  await expect(page.getByRole('status')).toHaveText('Welcome! You are member 7.');
});

test("sending: Laravel's answer lands at its field", async ({ page }) => {
  const [, body] = /```json\n(.*?)```/s.exec(readFileSync(new URL('../guides/sending.md', import.meta.url), 'utf8'));
  await page.route('/api/users', (route) => route.fulfill({ status: 422, json: JSON.parse(body) }));
  await open(page, 'sending');
  await fillForm(page, { username: 'ada', email: 'ada@example.com' });
  await press(page, 'Sign up');
  await expect(page).toHaveFieldError('email', 'This is already taken');
});

test('edit forms: only the cleared nickname is sent', async ({ page, sent }) => {
  const json = { id: 7, name: 'Ada', nickname: 'Countess', rate: 80.5 };
  await page.route('/api/users/7', (route, request) =>
    request.method() === 'GET' ? route.fulfill({ json }) : route.fallback(),
  );
  await open(page, 'edit-forms');
  await expect(page.getByLabel('Nickname')).toHaveValue('Countess');
  await fillForm(page, { nickname: null, rate: '80.50' });
  await press(page, 'Save');
  await expect.poll(() => sent).toEqual([['PATCH', '/api/users/7', { nickname: null }]]);
});

test("long forms: a reload keeps the step, and a server's error opens its own", async ({ page }) => {
  await answerWithProblems(page, '/api/claims', [{ field: 'email', code: 'taken' }]);
  await open(page, 'long-forms');
  await fillForm(page, { email: 'ada@example.com', address: { city: 'Berlin' } });
  await page.reload();
  await expect(page.getByLabel('City')).toHaveValue('Berlin');
  await expect(page.getByRole('button', { name: 'Start again' })).toBeVisible();

  await fillForm(page, { amount: 5 });
  await press(page, 'Send');
  await expect(page.getByRole('heading', { name: 'Step 1 of 3' })).toBeVisible();
  await expect(page).toHaveFieldError('email', 'taken');
});

test('long forms: a VAT number is not sent for a person', async ({ page, sent }) => {
  await open(page, 'long-forms', 'Account');
  await fillForm(page, { kind: 'Company' });
  await press(page, 'Continue');
  await fillForm(page, { vat: 'DE1' });
  await press(page, 'Back');
  await fillForm(page, { kind: 'Person', email: 'ada@example.com' });
  await press(page, 'Continue');
  await expect.poll(() => sent).toEqual([['POST', '/api/accounts', { kind: 'Person', email: 'ada@example.com' }]]);
});

test('languages: messages and the price follow a switch', async ({ page, sent }) => {
  await open(page, 'languages');
  await fillForm(page, { price: '12.50' });
  await press(page, 'Send');
  await expect(page).toHaveFieldError('email', 'Fill in this field');

  await press(page, 'English / Deutsch');
  await expect(page).toHaveFieldError('email', 'Pflichtfeld');
  await expect(page.getByLabel('Preis')).toHaveValue('12,50');
  await fillForm(page, { email: 'ada@example.com' });
  await press(page, 'Senden');
  await expect.poll(() => sent).toEqual([['POST', '/api/offers', { email: 'ada@example.com', price: '12.50' }]]);
});

test("generated forms: the document's limits hold, and its request is made", async ({ page, sent }) => {
  await open(page, 'generated-forms');
  await fillForm(page, { email: 'ada@example.com', day: '3/4/2030', seats: 9, meal: 'Fish' });
  await press(page, 'Book');
  await expect(page).toHaveFieldError('seats', 'less_than_equal');

  await fillForm(page, { seats: 2 });
  await press(page, 'Book');
  const booking = { email: 'ada@example.com', day: '2030-03-04', seats: 2, meal: 'Fish' };
  await expect.poll(() => sent).toEqual([['POST', '/api/bookings', booking]]);
});

test('generated forms: one field is replaced', async ({ page, sent }) => {
  await open(page, 'generated-forms', 'Party');
  await expect(page.getByLabel('Your name')).toHaveAccessibleDescription('As on the invitation');
  await fillForm(page, { host: 'Ada', guests: [{ name: 'Bo' }] });
  await page.getByRole('radio', { name: 'Vegan' }).check();
  await press(page, 'Send');
  await expect.poll(() => sent[0]?.[2]).toEqual({ host: 'Ada', guests: [{ name: 'Bo', meal: 'Vegan' }] });
});
