import { AxeBuilder } from '@axe-core/playwright';
import { test as base, type Locator, type Page } from '@playwright/test';
import { expect } from 'formglot/playwright';
import { TEXTS } from '../app/texts';

/** A test fails if it leaves an error or a warning in the console, or an uncaught error. */
export const test = base.extend<{ complaints: string[] }>({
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

export const violationsIn = async (page: Page, selector: string) =>
  (await new AxeBuilder({ page }).include(selector).analyze()).violations;

/** Whether the browser runs scripts. `delayed` holds them back until `hydrate`. */
type Mode = 'on' | 'off' | 'delayed';

/** The form, whether it shows plain boxes or MUI's controls. */
export function invoicePage(page: Page, language: 'en' | 'de', mode: Mode) {
  const t = TEXTS[language];
  const box = (name: string) => page.getByRole('textbox', { name });
  const customer = page.getByRole('combobox', { name: t.customer });
  const picker = page.getByRole('group', { name: t.due });
  let isHydrated = false;
  let release = () => {};

  async function hydrate() {
    release();
    await expect(page.locator('input[role=combobox]')).toBeVisible();
    isHydrated = true;
  }

  /** Until the form is hydrated, a button posts it, and a new page comes back. */
  async function click(target: Locator) {
    const arrived = isHydrated || page.waitForEvent('framenavigated');
    await target.click({ noWaitAfter: true });
    await arrived;
  }

  return {
    t,
    customer,
    reference: box(t.reference),
    /** A plain box, or the picker's first part. */
    due: box(t.due).or(picker.getByRole('spinbutton').first()),
    dueText: page.locator('input[name=due]'),
    picker,
    amount: box(t.amount),
    summary: page.locator('[data-error-summary]'),
    hydrate,
    send: () => click(page.getByRole('button', { name: t.send })),

    async open() {
      if (mode === 'delayed') {
        const released = new Promise<void>((resolve) => {
          release = resolve;
        });
        await page.route('**/assets/*.js', (route) => released.then(() => route.continue()));
      }
      await page.goto(`/${language}`, { waitUntil: 'commit' });
      await expect(page.getByRole('button', { name: t.send })).toBeVisible();
      if (mode === 'on') await hydrate();
    },

    /** By keys, as a mask needs it. */
    async type(target: Locator, text: string) {
      await target.click();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.press('Delete');
      await page.keyboard.type(text);
    },

    async chooseCustomer(label: string) {
      if (!isHydrated) return void (await customer.selectOption({ label }));
      await customer.fill(label.slice(0, 4));
      await page.getByRole('option', { name: label }).click();
    },

    expectCustomer: (label: string) =>
      isHydrated ? expect(customer).toHaveValue(label) : expect(customer.locator(':checked')).toHaveText(label),

    async fillIn(reference: string, date: string, amount: string) {
      await this.reference.fill(reference);
      await this.chooseCustomer('Bluewater Freight');
      await this.type(this.due, date);
      await this.type(this.amount, amount);
    },

    async expectArrived(invoice: object) {
      await expect(page.getByRole('heading', { name: t.arrived })).toBeVisible();
      await expect(page).toHaveURL(new RegExp(`/${language}/invoices/`));
      expect(JSON.parse(await page.locator('pre').innerText())).toEqual(invoice);
    },

    async expectAccessible() {
      // axe is a script itself. With `delayed` it gets to see the HTML that `off` has.
      if (mode !== 'off') expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    },
  };
}
