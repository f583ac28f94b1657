export { locales } from '#catalogs';
export type { Catalog } from './catalog.ts';
export type { Code, CustomCodes, Message, Messages } from './codes.ts';
export { CatalogError } from './loading/catalog-error.ts';
export type { Translations } from './loading/entries.ts';
export { loadCatalogs } from './loading/load-catalogs.ts';
export { type Loader, objectLoader } from './loading/loader.ts';
export { type CatalogOptions, toCatalog } from './loading/to-catalog.ts';
export { canonicalLocale, directionOf, matchLocales } from './locale.ts';
export {
  type PydanticError,
  type PydanticOptions,
  translatePydanticErrors,
} from './pydantic/translate-pydantic-errors.ts';
export {
  createTranslator,
  type LabelOptions,
  type TranslateOptions,
  type Translation,
  type Translator,
  type TranslatorOptions,
} from './translator.ts';
