import { readFileSync } from 'node:fs';
import { locales } from '@formglot/messages';
import { holesOf } from '@formglot/messages/loading/holes.ts';
import { ENGLISH } from '@formglot/messages/loading/keys.ts';
import { fileWith } from '@formglot/messages/testing/folder.ts';
import { read } from '@formglot/messages/testing/read.ts';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { mo, po } from 'gettext-parser';
import { describe, expect, test } from 'vitest';
import { exportMessages } from './export-messages.ts';
import { PLACEHOLDERS } from './placeholders.ts';

const exported = async (format, options) => (await exportMessages({ format, onWarning() {}, ...options })).output;
const shipped = (tag) =>
  JSON.parse(readFileSync(new URL(`../../../messages/locales/${tag}.json`, import.meta.url), 'utf8'));

describe.each(locales)('the %s catalog', (locale) => {
  test.each(['po', 'csv', 'json'])('reads back from %s', async (format) => {
    expect(await read(`export.${format}`, await exported(format, { locale }))).toEqual(shipped(locale));
  });
  test('reads back from mo', async () => {
    expect(await read('export.mo', mo.compile(po.parse(await exported('po', { locale }))))).toEqual(shipped(locale));
  });
});

test('every placeholder has an explanation', () => {
  expect(Object.keys(PLACEHOLDERS).sort()).toEqual(holesOf(Object.values(ENGLISH).join()).sort());
});

test.each(['po', 'pot', 'csv', 'json'])('%s explains placeholders and names its version', async (format) => {
  const text = await exported(format, { locale: 'de' });
  expect(text).toContain(PLACEHOLDERS.max_words);
  expect(text).toMatch(/Formglot.format:? 1|"format": "1"/i);
});

test('a template, or a language that is not shipped, has the English and no translation', async () => {
  for (const [format, locale] of [
    ['pot', 'de'],
    ['po', 'yo'],
    ['csv', 'yo'],
  ]) {
    const text = await exported(format, { locale });
    expect(text).toContain('Enter at least {{min_length}} characters');
    expect(await read(`export.${format}`, text)).toEqual({});
  }
});

test.each(['po', 'csv', 'json'])("%s takes in the app's own catalog", async (format) => {
  const own = {
    taken: 'Weg',
    sold_out_one: 'Eins',
    sold_out_other: '{{left}}',
    'Not {}': 'Nicht {}',
    labels: { 'a.*.b': 'B' },
  };
  const text = await exported(format, { from: fileWith('de.json', JSON.stringify(own)) });
  expect(await read(`export.${format}`, text)).toEqual({ ...shipped('de'), ...own });
});

test('no cell runs as a formula, and each reads back unchanged', async () => {
  const unit = fc.constantFrom('=', '+', '-', '@', '＝', "'", '"', ',', ';', '\t', '\n', ' ', '#', 'a');
  const texts = fc.sample(fc.string({ unit, maxLength: 4 }), { seed: 6, numRuns: 1000 }).map((start) => `${start}1`);
  const own = {
    ...Object.fromEntries(texts.map((text, at) => [`own_${at}`, text])),
    '=A1 is odd': 'x',
    '# of rows': 'y',
  };
  const text = await exported('csv', { from: fileWith('de.json', JSON.stringify(own)) });
  expect(
    parse(text, { bom: true })
      .flat()
      .filter((cell) => /^(\t|\s*[=+\-@＝])/.test(cell)),
  ).toEqual([]);
  expect(await read('export.csv', text)).toEqual({ ...shipped('de'), ...own });
});
