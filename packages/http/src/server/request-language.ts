import { createTranslator, matchLocales, type Translator } from '@formglot/messages';
import { negotiateLocale } from './negotiate-locale.ts';

export interface LanguageOptions {
  /** For your own messages and labels. Without it, the shipped catalogs are used. */
  readonly translator?: Translator | undefined;
  /** The languages to answer in, the default first. Without it: English, then all others that the translator has. */
  readonly locales?: readonly string[] | undefined;
}

export interface Language {
  readonly translator: Translator;
  readonly locale: string;
}

/** Shared between requests, as it holds catalogs and nothing of any request. */
let shipped: Translator | undefined;

/** The language to answer in, with its catalog loaded. A supported `?locale=` wins over `Accept-Language`. */
export async function requestLanguage(request: Request, options: LanguageOptions): Promise<Language> {
  shipped ??= createTranslator();
  const { translator = shipped, locales = [...new Set(['en', ...translator.locales()])] } = options;
  const asked = new URL(request.url).searchParams.get('locale')?.slice(0, 100) ?? '';
  const locale = matchLocales(asked, locales)[0] ?? negotiateLocale(request.headers.get('accept-language'), locales);
  await translator.load(locale);
  return { translator, locale };
}
