import { expect, test } from 'vitest';
import { read } from '../testing/read.ts';

const CLEAN = { taken: 'Weg, leider', 'Too plain; try {}': 'Zu "schlicht": {}' };
const ROWS = 'taken,"Weg, leider"\nToo plain; try {},"Zu ""schlicht"": {}"\n';

test.each([
  ['no header', ROWS],
  ['a header', `Key,Translation\n${ROWS}`],
  ['a header in German', `Schlüssel,Deutsch\n${ROWS}`],
  ['a header with an unknown name', `msgid,Wortlaut\n${ROWS}`],
  ['a header of languages', `en_US,de_DE\n${ROWS}`],
  ['a title', `Messages\n\n${ROWS}`],
  ['a title with a comma above a header', `Messages, March,,\n,,\nkey,de\n${ROWS}`],
  ['blank lines, comments and a repeated header', `\nkey,de\n# One, two, three\n${ROWS}\n , \nkey,de\n${ROWS}`],
  ['semicolons', 'taken;Weg, leider\n"Too plain; try {}";"Zu ""schlicht"": {}"'],
  ['a sep line', 'sep=|\ntaken|Weg, leider\nToo plain; try {}|"Zu ""schlicht"": {}"'],
  ['tabs and bare quotes', 'taken\tWeg, leider\t\t\nToo plain; try {}\tZu "schlicht": {}'],
  ['spaces around cells', 'taken , "Weg, leider"\n" Too\u00a0plain; try {} ", "Zu ""schlicht"": {}" '],
  ['an empty first column', ROWS.replace(/^(?=.)/gm, ',')],
  ['swapped columns', '"Weg, leider",taken\n"Zu ""schlicht"": {}",Too plain; try {}'],
  [
    'more columns in another order',
    'notes;de;fr;key\nn;Weg, leider;Pris;taken\n;Zu "schlicht": {};;"Too plain; try {}"',
  ],
  ['an English column', 'key,English,Translation\ntaken,Taken,"Weg, leider"\nToo plain; try {},,"Zu ""schlicht"": {}"'],
  ['a row that is not translated', `missing,\n${ROWS}`],
])('reads a file with %s', async (_, content) => {
  expect(await read('de.csv', content)).toEqual(CLEAN);
});

test('does not take data for a header', async () => {
  expect(await read('nl.csv', 'Name,Naam\nand,en\ncode,Postcode')).toEqual({
    Name: 'Naam',
    and: 'en',
    code: 'Postcode',
  });
  expect(await read('id.csv', 'key,en,id\ntaken,Taken,Terpakai')).toEqual({ taken: 'Terpakai' });
});

test('takes the guard off a formula, and leaves any other apostrophe', async () => {
  expect(await read('nl.csv', "a,'=1+1\nb,''-1\nc,'s avonds")).toEqual({ a: '=1+1', b: "'-1", c: "'s avonds" });
});

test.each([
  ['a,b\nToo plain, sorry,Zu schlicht', 'de.csv:2: it has 3 cells, not 2'],
  ['a,"b\nb"\nc,"open\nd,e', 'de.csv:3: a quote is not closed'],
  ['a,b\nc,"open\nd,"e"\n', 'de.csv:2: a quote is not closed'],
  ['a,b\n\na,c', 'de.csv:3: "a" has another translation on line 1'],
  ['a,b\nc,d\ne;f', 'de.csv:3: its cells are split in another way'],
  ['a,b\n,c', 'de.csv:2: it has a translation and no key'],
  ['a,#NAME?', 'de.csv:1: a spreadsheet has replaced'],
  ['a;1,5', 'de.csv:1: its cells could be split at "," or ";"'],
  ['key,old,new one\na,b,c', 'de.csv:1: it is not clear which column'],
  ['key,fr,pl\na,b,c', 'de.csv: it has fr, pl, and not de'],
  ['only\nkeys', 'de.csv:1: no row has both'],
  ['key,de,notes (Formglot format 2)', "de.csv:1: it is in Formglot's format 2"],
  ['', 'de.csv: it is empty'],
  ['PK\x03\x04', 'de.csv: it is a workbook'],
])('refuses %j', async (content, message) => {
  await expect(read('de.csv', content)).rejects.toThrow(message);
});

test('splits where it is told to', async () => {
  expect(await read('de.csv', 'a;1,5', { delimiter: ';' })).toEqual({ a: '1,5' });
});
