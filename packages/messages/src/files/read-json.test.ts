import { expect, test } from 'vitest';
import { read } from '../testing/read.ts';

test.each([
  '\ufeff{\r\n"taken": "Weg"\r\n}',
  '// Ours\n{ "taken": "Weg", /* later */ "missing": null, }',
  '{ "en_US": { "taken": "Gone" }, "de_DE": { "taken": "Weg" } }',
  '{ "$formglot": { "format": "1", "placeholders": { "a": "b" } }, "taken": "Weg" }',
])('reads %j', async (content) => {
  expect(await read('de.json', content)).toEqual({ taken: 'Weg' });
});

test.each([
  ['{\n"a": "b"\n"c": "d"}', 'de.json:3: it is not JSON: comma expected at column 1'],
  ['{\n"a": "b",\n"a": "c"}', 'de.json:3: "a" has another translation on line 2'],
  ['{"a.b": "b",\n"a": {"b": "c"}}', 'de.json:2: "a.b" has another translation on line 1'],
  ['{\n"a": {"b": 3}}', 'de.json:2: the translation of "a.b" is not text'],
  ['["a"]', 'de.json:1: it is not an object of translations'],
  ['{"$formglot": {"format": 2}}', "de.json:1: it is in Formglot's format 2"],
])('refuses %j', async (content, message) => {
  await expect(read('de.json', content)).rejects.toThrow(message);
});

test('refuses endless nesting', async () => {
  await expect(read('de.json', '{"a":'.repeat(100_000))).rejects.toThrow('nested more than 32 deep');
});
