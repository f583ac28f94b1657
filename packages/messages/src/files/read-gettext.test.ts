import { mo, po } from 'gettext-parser';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { read } from '../testing/read.ts';

const header = (...lines) => `msgid ""\nmsgstr ""\n${lines.map((line) => `"${line}\\n"\n`).join('')}\n`;
const plural = (id, count) =>
  `msgid "${id}"\nmsgid_plural "${id}s"\n${Array.from({ length: count }, (_, at) => `msgstr[${at}] "f${at}"\n`).join('')}`;
const POLISH = 'nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);';

test('skips fuzzy, obsolete and empty entries', async () => {
  const content = `#, fuzzy\n${header('Language: pl', `Plural-Forms: ${POLISH}`)}#, python-format, fuzzy
#| msgid "Old"
msgid "One"
msgstr "x"

#, fuzzy
#~ msgid "Two"
#~ msgstr "x"
msgid "Three"
msgstr ""
"a \\"b\\"\\n"
"\\303\\263 \\\\303"

msgid "Four"
msgstr ""
`;
  expect(await read('a.po', content)).toEqual({ Three: 'a "b"\nó \\303' });
});

test.each([
  ['pl', POLISH, 3, { one: 0, few: 1, many: 2, other: 2 }],
  ['cs', 'nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;', 3, { one: 0, few: 1, many: 2, other: 2 }],
  [
    'cs',
    'nplurals=4; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : n % 1 != 0 ? 2 : 3;',
    4,
    { one: 0, few: 1, many: 2, other: 3 },
  ],
  ['fr', 'nplurals=2; plural=(n > 1)', 2, { one: 0, many: 1, other: 1 }],
  ['pt', 'nplurals=2; plural=n != 1;', 2, { one: 0, many: 1, other: 1 }],
  ['de', 'nplurals=2; plural=n == 1;', 2, { one: 1, other: 0 }],
  ['de', 'nplurals=INTEGER; plural=EXPRESSION;', 2, { one: 0, other: 1 }],
  ['ja', 'nplurals=2; plural=!(n==1);', 2, { other: 1 }],
  ['lv', 'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);', 3, { zero: 1, one: 0, other: 1 }],
])('maps the forms of %s with %s', async (locale, rule, count, forms) => {
  const catalog = await read(
    'a.po',
    header(`Language: ${locale}`, `Plural-Forms: ${rule}`) + plural('too_long', count),
  );
  expect(catalog).toEqual(
    Object.fromEntries(Object.entries(forms).map(([name, at]) => [`too_long_${name}`, `f${at}`])),
  );
});

test("gives a sentence's forms to both of its English forms, in the language of its folder", async () => {
  const catalog = await read('de/LC_MESSAGES/a.po', header('Language: ja') + plural('Add %d row', 2));
  expect(catalog).toEqual({
    'Add {:d} row_one': 'f0',
    'Add {:d} row_other': 'f1',
    'Add {:d} rows_one': 'f0',
    'Add {:d} rows_other': 'f1',
  });
});

describe('contexts', () => {
  const entry = (context, id, text) => `${context && `msgctxt "${context}"\n`}msgid "${id}"\nmsgstr "${text}"\n`;
  const rivals = entry('shop', 'Closed', 'Zu') + entry('ticket', 'Closed', 'Erledigt');

  test.each([
    [entry('taken', 'Any English', 'Weg'), {}, { taken: 'Weg' }],
    [entry('choice', 'missing', 'Wählen'), {}, { missing_choice: 'Wählen' }],
    [entry('shop', 'Closed', 'Zu'), {}, { Closed: 'Zu' }],
    [rivals, {}, { Closed_shop: 'Zu', Closed_ticket: 'Erledigt' }],
    [rivals + entry('', 'Closed', 'Aus'), {}, { Closed: 'Aus', Closed_shop: 'Zu', Closed_ticket: 'Erledigt' }],
    [rivals + entry('', 'Closed', 'Aus'), { context: 'shop' }, { Closed: 'Zu', Closed_ticket: 'Erledigt' }],
  ])('%j with %j', async (content, options, expected) => {
    expect(await read('de.po', content, options)).toEqual(expected);
  });
});

test('reads the code page that the header names', async () => {
  const content = `${header('Content-Type: text/plain; charset=KOI8-R')}msgid "taken"\r\nmsgstr "Занято"`;
  const bytes = iconv.encode(content, 'koi8-r');
  expect(await read('a.po', bytes)).toEqual({ taken: 'Занято' });
  expect(await read('a.mo', mo.compile(po.parse(bytes)))).toEqual({ taken: 'Занято' });
});

test.each([
  ['msgid "a"\nmsgstr "b\n', 'de.po:2: its text is not in quotes'],
  ['msgid "say "a""\nmsgstr "b"', 'de.po:1: its text is not in quotes'],
  ['msgid "a"\nmsgstr "b"\n<<<<<<< HEAD', 'de.po:3: it is neither a comment nor part of an entry'],
  ['\nmsgid "a"\n\nmsgid "b"\nmsgstr "c"', 'de.po:2: an entry needs a msgid and a msgstr'],
  ['msgid "a"\nmsgid_plural "b"\nmsgstr[1] "c"', 'de.po:1: an entry needs'],
  ['msgid "a"\nmsgstr "b"\nmsgid "a"\nmsgstr "c"', 'de.po:3: "a" has another translation on line 1'],
  [header(`Plural-Forms: ${POLISH}`) + plural('a', 2), 'de.po:5: an entry has 2 plural forms'],
  [header('Plural-Forms: nplurals=2; plural=n;') + plural('a', 2), 'de.po:1: its Plural-Forms header has 2 forms'],
  [header('Plural-Forms: nplurals=2; plural=n%0;') + plural('a', 2), 'picks none of them'],
  [header('X-Formglot-Format: 2'), "de.po:1: it is in Formglot's format 2"],
])('refuses %j', async (content, message) => {
  await expect(read('de.po', content)).rejects.toThrow(message);
});

test.each(['Math.min(n, 1)', 'n ? 1', '(n > 1', 'n 1', '', '('.repeat(9000)])(
  'refuses a formula that is no C expression (%#)',
  async (formula) => {
    const content = header(`Plural-Forms: nplurals=2; plural=${formula};`) + plural('a', 2);
    await expect(read('de.po', content)).rejects.toThrow('Plural-Forms header cannot be read');
  },
);

test('refuses plural forms in an unknown language, and a broken .mo', async () => {
  await expect(read('a.po', plural('a', 2))).rejects.toThrow('a.po:1: plural forms need a language');
  const compiled = mo.compile(po.parse(`${header('Language: de')}msgid "taken"\nmsgstr "Schon weg"`));
  await expect(read('de.mo', compiled.subarray(0, -4))).rejects.toThrow('de.mo: it is cut short');
  await expect(read('de.mo', 'msgid "a"')).rejects.toThrow('de.mo: it is not a compiled gettext catalog');
});

test('keeps apart entries that differ in spaces, or share an English plural', async () => {
  const spaced = 'msgid " Total"\nmsgstr "a"\nmsgid "Total"\nmsgstr "b"\nmsgid "Sum "\nmsgstr "c"';
  expect(await read('de.po', spaced)).toEqual({ ' Total': 'a', Total: 'b', Sum: 'c' });
  const rows = (id, text) => `msgid "${id}"\nmsgid_plural "{} rows"\nmsgstr[0] "${text}"\nmsgstr[1] "${text}"\n`;
  expect(await read('de.po', rows('A row', 'a') + rows('One row', 'b'))).toMatchObject({
    '{} rows_other': 'a',
    'One row_one': 'b',
  });
});
