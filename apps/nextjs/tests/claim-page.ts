import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect } from 'formglot/playwright';
import de from '../messages/de.json' with { type: 'json' };
import en from '../messages/en.json' with { type: 'json' };

export type Language = 'en' | 'de';
/** Whether the browser runs scripts. `delayed` holds them back from each `open` until `hydrate`. */
export type Mode = 'on' | 'off' | 'delayed';

/** The form, worked by its labels, whether it shows the native controls or those of Radix. */
export function claimPage(page: Page, language: Language, mode: Mode) {
  const t = { en, de }[language];
  const labelled = (label: string) => page.getByLabel(label, { exact: true });
  const button = (name: string, number = 0) =>
    page.getByRole('button', { name: name.replace('{number}', `${number}`) });
  const team = page.getByRole('combobox', { name: t.team });
  const isParsed = mode === 'off' ? 'load' : 'domcontentloaded';
  let isHydrated = false;
  let release = () => {};

  async function hydrate() {
    release();
    // Only Radix makes these of buttons.
    await expect(page.locator('button[role=combobox], button[role=checkbox]')).toHaveCount(2);
    isHydrated = true;
  }

  /** Until the form is hydrated, a button posts it, and a new page comes back. */
  async function post(act: () => Promise<void>) {
    await Promise.all([isHydrated || page.waitForEvent(isParsed as 'load'), act()]);
  }

  return {
    t,
    title: labelled(t.title),
    team,
    date: labelled(t.date),
    purposes: labelled(t.purpose),
    amounts: labelled(t.amount),
    confirmation: page.getByRole('checkbox', { name: t.isConfirmed }),
    summary: page.locator('[data-error-summary]'),
    button,
    hydrate,
    click: (target: Locator) => post(() => target.click()),
    pressEnter: (target: Locator) => post(() => target.press('Enter')),

    async open() {
      isHydrated = false;
      if (mode === 'delayed') {
        const released = new Promise<void>((resolve) => {
          release = resolve;
        });
        await page.route('**/_next/**/*.js', (route) => released.then(() => route.continue()));
      }
      await page.goto(`/${language}`, { waitUntil: isParsed });
      if (mode === 'on') await hydrate();
    },

    async chooseTeam(label: string) {
      if (!isHydrated) return void (await team.selectOption({ label }));
      await team.click();
      await page.getByRole('option', { name: label }).click();
      // Radix hands the focus back a moment after its list has closed.
      await expect(team).toBeFocused();
    },

    expectTeam: (label: string) => expect(isHydrated ? team : team.locator(':checked')).toHaveText(label),

    async expectRows(...rows: [purpose: string, amount: string][]) {
      const inputs = page.getByRole('group', { name: t.items }).getByRole('textbox');
      const read = () => inputs.evaluateAll((all: HTMLInputElement[]) => all.map(({ value }) => value));
      await expect.poll(read).toEqual(rows.flat());
    },

    async expectArrived(claim: object) {
      await expect(page.getByRole('heading', { name: t.arrived })).toBeVisible();
      await expect(page).toHaveURL(new RegExp(`/${language}/claims/`));
      await expect.poll(async () => JSON.parse(await page.locator('pre').innerText())).toEqual(claim);
    },

    async expectAccessible() {
      // axe is a script itself. With `delayed` it gets to see the HTML that `off` has.
      if (mode !== 'off') expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    },

    /** The place, the text and the paint of all that the form shows. */
    looks: () =>
      page.locator('form :is(h2, a, legend, label, p, svg, input, select, button):visible').evaluateAll((all) =>
        all
          .filter((element) => !element.matches(':not(svg)[aria-hidden=true]'))
          .map((element) => {
            const { color, backgroundColor, border, borderRadius, outline, font, padding } = getComputedStyle(element);
            const { x, y, width, height } = element.getBoundingClientRect();
            const text = element.matches('[type=text]')
              ? (element as HTMLInputElement).value
              : (element.querySelector('option:checked') ?? element).textContent;
            const box = [x + scrollX, y + scrollY, width, height].map(Math.round);
            return { text, box, backgroundColor, border, borderRadius, outline, padding, ...(text && { color, font }) };
          }),
      ),
  };
}
