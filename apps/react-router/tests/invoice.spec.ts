import { expect } from 'formglot/playwright';
import { invoicePage, test } from './invoice-page';

const TEXTS = {
  en: {
    first: '1,000.5',
    amount: '1,234.50',
    date: '03/04/2026',
    missing: 'Fill in this field',
    unchosen: 'Choose an option',
    taken: 'This is already taken',
  },
  de: {
    first: '1.000,5',
    amount: '1.234,50',
    date: '04.03.2026',
    missing: 'Bitte dieses Feld ausfüllen',
    unchosen: 'Bitte eine Option auswählen',
    taken: 'Bereits vergeben',
  },
};

const ARRIVED = { customer: 'c2', due: '2026-03-04', amount: '1234.50' };

for (const language of ['en', 'de'] as const) {
  const texts = TEXTS[language];

  for (const mode of ['on', 'off', 'delayed'] as const) {
    test.describe(`${language}, JavaScript ${mode}`, () => {
      test.use({ javaScriptEnabled: mode !== 'off' });

      test('a refused invoice says why, and leads to each control', async ({ page }) => {
        const form = invoicePage(page, language, mode);
        const { t } = form;
        await form.open();
        await form.expectAccessible();
        await form.type(form.amount, '0');
        await form.send();

        const problems = [
          ['reference', form.reference, t.reference, texts.missing],
          ['customer', form.customer, t.customer, texts.unchosen],
          ['due', form.due, t.due, 'missing'],
          ['amount', form.amount, t.amount, 'greater_than'],
        ] as const;
        const links = form.summary.getByRole('link');
        async function expectRefused() {
          await expect(form.summary).toBeFocused();
          await expect(links).toContainText(problems.map(([, , label]) => label));
          for (const [name, , , message] of problems) await expect(page).toHaveFieldError(name, message);
          await expect(form.reference).toHaveAccessibleDescription(texts.missing);
          await expect(form.customer).toHaveAccessibleDescription(texts.unchosen);
          await expect(form.amount).toHaveValue('0');
          await form.expectAccessible();
        }
        await expectRefused();
        if (mode === 'delayed') {
          await form.hydrate();
          await expectRefused();
        }
        for (const [index, [, control]] of problems.entries()) {
          await links.nth(index).click();
          await expect(control).toBeFocused();
        }
      });

      test('an invoice is refused by the server, and then arrives', async ({ page }) => {
        const form = invoicePage(page, language, mode);
        await form.open();
        await form.fillIn('A-1', texts.date, texts.amount);
        if (mode === 'delayed') {
          await form.hydrate();
          await expect(form.amount).toBeFocused();
        }
        await form.send();

        await expect(page).toHaveFieldError('reference', texts.taken);
        await expect(form.summary).toBeFocused();
        await expect(form.reference).toHaveValue('A-1');
        await form.expectCustomer('Bluewater Freight');
        await expect(form.dueText).toHaveValue(texts.date);
        await expect(form.amount).toHaveValue(texts.amount);

        const reference = crypto.randomUUID();
        await form.reference.fill(reference);
        await form.send();
        await form.expectArrived({ ...ARRIVED, reference });
      });
    });
  }

  test(`${language}: early text that no picker or mask could show is kept`, async ({ page }) => {
    const form = invoicePage(page, language, 'delayed');
    await form.open();
    await form.type(form.due, '31.31.2026');
    await form.type(form.amount, 'a lot');
    await form.hydrate();
    await form.send();
    await expect(page).toHaveFieldError('due');
    await expect(page).toHaveFieldError('amount');
    await expect(form.due).toHaveValue('31.31.2026');
    await expect(form.amount).toHaveValue('a lot');
  });

  test(`${language}: a reset brings back the first values, also over half a date`, async ({ page }) => {
    const form = invoicePage(page, language, 'on');
    await form.open();
    await expect(form.amount).toHaveValue(texts.first);
    await form.chooseCustomer('Cobalt Studio');
    await form.type(form.due, '04');
    await form.type(form.amount, texts.amount);
    await form.send();
    await expect(page).toHaveFieldError('due', /./);
    await expect(page).not.toHaveFieldError('due', 'missing');

    await page.getByRole('button', { name: form.t.reset }).click();
    await expect(form.amount).toHaveValue(texts.first);
    await form.expectCustomer('');
    await expect(form.dueText).toHaveValue('');
    await expect(page).toHaveNoErrors();
  });
}

test('the mask and the picker follow a change of language, and keep their meaning', async ({ page }) => {
  const [english, german] = [invoicePage(page, 'en', 'on'), invoicePage(page, 'de', 'on')];
  const reference = crypto.randomUUID();
  await english.open();
  await english.fillIn(reference, TEXTS.en.date, TEXTS.en.amount);

  await page.getByRole('link', { name: 'Deutsch' }).click();
  await german.hydrate();
  await expect(german.amount).toHaveValue(TEXTS.de.amount);
  await expect(german.dueText).toHaveValue(TEXTS.de.date);
  await german.send();
  await german.expectArrived({ ...ARRIVED, reference });
});

test('the mask takes a point or a comma as it was meant, typed or pasted', async ({ page }) => {
  const form = invoicePage(page, 'de', 'on');
  await form.open();
  for (const [given, shown] of [
    ['12.50', '12,50'],
    ['1.234.567,8', '1.234.567,8'],
    ['1,234', '1,234'],
  ]) {
    await form.type(form.amount, given);
    await expect(form.amount).toHaveValue(shown);
    await form.amount.fill('7');
    await form.amount.fill(given);
    await expect(form.amount).toHaveValue(shown);
  }
});

test('a request that fails or is cut off is no success, and a refusal outlasts a link', async ({
  page,
  complaints,
}) => {
  const [form, german] = [invoicePage(page, 'en', 'on'), invoicePage(page, 'de', 'on')];
  await form.open();
  await form.fillIn('A-1', TEXTS.en.date, TEXTS.en.amount);
  await page.route('**/en.data', (route) => route.abort(), { times: 1 });
  await form.send();
  await expect(page).toHaveFormError('network_error');
  // The browser itself logs the request that failed.
  await expect.poll(() => complaints).toEqual([expect.stringContaining('ERR_FAILED')]);
  complaints.length = 0;

  await page.route('**/en.data', () => {}, { times: 1 });
  await Promise.all([page.waitForRequest('**/en.data'), form.send()]);
  await page.getByRole('link', { name: 'Deutsch' }).click();
  await expect(page).toHaveFormError('unconfirmed');

  await german.hydrate();
  await german.send();
  await expect(page).toHaveFieldError('reference', TEXTS.de.taken);
  await page.getByRole('link', { name: 'English' }).click();
  await expect(page).toHaveFieldError('reference', TEXTS.en.taken);
});

test('the router asks before unsaved edits are left', async ({ page }) => {
  const form = invoicePage(page, 'en', 'on');
  const [help, dialog] = [page.getByRole('link', { name: 'Help' }), page.getByRole('dialog')];
  await form.open();
  await form.reference.fill('B-2');
  await help.click();
  await dialog.getByRole('button', { name: 'Stay' }).click();
  await expect(form.reference).toHaveValue('B-2');
  await help.click();
  await dialog.getByRole('button', { name: 'Leave' }).click();
  await expect(page).toHaveURL('/en/help');

  await page.goBack();
  await help.click();
  await expect(page).toHaveURL('/en/help');
});
