/** Caches a function by its text arguments. Locales and counts come from outside, so the cache is emptied when full. */
export function remember<TArgs extends (string | number | undefined)[], TResult>(
  compute: (...args: TArgs) => TResult,
): (...args: TArgs) => TResult {
  const cache = new Map<string, TResult>();
  return (...args) => {
    const key = args.join('\n');
    // `has` tells a result that is `undefined` from none, which the type of `get` cannot.
    if (cache.has(key)) return cache.get(key) as TResult;
    if (cache.size >= 500) cache.clear();
    const result = compute(...args);
    cache.set(key, result);
    return result;
  };
}
