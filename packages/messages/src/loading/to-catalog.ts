import type { Catalog } from '../catalog.ts';
import { canonicalLocale } from '../locale.ts';
import { CatalogError } from './catalog-error.ts';
import { type Converted, convertEntry } from './convert-entry.ts';
import { type Entry, entriesOf, type Translations } from './entries.ts';
import { toI18next } from './holes.ts';
import { isByPath, splitPlural } from './keys.ts';
import { withPluralSuffixes } from './plural-entries.ts';
import { treeOf } from './tree.ts';

/** Options of `toCatalog` and `loadCatalogs`, for how translations are converted. */
export interface CatalogOptions {
  /** The most entries that one catalog may have. The default is 50,000. */
  readonly maxEntries?: number | undefined;
  /** The catalog's language, for converting ICU plurals. The default is English; `loadCatalogs` sets it itself. */
  readonly locale?: string | undefined;
}

/** An entry's key, with i18next's namespace taken off where the file has it on top. */
export function keyOf({ path }: Entry): string[] {
  return path.length > 1 && path[0] === 'formglot' ? path.slice(1) : [...path];
}

/** Joins entries with any kind of key into an i18next catalog. */
export function catalogOf(entries: Iterable<Entry>, { maxEntries = 50_000, locale }: CatalogOptions = {}): Catalog {
  const byStem = new Map<string, Converted[]>();
  const byPath: Entry[] = [];
  const given: Entry[] = [];
  for (const entry of entries)
    if (!(given.push(entry) <= maxEntries))
      throw new CatalogError(`it has more than ${maxEntries} entries. Raise maxEntries to read it`);
  for (const entry of withPluralSuffixes(given, canonicalLocale(locale ?? 'en'))) {
    if (!entry.text.trim()) continue;
    const [top = '', ...below] = keyOf(entry);
    const key = [top, ...below].join('.');
    if (isByPath(key)) {
      const [group = '', ...dotted] = top.split('.');
      const path = [group, ...(dotted.length ? [dotted.join('.')] : []), ...below];
      byPath.push({ path, text: group === 'fields' ? toI18next(entry.text, []) : entry.text });
      continue;
    }
    // A message's plural forms all come from one source.
    for (const converted of convertEntry(key, entry.text)) {
      const [stem] = splitPlural(converted.key);
      const kept = byStem.get(stem) ?? [];
      const best = kept[0]?.rank ?? Number.POSITIVE_INFINITY;
      if (converted.rank < best) byStem.set(stem, [converted]);
      else if (converted.rank === best) kept.push(converted);
    }
  }
  const messages = [...byStem.values()].flat().map(({ key, text }) => ({ path: [key], text }));
  return treeOf([...messages, ...byPath]);
}

/**
 * Converts one language's translations to a catalog. Their keys may be Formglot's codes, pydantic's error types or
 * English sentences.
 *
 * @example
 * toCatalog({ string_too_short: 'Mindestens {min_length} Zeichen' });
 * // { string_too_short: 'Mindestens {{min_length}} Zeichen' }
 */
export function toCatalog(translations: Translations, options?: CatalogOptions): Catalog {
  return catalogOf(entriesOf(translations), options);
}
