// An app's own labels and codes, on their way to translators and back.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '@formglot/messages/testing/folder.ts';
import { expect, test } from 'vitest';
import { run } from './run.ts';

const en = { weak: 'Too weak', sold_one: 'One is left', sold_other: '{{left}} are left', labels: { city: 'Town' } };

function inFolder(files) {
  const folder = folderWith(
    Object.fromEntries(Object.entries(files).map(([name, all]) => [name, JSON.stringify(all)])),
  );
  const warnings = [];
  const toPath = (word) => (word.includes('.') ? join(folder, word) : word);
  const formglot = async (line) =>
    (await run(line.split(' ').map(toPath), (message) => warnings.push(message))).output.replaceAll(
      join(folder, '/'),
      '',
    );
  return { formglot, warnings, write: (name, text) => writeFileSync(join(folder, name), text) };
}

test.each(['po', 'csv', 'json'])(
  "the app's English is the source in a %s file, and comes back under its key",
  async (format) => {
    const { formglot, write } = inFolder({ 'en.json': en, 'de.json': { weak: 'Zu schwach', labels: { city: 'Ort' } } });
    const exported = await formglot(`export --format ${format} --source en.json --from de.json`);
    for (const english of ['Too weak', '{{left}} are left', 'Town']) expect(exported).toContain(english);
    write(`de.${format}`, exported);
    const back = JSON.parse(await formglot(`convert de.${format}`));
    expect(back).toMatchObject({ weak: 'Zu schwach', labels: { city: 'Ort' } });
    expect(JSON.stringify(back)).not.toMatch(/left|Too weak/);
  },
);

test('an export says where it would read otherwise than the catalog that it has', async () => {
  const { formglot, warnings } = inFolder({ 'de.json': { less_than_equal: '{{le}}', a_zero: '0', a_other: '2' } });
  await formglot('export --format po --from de.json');
  expect(warnings).toEqual([
    expect.stringContaining('also stands for between,'),
    expect.stringContaining('"a_zero" is left out'),
  ]);
});

test('a label for every row comes back from a po file under its path', async () => {
  const labels = (text) => ({ labels: { 'items.*.price': text } });
  const { formglot, write } = inFolder({ 'en.json': labels('Price'), 'de.json': labels('Preis') });
  write('de.po', await formglot('export --format po --source en.json --from de.json'));
  expect(JSON.parse(await formglot('convert de.po'))).toMatchObject(labels('Preis'));
});

test('English that is given as a translation gets a warning', async () => {
  const { formglot, warnings } = inFolder({ 'en.json': en });
  await formglot('export --format po --locale de --from en.json');
  expect(warnings).toEqual([expect.stringContaining('give it as --source')]);
});

test.each([
  ['--source en.json', ['de.json: missing key "labels.city"']],
  ['--codes weak,sold', []],
])('check %s finds a code that a language lacks, and a mistyped placeholder', async (option, more) => {
  const { formglot } = inFolder({ 'en.json': en, 'de.json': { sold_one: 'Noch eins', sold_other: 'Noch {{lef}}' } });
  expect((await formglot(`check . --partial ${option}`)).split('\n').slice(0, -2)).toEqual([
    'de.json:1: "sold_other" has the unknown placeholder {{lef}}. It can use {{left}}, {{label}}',
    'de.json: missing key "weak"',
    ...more,
  ]);
});
