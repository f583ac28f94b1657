/** Tags can come from a request, so a cache of them must not grow without end. */
const CAPACITY = 100;

/** The longest start of a tag that is well formed. It takes POSIX names such as `de_DE.UTF-8` too. */
function parse(locale: string): Intl.Locale | undefined {
  const subtags = locale
    .slice(0, 100)
    .replace(/[.@].*/s, '')
    .trim()
    .split(/[-_]/);
  for (; subtags.length; subtags.pop()) {
    try {
      return new Intl.Locale(subtags.join('-'));
    } catch {
      // A malformed tag may still start with a sound one.
    }
  }
  return undefined;
}

/**
 * Chromium lists `kk` and `sq-MK` as supported, but has left out their data or their language's. It then prints the
 * patterns of no language, in which January is `M01`.
 */
function hasData(locale: Intl.Locale): boolean {
  const tags = [`${locale}`, locale.language];
  const isListed = tags.every((tag) => Intl.DateTimeFormat.supportedLocalesOf(tag).length);
  return isListed && !/^M\d\d$/.test(new Date(0).toLocaleDateString(tags, { month: 'long', calendar: 'gregory' }));
}

function cached<TValue>(lookUp: (locale: Intl.Locale) => TValue): (locale?: string) => TValue | undefined {
  const cache = new Map<string, TValue | undefined>();
  return (locale) => {
    if (!locale) return undefined;
    if (!cache.has(locale)) {
      if (cache.size >= CAPACITY) cache.delete(cache.keys().next().value ?? '');
      const parsed = parse(locale);
      cache.set(locale, parsed && lookUp(parsed));
    }
    return cache.get(locale);
  };
}

/** Caches a look-up by locale. One that `Intl` has no data for gives nothing, since another's would be put in its place. */
export function perLocale<TValue>(lookUp: (tag: string) => TValue): (locale?: string) => TValue | undefined {
  return cached((locale) => (hasData(locale) ? lookUp(`${locale}`) : undefined));
}

/** Languages that some versions of `Intl` have data for, and that older ones do not know to be languages. */
const NEW_LANGUAGES = /^(blo|ie)$/;

/**
 * The locale, if it names a language that `Intl` has no data for, as Icelandic is in Chromium. People there have
 * conventions that cannot be looked up, so only text that means the same under all of them may be read.
 */
export const missingLocale: (locale?: string) => Intl.Locale | undefined = /* @__PURE__ */ cached((locale) =>
  !hasData(locale) && (locale.maximize().script || NEW_LANGUAGES.test(locale.language)) ? locale : undefined,
);
