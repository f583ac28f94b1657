import type { Catalog } from '@formglot/messages';
import { inFile } from '@formglot/messages/files/in-file.ts';
import { readSheets } from '@formglot/messages/files/read-file.ts';
import { CatalogError } from '@formglot/messages/loading/catalog-error.ts';
import { catalogOf } from '@formglot/messages/loading/to-catalog.ts';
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
