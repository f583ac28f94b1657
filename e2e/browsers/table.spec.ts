import { expect } from '@playwright/test';
import { buildPage } from '../build-page.ts';
import { serve } from '../serve.ts';
import type { Browser } from './drivers/browser.ts';
import { ENGINES, test } from './fixtures.ts';
import { EXPECTED } from './table/expected.ts';
import type { Input, Wire } from './table/fields.ts';
import { LOCALES } from './table/locales.ts';
import { TYPED } from './table/typed.ts';
import { VALUES } from './table/values.ts';

const read = (browser: Browser, locale: string, inputs: readonly Input[]) =>
  browser.run((locale, inputs) => window.table.read(locale, inputs), locale, inputs);
const spell = (browser: Browser, locale: string) =>
  browser.run((locale, values) => window.table.spell(locale, values), locale, VALUES);
const print = (browser: Browser, locale: string) => browser.run((locale) => window.table.print(locale), locale);
const both = (value?: Wire | null) => ({ byValidate: value, byForm: value });

test.beforeAll(async ({ browsers }) => {
  const server = await serve(await buildPage(new URL('table/page.ts', import.meta.url)));
  try {
    for (const engine of ENGINES) await browsers[engine].open(server.url);
  } finally {
    await server.stop();
  }
});

test('each browser gives the expected value', async ({ browsers }) => {
  for (const engine of ENGINES) {
    for (const [locale, kind, text, value] of EXPECTED) {
      const readings = await read(browsers[engine], locale, [[kind, text]]);
      expect.soft(readings, `${engine}, ${locale}, ${kind}: ${text}`).toEqual([both(value)]);
    }
  }
});

test('no input is accepted with two different values', async ({ browsers }) => {
  const all = ENGINES.map((engine) => browsers[engine]);
  const disagreements: string[] = [];
  const count = { locales: LOCALES.length, inputs: 0, acceptedByAll: 0, refusedByAll: 0 };
  for (const locale of LOCALES) {
    const written = await Promise.all(all.flatMap((browser) => [print(browser, locale), spell(browser, locale)]));
    const inputs = [...new Map([...TYPED, ...written.flat()].map((input) => [input.join(), input])).values()];
    const readings = await Promise.all(all.map((browser) => read(browser, locale, inputs)));
    for (const [at, [kind, text]] of inputs.entries()) {
      const values = readings.map((ofEngine) => [...new Set(Object.values(ofEngine[at] ?? {}))]);
      const accepted = new Set(values.flat().filter((value) => value !== null));
      const answers = values.map((ofEngine, index) => `${ENGINES[index]} ${ofEngine.map(String).join(' or ')}`);
      if (accepted.size > 1) disagreements.push(`${locale}, ${kind}: ${text} is ${answers.join(', ')}`);
      count.inputs++;
      if (!accepted.size) count.refusedByAll++;
      else if (!values.flat().includes(null)) count.acceptedByAll++;
    }
  }
  console.log(JSON.stringify({ ...count, disagreements: disagreements.length }));
  expect(disagreements).toEqual([]);
  // Browsers that refused everything would agree too.
  expect(count.acceptedByAll).toBeGreaterThan(count.inputs / 2);
});

test('what a field spells reads back as the same value', async ({ browsers }) => {
  const changed: string[] = [];
  const check = async (engine: (typeof ENGINES)[number]) => {
    for (const locale of LOCALES) {
      const inputs = await spell(browsers[engine], locale);
      const readings = await read(browsers[engine], locale, inputs);
      for (const [at, [kind, value]] of VALUES.entries()) {
        const { byValidate, byForm } = readings[at] ?? {};
        if (byValidate === value && byForm === value) continue;
        changed.push(`${engine}, ${locale}, ${kind}: ${value} is spelled ${inputs[at]?.[1]}: ${byValidate}, ${byForm}`);
      }
    }
  };
  await Promise.all(ENGINES.map(check));
  expect(changed).toEqual([]);
});
