export { locales } from './built-in.ts';
export type { Catalog } from './catalog.ts';
export type { Code, CustomCodes, Message, Messages } from './codes.ts';
export { directionOf, matchLocales } from './locale.ts';
export {
  createTranslator,
  type LabelOptions,
  type TranslateOptions,
  type Translation,
  type Translator,
  type TranslatorOptions,
} from './translator.ts';
