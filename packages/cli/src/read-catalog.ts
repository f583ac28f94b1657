import { type Catalog, CatalogError } from '@formglot/messages';
import { catalogOf, entriesOf, inFile, isByPath, readSheets, splitPlural } from '@formglot/messages/internal-node.ts';
import type { Options } from './command.ts';
import { isEnglish } from './is-english.ts';
import { isFullSentence } from './needed-keys.ts';

/** A catalog's texts by key, and then by plural suffix or by `''` alone. */
export type Texts = ReadonlyMap<string, ReadonlyMap<string, string>>;

export function textsOf(catalog: Catalog): Texts {
  const stems = new Map<string, Map<string, string>>();
  for (const { path, text } of entriesOf(catalog)) {
    const key = path.join('.');
    const [stem, suffix] = isByPath(key) ? [key, ''] : splitPlural(key);
    stems.set(stem, (stems.get(stem) ?? new Map()).set(suffix, text));
  }
  return stems;
}

/** The app's own English, as far as other languages need it. */
export async function readSource(file: string | undefined, options: Options): Promise<Texts> {
  const english = file === undefined ? {} : (await readCatalog(file, { ...options, locale: 'en' })).catalog;
  return new Map([...textsOf(english)].filter(([key]) => isByPath(key) || !isFullSentence(key)));
}

/** One language of a file. Of a file with English and one other language, it is the other. */
export function readCatalog(file: string, options: Options): Promise<{ locale: string | undefined; catalog: Catalog }> {
  return inFile(file, async () => {
    const sheets = await readSheets(file, options);
    const [sheet, ...more] = sheets.length > 1 ? sheets.filter(({ locale }) => !isEnglish(locale)) : sheets;
    if (!sheet || more.length)
      throw new CatalogError(`it has ${sheets.map(({ locale }) => locale).join(', ')}. Choose one with --locale`);
    return { locale: sheet.locale, catalog: catalogOf(sheet.entries, { ...options, locale: sheet.locale }) };
  });
}
