import { answerWithProblems, expect, fillForm } from 'formglot/playwright';
import { test, violationsIn } from './invoice-page';

test("the UI kit guide's form shows its errors, and sends wire format", async ({ page }) => {
  const sent: unknown[] = [];
  await page.route('/api/members', (route) => {
    sent.push(route.request().postDataJSON());
    return route.fulfill({ status: 201, json: { id: 7 } });
  });
  await page.goto('/de/members/new');
  await page.getByRole('button', { name: 'Add' }).click();
  for (const name of ['name', 'plan', 'start']) await expect(page).toHaveFieldError(name, 'missing');
  expect(await violationsIn(page, 'form')).toEqual([]);

  const plan = page.getByRole('combobox', { name: 'Plan' });
  await expect(plan).toHaveAccessibleDescription(/Option/);
  await page.getByRole('link', { name: /Plan/ }).click();
  await expect(plan).toBeFocused();
  await plan.click();
  await page.getByRole('option', { name: 'Pro' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
  await page.getByRole('spinbutton').first().click();
  await page.keyboard.type('04032026');
  await page.getByRole('checkbox', { name: 'Active' }).check();
  await page.getByRole('button', { name: 'Add' }).click();
  await expect.poll(() => sent).toEqual([{ name: 'Ada', plan: 'Pro', start: '2026-03-04', isActive: true }]);
});

test("the edit guide's form shows a record in MUI's controls, and patches what changed", async ({ page }) => {
  const sent: unknown[] = [];
  await page.route('/api/members/7', (route) => {
    const request = route.request();
    if (request.method() === 'PATCH') sent.push(request.postDataJSON());
    return route.fulfill({ json: { id: 7, name: 'Ada', plan: 'Pro', start: '2026-03-04', isActive: true } });
  });
  await page.goto('/de/members/7');
  await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Ada');
  await expect(page.getByRole('combobox', { name: 'Plan' })).toHaveText('Pro');
  await expect(page.locator('input[name=start]')).toHaveValue('04.03.2026');
  await expect(page.getByRole('checkbox', { name: 'Active' })).toBeChecked();

  await page.getByRole('checkbox', { name: 'Active' }).uncheck();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(() => sent).toEqual([{ isActive: false }]);
});

test("the helpers fill MUI's controls or say that they cannot, and leave the record's request alone", async ({
  page,
  complaints,
}) => {
  const sent: unknown[] = [];
  await page.route('/api/members/7', (route) => {
    const request = route.request();
    if (request.method() === 'PATCH') sent.push(request.postDataJSON());
    return route.fulfill({ json: { id: 7, name: 'Ada', plan: 'Pro', start: '2026-03-04', isActive: true } });
  });
  await answerWithProblems(page, '/api/members/7', [{ field: 'note', code: 'taken' }], { method: 'PATCH', times: 1 });
  await page.goto('/de/members/7');
  await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Ada');
  await expect(fillForm(page, { start: 'soon' })).rejects.toThrow('did not take');
  await fillForm(page, { plan: 'Basic', start: '07.08.2026', note: 'one\ntwo' });
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page).toHaveFieldError('note', 'taken');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(() => sent).toEqual([{ plan: 'Basic', start: '2026-08-07', note: 'one\ntwo' }]);
  // Chromium itself logs the refusal.
  expect(complaints.splice(0)).toEqual([expect.stringContaining('422')]);
});
