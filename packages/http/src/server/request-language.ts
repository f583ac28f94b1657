import { canonicalLocale, createTranslator, matchLocales, type Translator } from '@formglot/messages';
import { inputSource, isFromSendTo } from './input-source.ts';
import { negotiateLocale } from './negotiate-locale.ts';
import { parseRanges } from './parse-ranges.ts';

export interface LanguageOptions {
  /** For your own messages and labels. Without it, the shipped catalogs are used. */
  readonly translator?: Translator | undefined;
  /** The languages to answer in, the default first. Without it: English, then all others that the translator has. */
  readonly locales?: readonly string[] | undefined;
  /**
   * Reads form bodies and query strings as a person types in the negotiated locale. JSON, and all that `sendTo` sends,
   * stays in wire format.
   */
  readonly readByLocale?: boolean | undefined;
}

export interface RequestLanguage {
  readonly translator: Translator;
  /** One of the supported languages. */
  readonly locale: string;
  /** How the input is spelled. Without it, in wire format. */
  readonly spelling: string | undefined;
}

/** Shared between requests, as it holds catalogs and nothing of any request. */
let shipped: Translator | undefined;

export function shippedTranslator(): Translator {
  shipped ??= createTranslator();
  return shipped;
}

/** The language of a request. A supported `?locale=` wins over `Accept-Language`. */
export function requestLanguage(request: Request, options: LanguageOptions): RequestLanguage {
  const { translator = shippedTranslator(), locales = [...new Set(['en', ...translator.locales()])] } = options;
  const asked = new URL(request.url).searchParams.get('locale')?.slice(0, 100) ?? '';
  const header = request.headers.get('accept-language') ?? '';
  const locale = matchLocales(asked, locales)[0] ?? negotiateLocale(header, locales);

  const isTyped = options.readByLocale && /query|urlencoded|multipart/.test(inputSource(request) ?? '');
  if (!isTyped || isFromSendTo(request)) return { translator, locale, spelling: undefined };
  // The region is kept: en-GB is answered from the English catalog, but its 3/4/2026 is in April.
  const wanted = [asked, ...parseRanges(header).flatMap(({ tag, weight }) => (weight ? tag : []))];
  const regional = wanted.find((tag) => matchLocales(tag, locales)[0] === locale);
  return { translator, locale, spelling: canonicalLocale(regional ?? locale) };
}
