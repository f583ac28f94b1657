import { CatalogError } from '../loading/catalog-error.ts';
import type { Translations } from '../loading/entries.ts';
import type { Loader } from '../loading/loader.ts';
import { treeOf } from '../loading/tree.ts';
import { findFiles, flatLayout, gettextLayout, jsonLayout, type Layout } from './find-files.ts';
import { type ReadOptions, readSheets } from './read-file.ts';
import type { FileOptions } from './sheet.ts';
import { toLocale } from './to-locale.ts';

/** Options of `gettextLoader`: those for any file, and the gettext domain. */
export interface GettextOptions extends FileOptions {
  /** The name of the files in `LC_MESSAGES`. The default is `messages`. */
  readonly domain?: string | undefined;
}

/** Options of `jsonLoader`: those for any file, and the i18next namespace. */
export interface JsonOptions extends FileOptions {
  /** The name of the file in each language's folder. The default is `formglot`. */
  readonly namespace?: string | undefined;
}

async function load(file: string, options: ReadOptions): Promise<Translations> {
  const [sheet] = await readSheets(file, options);
  return treeOf(sheet?.entries.filter(({ text }) => text) ?? []);
}

function folderLoader(folder: string, layout: Layout, options: FileOptions): Loader {
  async function byLocale(onWarning: FileOptions['onWarning']): Promise<Map<string, string>> {
    const files = new Map<string, string>();
    for (const [locale, file] of await findFiles(folder, [layout], onWarning)) {
      if (files.has(locale))
        throw new CatalogError(`${files.get(locale)} is for ${locale} too. Remove one of them`, { file });
      files.set(locale, file);
    }
    return files;
  }
  return {
    locales: async () => [...(await byLocale(options.onWarning)).keys()],
    async load(locale) {
      const file = (await byLocale(() => {})).get(toLocale(locale) ?? '');
      if (!file) throw new CatalogError(`it has no catalog for ${locale}`, { file: folder });
      return load(file, { ...options, locale });
    },
  };
}

/**
 * Makes a loader for a folder of `<locale>.json` files, or for i18next's tree of `<locale>/<namespace>.json`.
 *
 * @example
 * const catalogs = await loadCatalogs(jsonLoader('translations'));
 */
export function jsonLoader(folder: string, options: JsonOptions = {}): Loader {
  return folderLoader(folder, jsonLayout(options.namespace), options);
}

/**
 * Makes a loader for a folder of `<locale>.yml` or `.yaml` files. As in Rails, the locale may be the top key.
 *
 * @example
 * const catalogs = await loadCatalogs(yamlLoader('translations'));
 */
export function yamlLoader(folder: string, options: FileOptions = {}): Loader {
  return folderLoader(folder, flatLayout('.yml', '.yaml'), options);
}

/**
 * Makes a loader for a folder of `<locale>.csv` or `.tsv` files. With no header, a row is a key and its translation.
 *
 * @example
 * const catalogs = await loadCatalogs(csvLoader('translations', { delimiter: ';' }));
 */
export function csvLoader(folder: string, options: FileOptions = {}): Loader {
  return folderLoader(folder, flatLayout('.csv', '.tsv'), options);
}

/**
 * Makes a loader for gettext catalogs: a tree of `<locale>/LC_MESSAGES/messages.po` or `.mo`, as Babel makes it, or a
 * folder of `<locale>.po` files.
 *
 * @example
 * const catalogs = await loadCatalogs(gettextLoader('translations'));
 */
export function gettextLoader(folder: string, options: GettextOptions = {}): Loader {
  return folderLoader(folder, gettextLayout(options.domain), options);
}

/**
 * Makes a loader for one JSON, YAML, CSV or gettext file, which may hold one language or several.
 *
 * @example
 * const catalogs = await loadCatalogs(fileLoader('translations.csv', { locale: 'de' }));
 */
export function fileLoader(file: string, options: ReadOptions = {}): Loader {
  return {
    locales: async () =>
      (await readSheets(file, { ...options, onWarning() {} })).map(({ locale }) => {
        if (!locale)
          throw new CatalogError('neither its name nor a header tells its language. Name the locale', { file });
        return locale;
      }),
    load: (locale) => load(file, { ...options, locale }),
  };
}
