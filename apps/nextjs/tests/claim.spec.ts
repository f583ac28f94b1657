import { test as base } from '@playwright/test';
import { expect } from 'formglot/playwright';
import { claimPage } from './claim-page';

const test = base.extend<{ complaints: string[] }>({
  /** The console's errors and warnings, and uncaught errors. A test fails if it leaves any. */
  complaints: [
    async ({ page }, use) => {
      const complaints: string[] = [];
      page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
      page.on('pageerror', (error) => complaints.push(`${error}`));
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

const TEXTS = {
  en: {
    amount: '1,234.50',
    date: '3/4/2026',
    choose: 'Choose…',
    summary: 'There is a problem',
    missing: 'Fill in this field',
    unchosen: 'Choose an option',
    badDate: 'Enter a real date',
    unticked: 'Select this checkbox to continue',
    taken: 'This is already taken. Choose another',
    offline: 'You are offline',
  },
  de: {
    amount: '1.234,50',
    date: '4.3.2026',
    choose: 'Auswählen…',
    summary: 'Es gibt ein Problem',
    missing: 'Bitte dieses Feld ausfüllen',
    unchosen: 'Bitte eine Option auswählen',
    badDate: 'Bitte ein Datum eingeben',
    unticked: 'Bitte zum Fortfahren dieses Kästchen ankreuzen',
    taken: 'Bereits vergeben. Bitte einen anderen Wert wählen',
    offline: 'Keine Internetverbindung',
  },
};

const newTitle = () => `Trip ${crypto.randomUUID()}`;
const ARRIVED = { team: 'research', date: '2026-03-04', isConfirmed: true };

for (const language of ['en', 'de'] as const) {
  const texts = TEXTS[language];

  for (const mode of ['on', 'off', 'delayed'] as const) {
    test.describe(`${language}, JavaScript ${mode}`, () => {
      test.use({ javaScriptEnabled: mode !== 'off' });

      test('a refused claim says why, and leads to each field', async ({ page }) => {
        const form = claimPage(page, language, mode);
        const { t } = form;
        await form.open();
        await form.expectAccessible();
        await form.date.fill('31.31.2026');
        await form.amounts.fill(texts.amount);
        await form.click(form.button(t.send));

        const problems = [
          ['title', form.title, t.title, texts.missing],
          ['team', form.team, t.team, texts.unchosen],
          ['date', form.date, t.date, texts.badDate],
          ['items.0.purpose', form.purposes, t.purpose, texts.missing],
          ['isConfirmed', form.confirmation, t.isConfirmed, texts.unticked],
        ] as const;
        const links = form.summary.getByRole('link');
        async function expectRefused() {
          await expect(form.summary).toBeFocused();
          await expect(form.summary).toHaveAccessibleName(texts.summary);
          await expect(links).toHaveCount(problems.length);
          for (const [index, [name, control, label, message]] of problems.entries()) {
            await expect(page).toHaveFieldError(name, message);
            await expect(control).toHaveAttribute('aria-invalid', 'true');
            await expect(links.nth(index)).toContainText(label);
          }
          await expect(form.date).toHaveValue('31.31.2026');
          await form.expectRows(['', texts.amount]);
          await form.expectTeam(texts.choose);
          await form.expectAccessible();
        }
        await expectRefused();

        if (mode === 'delayed') {
          await page.mouse.move(0, 0);
          const before = await form.looks();
          expect(before.map(({ text }) => text)).toEqual(expect.arrayContaining([texts.choose, texts.amount]));
          await form.hydrate();
          await expectRefused();
          expect(await form.looks()).toEqual(before);
        }

        for (const [index, [, control]] of problems.entries()) {
          await links.nth(index).click();
          await expect(control).toBeFocused();
        }
      });

      test('a claim has its rows edited, is refused by the server, and then arrives', async ({ page }) => {
        const form = claimPage(page, language, mode);
        const { t } = form;
        async function addRow(index: number, purpose: string, amount: string) {
          await form.click(form.button(t.add));
          await form.purposes.nth(index).fill(purpose);
          await form.amounts.nth(index).fill(amount);
        }
        await form.open();
        await form.purposes.fill('Taxi');
        await form.amounts.fill('18');
        await addRow(1, 'Lunch', 'a lot');
        await addRow(2, 'Hotel', texts.amount);
        await form.click(form.button(t.up, 3));
        await form.expectRows(['Taxi', '18'], ['Hotel', texts.amount], ['Lunch', 'a lot']);
        await expect(page).toHaveNoErrors();

        await form.title.fill('Berlin');
        await form.date.fill(texts.date);
        await form.purposes.first().fill('Train');
        await form.chooseTeam(t.teams.research);
        await form.confirmation.check();
        if (mode === 'delayed') {
          await form.hydrate();
          await expect(form.confirmation).toBeFocused();
        }
        async function expectKept() {
          await expect(form.title).toHaveValue('Berlin');
          await expect(form.date).toHaveValue(texts.date);
          await form.expectTeam(t.teams.research);
          await expect(form.confirmation).toBeChecked();
        }
        await expectKept();

        await form.click(form.button(t.down, 1));
        await form.expectRows(['Hotel', texts.amount], ['Train', '18'], ['Lunch', 'a lot']);
        await form.click(form.button(t.remove, 3));
        await form.expectRows(['Hotel', texts.amount], ['Train', '18']);

        // Enter submits the form, though a row's button comes before the submit button.
        await form.pressEnter(form.amounts.first());
        await expect(page).toHaveFieldError('title', texts.taken);
        await expect(form.summary.getByRole('link')).toContainText([t.title]);
        await expect(form.summary).toBeFocused();
        await form.expectRows(['Hotel', texts.amount], ['Train', '18']);
        await expectKept();

        const title = newTitle();
        await form.title.fill(title);
        await form.click(form.button(t.send));
        const items = [
          { purpose: 'Hotel', amount: '1234.50' },
          { purpose: 'Train', amount: '18' },
        ];
        await form.expectArrived({ ...ARRIVED, title, items });
      });
    });
  }

  test(`${language}: a claim outlasts being offline, and is then sent once`, async ({ page, context, complaints }) => {
    const form = claimPage(page, language, 'on');
    const [{ t }, title] = [form, newTitle()];
    await form.open();
    await form.title.fill(title);
    await form.chooseTeam(t.teams.research);
    await form.date.fill(texts.date);
    await form.purposes.fill('Hotel');
    await form.amounts.fill(texts.amount);
    await form.confirmation.check();

    await context.setOffline(true);
    await page.waitForFunction(() => !navigator.onLine);
    await form.click(form.button(t.send));
    await expect(page).toHaveFormError(texts.offline);
    await expect(form.title).toHaveValue(title);
    await form.expectRows(['Hotel', texts.amount]);
    // The browser itself logs the request that failed.
    await expect.poll(() => complaints).toEqual([expect.stringContaining('ERR_INTERNET_DISCONNECTED')]);
    complaints.length = 0;
    await context.setOffline(false);

    let [posts, answer] = [0, () => {}];
    const answered = new Promise<void>((resolve) => {
      answer = resolve;
    });
    await page.route(`/${language}`, async (route) => {
      if (route.request().method() === 'POST') posts++;
      await answered;
      await route.continue();
    });
    await form.click(form.button(t.send));
    await expect.poll(() => posts).toBe(1);
    await form.pressEnter(form.button(t.sending));
    await form.pressEnter(form.title);
    await expect(form.button(t.sending)).toBeDisabled();
    answer();
    await form.expectArrived({ ...ARRIVED, title, items: [{ purpose: 'Hotel', amount: '1234.50' }] });
    expect(posts).toBe(1);
  });
}
