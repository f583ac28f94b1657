const LONGEST = 10_000;
const QUOTED = /'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"/;

/**
 * Reads choices that come as Python source with English in between: `'a', 'b' or 3`. `bare` matches a choice that has
 * no quotes, and `toValue` reads it.
 */
export function readChoices<TValue>(
  source: string,
  bare: RegExp,
  toValue: (word: string) => TValue,
): (string | TValue)[] {
  const choices = source.slice(0, LONGEST).matchAll(new RegExp(`${QUOTED.source}|${bare.source}`, 'g'));
  return Array.from(
    choices,
    ([word, single, double]) => (single ?? double)?.replace(/\\(['"\\])/g, '$1') ?? toValue(word),
  );
}
