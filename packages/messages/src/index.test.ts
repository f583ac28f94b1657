import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from 'vitest';
import library from '../../../vite.config.ts';

/** The packages and Node modules that an entry imports, however deep, for any of its exports. */
async function importsOf(entry) {
  const external = (id) => !/^([./#\0]|@formglot\/|\w:[\\/])/.test(id);
  const input = fileURLToPath(new URL(entry, import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: library.resolve,
    build: { write: false, rolldownOptions: { input, external, preserveEntrySignatures: 'strict' } },
  });
  return [...new Set(output.flatMap(({ imports = [] }) => imports).filter((id) => !id.endsWith('.js')))].sort();
}

test('formglot/messages imports no package', async () => {
  expect(await importsOf('index.ts')).toEqual([]);
});

test('formglot/messages/node has the parsers', async () => {
  expect(await importsOf('node.ts')).toEqual(expect.arrayContaining(['csv-parse/sync', 'gettext-parser', 'node:fs']));
});
