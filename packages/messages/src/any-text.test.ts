import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPluralForms } from './files/plural-forms.ts';
import { CatalogError, createTranslator, toCatalog } from './index.ts';
import { read } from './testing/read.ts';

const RUNS = { seed: 8, numRuns: 200 };

const textOf = (pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(''));
const NAMES = ['__proto__', 'constructor', 'toString', 'prototype', 'labels', 'fields', 'missing', 'greater_than'];
const HOLES =
  '{ } {{ }} {} {0} {gt} {{gt}} {{count}} {{__proto__}} {constructor} %s %(a)d %2$s %% $t( $& !r \\ , . _one _other 1 é';
const template = textOf([...HOLES.split(' '), ...NAMES, ' ', 'Input should be ']);
const key = fc.oneof(
  template,
  fc.array(fc.constantFrom(...NAMES), { minLength: 1, maxLength: 3 }).map((names) => names.join('.')),
);
const entries = fc.array(fc.tuple(key, template), { maxLength: 4 });

/** Holds that `work` throws nothing but a `CatalogError`, and that it does not always throw. */
async function refusesClearly<TInput>(input: fc.Arbitrary<TInput>, work: (input: TInput) => unknown): Promise<void> {
  let accepted = 0;
  const property = fc.asyncProperty(input, async (given) => {
    try {
      await work(given);
      accepted++;
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
    }
  });
  await fc.assert(property, RUNS);
  expect(accepted).toBeGreaterThan(0);
}

test('any placeholders and sentence keys give a message', () =>
  refusesClearly(fc.tuple(entries, key, key), ([pairs, code, text]) => {
    const { translate } = createTranslator({ catalogs: { de: toCatalog(Object.fromEntries(pairs)) } });
    for (const said of [undefined, text, ...pairs.map(([own]) => own)]) {
      const problem = { field: text, path: [text], code, params: { gt: 1, [text]: code }, text: said };
      expect(translate(problem, { locale: 'de' })).toMatchObject({
        message: expect.any(String),
        fullMessage: expect.any(String),
      });
    }
  }));

test('any plural formula gives only forms that the file has', () =>
  refusesClearly(textOf('n n 0 1 2 % / == != > && || ! ? : ( ) - constructor __proto__'.split(' ')), (formula) => {
    const forms = [...readPluralForms(`nplurals=3; plural=${formula};`, 'pl').byCategory.values()].flat();
    for (const form of forms) expect([0, 1, 2]).toContain(Math.abs(form));
  }));

const quote = JSON.stringify;
const WRITERS: Record<string, (pairs: [string, string][]) => string> = {
  'de.json': (pairs) => quote(Object.fromEntries(pairs)),
  'de.csv': (pairs) => pairs.map((cells) => `"${cells.join('","')}"\n`).join(''),
  'de.po': (pairs) =>
    pairs.map(([id, text]) => `msgctxt ${quote(text)}\nmsgid ${quote(id)}\nmsgstr ${quote(text)}\n\n`).join(''),
};
const damage = fc.oneof(
  fc.constant(''),
  textOf(['"', '\\', '\n', ',', ';', '{', '#', '\0', '\\303', 'msgid ', 'msgstr[0] ']),
);

test.each(Object.entries(WRITERS))('a damaged %s is read or refused', (name, write) =>
  refusesClearly(fc.tuple(entries, fc.nat(100), damage), ([pairs, at, inserted]) => {
    const text = write(pairs);
    return read(name, text.slice(0, at) + inserted + text.slice(at));
  }),
);
