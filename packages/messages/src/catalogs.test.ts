import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';

type Catalog = Readonly<Record<string, string>>;

/** A key that a catalog must have. */
interface Slot {
  key: string;
  /** The key of the English message that it translates. */
  source: string;
  /** A plural form for one exact number may spell that number out. */
  exact: boolean;
}

/** A built catalog may take 3,800 bytes; the rest is room for the module around the JSON. */
const MAX_GZIPPED_JSON = 3750;

const PLACEHOLDER = /\{\{(\w+)(?:, lowercase)?\}\}/g;
const PLURAL_SUFFIX = /_(zero|one|two|few|many|other)$/;

/** Only English builds sentences around a label: the others join it with `ui_full`, so that it is never inflected. */
const ENGLISH_ONLY = /(?<!^ui)_full(_one|_other)?$/;

/** Two whole millions, because the Romance languages keep their `many` for those. */
const COUNTS = [...Array(201).keys(), 1_000_000, 2_000_000];

const folder = new URL('../locales/', import.meta.url);
const tags = readdirSync(folder).map((file) => file.replace(/\.json$/, ''));
const english: Catalog = JSON.parse(readSource('en'));

function readSource(tag: string): string {
  return readFileSync(new URL(`${tag}.json`, folder), 'utf8');
}

function slotsOf(tag: string): Slot[] {
  const rules = new Intl.PluralRules(tag);
  return Object.keys(english)
    .filter((key) => tag === 'en' || !ENGLISH_ONLY.test(key))
    .flatMap((source) => {
      if (!PLURAL_SUFFIX.test(source)) return [{ key: source, source, exact: false }];
      if (!source.endsWith('_other')) return [];
      return rules.resolvedOptions().pluralCategories.map((category) => ({
        key: source.replace(PLURAL_SUFFIX, `_${category}`),
        source,
        exact: COUNTS.filter((count) => rules.select(count) === category).length === 1,
      }));
    });
}

function placeholdersOf(text = ''): string {
  return Array.from(text.matchAll(PLACEHOLDER), ([, name]) => name)
    .sort()
    .join(' ');
}

function wordsOf(text: string): string {
  return text.replace(PLACEHOLDER, '');
}

describe.each(tags)('the %s catalog', (tag) => {
  const source = readSource(tag);
  const catalog: Catalog = JSON.parse(source);
  const slots = slotsOf(tag);
  const messagesWhere = (check: (text: string, key: string) => boolean) =>
    Object.entries(catalog).filter(([key, text]) => check(text, key));

  test('is named by a canonical tag whose plural rules are known', () => {
    expect(Intl.PluralRules.supportedLocalesOf(tag)).toEqual([tag]);
  });

  test('has every key and plural form', () => {
    expect(slots.map(({ key }) => key).filter((key) => !(key in catalog))).toEqual([]);
  });

  test('has no unknown key', () => {
    expect(messagesWhere((_, key) => !slots.some((slot) => slot.key === key))).toEqual([]);
  });

  test('has no key twice', () => {
    const written = [...source.matchAll(/^\s*"(\w+)":/gm)].map(([, key]) => key);
    expect(written).toEqual(Object.keys(catalog));
  });

  test('keeps the placeholders of each message', () => {
    for (const { key, source, exact } of slots) {
      const expected = placeholdersOf(english[source]);
      expect.soft(exact ? [expected, ''] : [expected], key).toContain(placeholdersOf(catalog[key]));
    }
  });

  test('has no broken placeholder and no i18next nesting', () => {
    expect(messagesWhere((text) => /[{}]|\$t\(/.test(wordsOf(text)))).toEqual([]);
  });

  test('has words in every message', () => {
    expect(messagesWhere((text, key) => key !== 'ui_full' && !/\p{L}/u.test(wordsOf(text)))).toEqual([]);
  });

  test('has no space around a message and no final full stop', () => {
    expect(messagesWhere((text) => /^\s|[\s.。।۔։]$/.test(text))).toEqual([]);
  });

  test('isolates a time zone offset in right-to-left text', () => {
    const rightToLeft = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;
    const outsideIsolates = (text: string) => text.replace(/\u2066[^\u2069]*\u2069/g, '');
    expect(messagesWhere((text) => rightToLeft.test(text) && /\+\p{Nd}/u.test(outsideIsolates(text)))).toEqual([]);
  });

  // English is built into the translator, so it is not downloaded as a chunk.
  if (tag === 'en') return;

  test('leaves no message in English', () => {
    const sentences = new Set(Object.values(english));
    // A single word, such as "Text", is the same in many languages.
    const isWord = (text: string) => (wordsOf(text).match(/\p{L}+/gu)?.length ?? 0) < 2;
    expect(messagesWhere((text) => !isWord(text) && sentences.has(text))).toEqual([]);
  });

  test('fits its size budget', () => {
    expect(gzipSync(source).length).toBeLessThan(MAX_GZIPPED_JSON);
  });
});
