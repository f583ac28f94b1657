/** Between them, these numbers take every plural form of every language. */
const COUNTS = [0, 1, 2, 3, 6, 11, 20, 21, 100, 1_000_000, 0.1, 1.5];

/** Every form in which a locale prints a currency or a unit beside a number: `euro`, `euros`. */
export function printedUnits(tag: string, options: Intl.NumberFormatOptions): string[] {
  // A few locales have dates and no numbers. They must not get this machine's.
  const format = new Intl.NumberFormat([tag, 'en'], { minimumFractionDigits: 0, maximumFractionDigits: 1, ...options });
  const isWord = options.currencyDisplay === 'name' || options.style === 'unit';
  return (isWord ? COUNTS : [1]).flatMap((count) =>
    format.formatToParts(count).flatMap(({ type, value }) => (type === 'currency' || type === 'unit' ? value : [])),
  );
}
