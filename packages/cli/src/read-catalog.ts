import { type Catalog, CatalogError } from '@formglot/messages';
import { catalogOf, inFile, readSheets } from '@formglot/messages/internal.ts';
import type { Options } from './command.ts';

/** One language of a file. Beside one other language, English is its source. */
export function readCatalog(file: string, options: Options): Promise<{ locale: string | undefined; catalog: Catalog }> {
  return inFile(file, async () => {
    const sheets = await readSheets(file, options);
    const [sheet, ...more] = sheets.length > 1 ? sheets.filter(({ locale }) => !/^en\b/.test(locale ?? '')) : sheets;
    if (!sheet || more.length)
      throw new CatalogError(`it has ${sheets.map(({ locale }) => locale).join(', ')}. Choose one with --locale`);
    return { locale: sheet.locale, catalog: catalogOf(sheet.entries, options) };
  });
}
