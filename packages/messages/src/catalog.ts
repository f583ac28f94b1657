/**
 * One language's messages, as i18next JSON with a template for each code. `labels` names the fields, and `fields` has
 * messages for single fields. In those two, names may be nested or dotted, and `*` stands for any row.
 *
 * @example
 * const de: Catalog = { missing: 'Pflichtfeld', labels: { 'items.*.price': 'Preis' } };
 */
export interface Catalog {
  readonly [key: string]: string | Catalog;
}

/** The text at these keys, however they are split between nesting and dots. `*` matches any one key. */
export function dig(catalog: Catalog | string | undefined, keys: readonly (string | number)[]): string | undefined {
  if (typeof catalog !== 'object' || !catalog) return keys.length ? undefined : catalog;
  for (const [name, entry] of entriesFor(catalog, keys[0])) {
    const words = keys[0] === name ? [name] : name.split('.');
    const fits = words.every((word, at) => word === `${keys[at]}` || (word === '*' && at < keys.length));
    const found = fits ? dig(entry, keys.slice(words.length)) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** Names with a wildcard come last, so that a named row or key wins. */
function entriesFor(catalog: Catalog, first: string | number | undefined): [string, string | Catalog][] {
  return Object.entries(catalog)
    .filter(([name]) => name.startsWith(`${first}`) || name[0] === '*')
    .sort(([a], [b]) => a.split('*').length - b.split('*').length);
}
