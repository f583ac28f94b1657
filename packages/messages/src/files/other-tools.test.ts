// Files as other translation tools write them.
import { problem } from '@formglot/schema';
import { createInstance } from 'i18next';
import { expect, test, vi } from 'vitest';
import { createTranslator, loadCatalogs, objectLoader } from '../index.ts';
import { gettextLoader, jsonLoader, yamlLoader } from '../node.ts';
import { folderWith } from '../testing/folder.ts';
import { read } from '../testing/read.ts';

const say = (de, details, options = { catalogs: { de } }) =>
  createTranslator(options).translate(problem('a', details), { locale: 'de' }).message;
const short = (min_length) => ({ code: 'string_too_short', params: { min_length } });
const po = (msgid, msgstr) => `msgid "${msgid}"\nmsgstr "${msgstr}"\n`;

test.each(['%d', '%(n)d', '{:d}', '{n:.1f}', '%1$i', '%.2f'])('%s in a key matches only a number', async (hole) => {
  const de = await read('de.po', po(`${hole} nights`, `${hole} Nächte`));
  const said = (text) => say(de, { code: 'value_error', text });
  expect(['1,200 nights', 'Stay at least 2 nights'].map(said)).toEqual(['1,200 Nächte', 'Stay at least 2 nights']);
});

test("Weblate's key is its id, its context or its source, and a fuzzy row is not finished", async () => {
  const rows = [
    'location,source,target,id,fuzzy,context,translator_comments,developer_comments',
    ',Fill in this field,Pflichtfeld,,False,missing,,',
    ',Sold out,Ausverkauft,,False,sold_out,,',
    ',We are closed,Geschlossen,,False,banner,,',
    ',In use,Vergeben,taken,False,,,',
    ',Offline,Vielleicht,,True,offline,,',
  ];
  expect(await read('de.csv', rows.join('\n'))).toEqual({
    missing: 'Pflichtfeld',
    sold_out: 'Ausverkauft',
    'We are closed': 'Geschlossen',
    taken: 'Vergeben',
  });
});

test('nb wins over no, with one warning', async () => {
  const onWarning = vi.fn();
  const folder = folderWith({
    'nb/LC_MESSAGES/messages.po': po('taken', 'nb'),
    'no/LC_MESSAGES/messages.po': po('taken', 'no'),
  });
  expect(await loadCatalogs(gettextLoader(folder, { onWarning }))).toEqual({ nb: { taken: 'nb' } });
  expect(onWarning.mock.calls).toEqual([[expect.stringContaining('is for nb too')]]);
});

test("reads one namespace of i18next's tree", async () => {
  const folder = folderWith({ 'de/formglot.json': '{"taken":"A"}', 'de/errors.json': '{"taken":"B"}' });
  expect(await loadCatalogs(jsonLoader(folder))).toEqual({ de: { taken: 'A' } });
  expect(await loadCatalogs(jsonLoader(folder, { namespace: 'errors' }))).toEqual({ de: { taken: 'B' } });
});

test('a reference is filled in, and one that leads nowhere or in a circle is never shown', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const formglot = {
    missing: 'Pflicht',
    taken: '$t(missing), $t(common:a.b)',
    offline: '$t(offline)',
    timeout: '$t(x)',
  };
  const i18n = createInstance();
  await i18n.init({ resources: { de: { formglot, common: { a: { b: 'bitte' } } } } });
  const [taken, ...others] = ['taken', 'offline', 'timeout'].map((code) => say({}, code, { i18n }));
  expect(taken).toBe('Pflicht, bitte');
  expect(others).toEqual([say({}, 'offline'), say({}, 'timeout')]);
});

test("another tool's placeholder is never shown, and development says why", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(say({ missing: ':attribute fehlt', fields: { a: { missing: ':attribute!' } } }, 'missing')).toBe(
    say({}, 'missing'),
  );
  expect(say({ string_too_short: 'min {min_length}' }, short(3))).toBe(say({}, short(3)));
  expect(warn).toHaveBeenCalledWith(expect.stringContaining(':attribute'));
});

const OLD_PLURAL = {
  string_too_short: '{{min_length}} Buchstabe!',
  string_too_short_plural: '{{min_length}} Buchstaben!',
};
const RAILS = `de:
  date:
    day_names: [Sonntag, Montag]
  formglot:
    string_too_short:
      one: "%{count} Buchstabe!"
      other: "%{count} Buchstaben!"
`;

test.each([
  ['de.json', JSON.stringify(OLD_PLURAL)],
  ['de.json', '{"string_too_short": "{min_length, plural, one {# Buchstabe} other {# Buchstaben}}!"}'],
  ['de.json', '{"string_too_short": "{count, number} { count, plural, =1{Buchstabe} other{Buchstaben} }!"}'],
  ['de.yml', RAILS],
])('reads the plural of %s: %s', async (name, content) => {
  const de = await read(name, content);
  expect([say(de, short(1)), say(de, short(5))]).toEqual(['1 Buchstabe!', '5 Buchstaben!']);
});

test("ICU's =1 serves only where the form for one has no other number", async () => {
  const locales = Object.fromEntries(
    ['de', 'fr', 'ru'].map((tag) => [tag, { a: '{count, plural, =1 {one} other {#}}' }]),
  );
  const catalogs = await loadCatalogs(objectLoader(locales));
  expect(Object.values(catalogs).map(({ a_one }) => a_one)).toEqual(['one', undefined, undefined]);
});

test("i18next's old plural needs no loader", () => {
  expect([say(OLD_PLURAL, short(1)), say(OLD_PLURAL, short(5))]).toEqual(['1 Buchstabe!', '5 Buchstaben!']);
});

test('YAML has only text, a field may be called "other", and a fault names its line', async () => {
  const folder = folderWith({ 'no.yml': 'no:\n  ui_no: No\n  ui_yes: 1.0\n  taken:\n  labels:\n    other: Annet\n' });
  expect(await loadCatalogs(yamlLoader(folder))).toEqual({
    nb: { ui_no: 'No', ui_yes: '1.0', labels: { other: 'Annet' } },
  });
  await expect(read('de.yml', 'a: b\nc: [d]')).rejects.toThrow('de.yml:2: the translation of "c" is not text');
  await expect(read('de.yml', 'a: b\na: c')).rejects.toThrow('de.yml:2: it is not YAML');
});
