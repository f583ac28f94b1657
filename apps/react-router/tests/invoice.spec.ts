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
    missing: 'Dieses Feld ausfüllen',
    unchosen: 'Eine Option auswählen',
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
        await form.reference.fill('A-1');
        await form.chooseCustomer('Bluewater Freight');
        await form.type(form.due, texts.date);
        await form.type(form.amount, texts.amount);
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
  await english.reference.fill(reference);
  await english.chooseCustomer('Bluewater Freight');
  await english.type(english.due, TEXTS.en.date);
  await english.type(english.amount, TEXTS.en.amount);

  await page.getByRole('link', { name: 'Deutsch' }).click();
  await german.hydrate();
  await expect(german.amount).toHaveValue(TEXTS.de.amount);
  await expect(german.dueText).toHaveValue(TEXTS.de.date);
  await german.send();
  await german.expectArrived({ ...ARRIVED, reference });
});
