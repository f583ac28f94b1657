/** Tags can come from a request, so a cache of them must not grow without end. */
const CAPACITY = 100;

/** The longest start of a tag that `Intl` has data for. It takes POSIX names such as `de_DE.UTF-8` too. */
function toKnownTag(locale: string): string | undefined {
  const subtags = locale
    .slice(0, 100)
    .replace(/[.@].*/s, '')
    .trim()
    .split(/[-_]/);
  for (; subtags.length; subtags.pop()) {
    try {
      return Intl.DateTimeFormat.supportedLocalesOf(subtags.join('-'))[0];
    } catch {
      // A malformed tag may still start with a sound one.
    }
  }
  return undefined;
}

/** Caches a look-up by locale. An unknown locale counts as none, since `Intl` would put the machine's in its place. */
export function perLocale<TValue>(lookUp: (tag: string) => TValue): (locale?: string) => TValue | undefined {
  const cache = new Map<string, TValue | undefined>();
  return (locale) => {
    if (!locale) return undefined;
    if (!cache.has(locale)) {
      if (cache.size >= CAPACITY) cache.delete(cache.keys().next().value ?? '');
      const tag = toKnownTag(locale);
      cache.set(locale, tag === undefined ? undefined : lookUp(tag));
    }
    return cache.get(locale);
  };
}
