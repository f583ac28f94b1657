import { expect } from 'formglot/playwright';
import { SIGN_UP } from './demo-page.ts';
import { test } from './fixtures.ts';

test.beforeEach(({ demo }) => demo.open('sign-up'));

test('an empty submit shows each error at its field, in the summary and in one toast', async ({ page, demo }) => {
  await demo.submit();

  await expect(demo.summary).toBeFocused();
  await expect(demo.summaryLines).toHaveText([
    'Fill in Username',
    'Fill in Email',
    'Fill in Password',
    'Fill in Password confirmation',
    'Choose an option for Plan',
    'Terms: Select this checkbox to continue',
  ]);
  for (const name of Object.keys(SIGN_UP)) {
    await expect(page).toHaveFieldError(name);
    await expect(demo.input(name).first()).toHaveAttribute('aria-invalid', 'true');
  }
  await expect(demo.input('username')).toHaveAccessibleDescription(/^Try “admin”.* Fill in this field$/);
  await demo.expectToast('error', '6 fields need attention');
  expect(demo.apiRequests).toEqual([]);
});

test('each link in the summary focuses its input', async ({ demo, page }) => {
  await demo.submit();
  for (const [index, name] of Object.keys(SIGN_UP).entries()) {
    await demo.summary.getByRole('link').nth(index).click();
    await expect(demo.input(name).first()).toBeFocused();
    await expect(demo.input(name).first()).toBeInViewport();
  }
  await expect(page).toHaveURL('/#/sign-up');
});

test('each error goes as it is fixed, and the form is then accepted', async ({ page, demo }) => {
  await demo.submit();
  let left = Object.keys(SIGN_UP).length;
  for (const [name, value] of Object.entries(SIGN_UP)) {
    await expect(page).toHaveFieldError(name);
    await demo.fill({ [name]: value });
    await expect(page).not.toHaveFieldError(name);
    await expect(demo.input(name).first()).toHaveAttribute('aria-invalid', 'false');
    await expect(demo.summaryLines).toHaveCount(--left);
  }
  await expect(demo.toasts).toHaveCount(0);

  await demo.submit();
  await demo.expectToast('success', 'Sent');
  expect(demo.apiRequests.map((request) => request.postDataJSON())).toEqual([SIGN_UP]);
  expect(await demo.received()).toEqual({ ...SIGN_UP, password: '••••••••', repeat: '••••••••' });
});

test('a message follows the typing, and the focus stays', async ({ page, demo }) => {
  await demo.submit();
  await expect(demo.summary).toBeFocused();
  await demo.input('username').pressSequentially('ab');
  await expect(page).toHaveFieldError('username', 'Enter at least 3 characters');
  await expect(demo.summaryLines.first()).toHaveText('Username must be at least 3 characters');
  await expect(demo.input('username')).toBeFocused();
});

test('the confirmation is checked while other fields are wrong, and follows the password', async ({ page, demo }) => {
  await demo.fill({ password: 'correct horse', repeat: 'correct house' });
  await demo.submit();
  await expect(page).toHaveFieldError('repeat', 'Enter the same value in both fields');
  await demo.fill({ password: 'correct house' });
  await expect(page).not.toHaveFieldError('repeat');
});

test("a taken username is the server's 422, shown at its field", async ({ demo, page }) => {
  const values = { ...SIGN_UP, username: 'Admin' };
  await demo.fill(values);
  const answer = page.waitForResponse('/api/users');
  await demo.submit();

  expect((await answer).status()).toBe(422);
  await expect(page).toHaveFieldError('username', 'taken');
  await expect(demo.errors).toHaveText(['This is already taken. Choose another']);
  await expect(demo.summaryLines).toHaveText(['Username is already taken']);
  await expect(demo.summary).toBeFocused();
  await demo.expectToast('error', 'Username is already taken');
  await demo.expectValues(values);

  await demo.fill({ email: 'other@example.com' });
  await expect(page).toHaveFieldError('username');
  await demo.fill({ username: 'newcomer' });
  await expect(page).not.toHaveFieldError('username');
  await demo.submit();
  await demo.expectToast('success', 'Sent');
});

test('repeated submits replace the toast and never stack', async ({ demo }) => {
  await demo.submit();
  await demo.expectToast('error', '6 fields need attention');
  const first = await demo.toasts.elementHandle();
  await demo.submit();
  await demo.fill({ username: 'newcomer' });
  await demo.submit();
  await demo.expectToast('error', '5 fields need attention');
  expect(await first?.textContent()).toBe('5 fields need attention');
});
