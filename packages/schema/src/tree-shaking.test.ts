import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from 'vitest';

const INDEX = fileURLToPath(new URL('index.ts', import.meta.url));

/** The modules under `fields` and `spelling` that leave code in a bundle of these exports. */
async function bundled(names: string): Promise<string[]> {
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? '\0entry' : undefined),
        load: (id) =>
          id === '\0entry' ? `import { ${names} } from ${JSON.stringify(INDEX)}; console.log(${names});` : undefined,
      },
    ],
    build: { write: false, minify: false, rolldownOptions: { input: 'entry', external: ['valibot'] } },
  });
  return Object.entries(output[0].modules)
    .filter(([, { renderedLength }]) => renderedLength)
    .flatMap(([id]) => /\/src\/((?:fields|spelling)\/.+)\.ts$/.exec(id)?.[1] ?? [])
    .sort();
}

test('a form with only text and email bundles no other field and no reading by locale', async () => {
  expect(await bundled('text, email, validate')).toEqual([
    'fields/count-graphemes',
    'fields/count-words',
    'fields/define-field',
    'fields/email',
    'fields/length-checks',
    'fields/text',
    'spelling/tidy-lines',
    'spelling/to-plain-text',
    'spelling/trim-text',
  ]);
});

test('a time does not bring the reading of dates with it', async () => {
  const modules = await bundled('time, validate');
  expect(modules).toContain('spelling/read-time');
  expect(modules).not.toContain('spelling/date-spellings');
});

test.each([
  ['decimal', /money|currency|percent|unit|iban|card|phone/],
  ['percent', /money|currency|iban|card|phone/],
  ['iban, cardNumber', /money|percent|read-number|phone/],
])('%s does not bring the other fields with it', async (names, others) => {
  expect((await bundled(`${names}, validate`)).filter((name) => others.test(name))).toEqual([]);
});
