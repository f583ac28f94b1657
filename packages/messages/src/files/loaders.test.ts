import { join } from 'node:path';
import { mo, po } from 'gettext-parser';
import { expect, test } from 'vitest';
import { CatalogError, loadCatalogs } from '../index.ts';
import { csvLoader, fileLoader, gettextLoader, jsonLoader } from '../node.ts';
import { fileWith, folderWith } from '../testing/folder.ts';

const entry = (text) =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=utf-8\\n"\nmsgid "taken"\nmsgstr "${text}"\n`;

test('reads a folder of JSON, and passes over what is not named after a language', async () => {
  const folder = folderWith({
    'es_AR.json': '{"value_error": {"missing": "Falta"}, "labels": {"a": {"b.c": "B"}}}',
    'fr.JSON': '{"taken": "Pris"}',
    'package.json': '[]',
    '._fr.json': '\0',
    'de.csv': 'taken,Weg',
  });
  expect(await loadCatalogs(jsonLoader(folder))).toEqual({
    'es-AR': { missing: 'Falta', labels: { a: { 'b.c': 'B' } } },
    fr: { taken: 'Pris' },
  });
});

test('reads a folder of CSV in mixed encodings', async () => {
  const folder = folderWith({
    'de.csv': Buffer.from('taken;Schön', 'latin1'),
    'pl.tsv': 'taken\tZajęte',
    '~$de.csv': '\0',
  });
  expect(await loadCatalogs(csvLoader(folder, { encoding: 'windows-1252' }))).toEqual({
    de: { taken: 'Schön' },
    pl: { taken: 'Zajęte' },
  });
});

test('reads a gettext tree, and the .po where there is a .mo too', async () => {
  const folder = folderWith({
    'messages.pot': entry(''),
    'ca@valencia/LC_MESSAGES/django.po': entry('Ja'),
    'de/LC_MESSAGES/messages.po': entry('Neu'),
    'de/LC_MESSAGES/messages.mo': mo.compile(po.parse(entry('Alt'))),
    'de/LC_MESSAGES/django.po': entry('Anders'),
    'sr@latin/LC_MESSAGES/messages.mo': mo.compile(po.parse(entry('Već'))),
  });
  expect(await loadCatalogs(gettextLoader(folder))).toEqual({ de: { taken: 'Neu' }, 'sr-Latn': { taken: 'Već' } });
  expect(await loadCatalogs(gettextLoader(folder, { domain: 'django' }))).toEqual({
    de: { taken: 'Anders' },
    'ca-valencia': { taken: 'Ja' },
  });
});

test('reads one file, with one language or several', async () => {
  expect(await loadCatalogs(fileLoader(fileWith('app.csv', 'key,de,fr\ntaken,Weg,Pris')))).toEqual({
    de: { taken: 'Weg' },
    fr: { taken: 'Pris' },
  });
  const file = fileWith('app.json', '{"taken": "Weg"}');
  expect(await loadCatalogs(fileLoader(file, { locale: 'de' }))).toEqual({ de: { taken: 'Weg' } });
  await expect(loadCatalogs(fileLoader(file))).rejects.toThrow('Name the locale');
});

test.each([
  ['de.json', '{"__proto__": {"hit": "x"}, "labels": {"__proto__": {"hit": "x"}}}'],
  ['de.csv', '__proto__,x\nlabels.__proto__.hit,x\nconstructor.prototype.hit,x'],
  ['de.po', 'msgctxt "__proto__"\nmsgid "hit"\nmsgstr "x"\nmsgid "__proto__"\nmsgstr "x"'],
])('is not harmed by __proto__ in %s', async (name, content) => {
  const { de } = await loadCatalogs(fileLoader(fileWith(name, content)));
  expect(JSON.stringify(de)).toContain('__proto__');
  expect(Object.getPrototypeOf(de)).toBe(Object.prototype);
  expect({}.hit).toBeUndefined();
});

test('gives the file, the line and the cause', async () => {
  const folder = folderWith({ 'de.json': '{\n"a": 1}' });
  const error = await loadCatalogs(jsonLoader(folder)).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(CatalogError);
  expect(error).toMatchObject({ file: join(folder, 'de.json'), line: 2, reason: 'the translation of "a" is not text' });
});

test('refuses a wrong folder, two files for one language and a file over the limit', async () => {
  const folder = folderWith({ 'de-DE.json': '{}', 'de_DE.json': '{}', 'fr.csv': 'taken,Pris' });
  await expect(loadCatalogs(jsonLoader(join(folder, 'none')))).rejects.toThrow('none: there is no such file or folder');
  await expect(loadCatalogs(gettextLoader(folder))).rejects.toThrow('it has no <locale>/LC_MESSAGES/messages.po');
  await expect(loadCatalogs(jsonLoader(folder))).rejects.toThrow('de-DE.json is for de-DE too');
  await expect(loadCatalogs(csvLoader(folder, { maxBytes: 9 }))).rejects.toThrow('fr.csv: it is larger than 9 bytes');
  expect(await loadCatalogs(csvLoader(folder, { maxBytes: 10 }))).toEqual({ fr: { taken: 'Pris' } });
});
