import { locales as shipped } from '#catalogs';
import type { Catalog } from '../catalog.ts';
import { canonicalLocale } from '../locale.ts';
import { CatalogError } from './catalog-error.ts';
import type { Loader } from './loader.ts';
import { type CatalogOptions, toCatalog } from './to-catalog.ts';

/**
 * gettext users write `de_DE` for German at large. Under that name alone, the shipped `de` would be the better match
 * for a reader of `de`. `de_AT` is no such name, and nor is `pt_BR`, which is shipped beside `pt`.
 */
function languageMeantBy(tag: string): string | undefined {
  const { language, region } = new Intl.Locale(tag);
  const isHome = region === new Intl.Locale(language).maximize().region && tag === `${language}-${region}`;
  return isHome && !shipped.includes(tag) ? language : undefined;
}

/**
 * Reads every language of a loader, and gives catalogs by language tag for `createTranslator`. Keys are converted as by
 * `toCatalog`. It rejects with a `CatalogError` if a catalog is broken.
 *
 * @example
 * createTranslator({ catalogs: await loadCatalogs(objectLoader({ de_DE: { 'Field required': 'Pflichtfeld' } })) });
 */
export async function loadCatalogs(loader: Loader, options?: CatalogOptions): Promise<Record<string, Catalog>> {
  const catalogs = new Map<string, Catalog>();
  for (const locale of await loader.locales()) {
    const tag = canonicalLocale(locale);
    if (!tag) throw new CatalogError(`"${locale}" is not a language tag, such as "de" or "pt_BR"`);
    if (catalogs.has(tag)) throw new CatalogError(`"${locale}" is a second catalog for ${tag}`);
    const translations = await loader.load(locale);
    try {
      catalogs.set(tag, toCatalog(translations, { ...options, locale: tag }));
    } catch (error) {
      throw error instanceof CatalogError ? new CatalogError(`The ${locale} catalog: ${error.reason}`) : error;
    }
  }
  for (const [tag, catalog] of [...catalogs]) {
    const language = languageMeantBy(tag);
    if (language && !catalogs.has(language)) catalogs.set(language, catalog);
  }
  return Object.fromEntries(catalogs);
}
