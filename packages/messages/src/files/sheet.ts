import { CatalogError } from '../loading/catalog-error.ts';
import type { Entry } from '../loading/entries.ts';
import { toKnownLocale, toLocale } from './to-locale.ts';

/** One language's entries in a file. */
export interface Sheet {
  readonly locale: string | undefined;
  readonly entries: readonly Entry[];
}

/** Options that every file loader takes, for how a file is decoded and how large it may be. */
export interface FileOptions {
  /** The code page of files that are not Unicode, such as `windows-1250`. */
  readonly encoding?: string | undefined;
  /** What separates a CSV file's cells. It is detected by default. */
  readonly delimiter?: string | undefined;
  /** The gettext context whose entries win over those with another or none. */
  readonly context?: string | undefined;
  /** The size of the largest file that is read, in bytes. The default is 5,000,000. */
  readonly maxBytes?: number | undefined;
  /** Told when a code page was inferred, or a file passed over. The default is `process.emitWarning`. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** One catalog, or where every top key is a language, a catalog for each. */
export function sheetsOf(entries: readonly Entry[], locale?: string): Sheet[] {
  const tops = [...new Set(entries.map(({ path: [top = ''] }) => top))];
  if (!tops.length || !tops.every(toKnownLocale) || entries.some(({ path }) => path.length < 2))
    return [{ locale, entries }];
  const byLocale = new Map(tops.map((top): [string, Entry[]] => [top, []]));
  for (const entry of entries) byLocale.get(`${entry.path[0]}`)?.push({ ...entry, path: entry.path.slice(1) });
  return Array.from(byLocale, ([top, own]) => ({ locale: toLocale(top), entries: own }));
}

/** A key that was pasted from a web page has spaces that nobody can see, and would never match. */
export function withCleanKeys({ locale, entries }: Sheet): Sheet {
  const clean = (key: string) =>
    key
      .replace(/[\u00a0\u202f]/g, ' ')
      .replace(/[\u200b\ufeff]/g, '')
      .trim();
  const written = new Set(entries.flatMap(({ path, text }) => (text ? path.join('.') : [])));
  const cleaned = entries.map((entry) => {
    const path = entry.path.map(clean);
    // Where the file has the key both ways, its spaces are meant.
    return written.has(path.join('.')) ? entry : { ...entry, path };
  });
  return { locale, entries: cleaned };
}

/** Refuses a key with two different translations, since either could be the one that was meant. */
export function checkUnique(entries: readonly Entry[]): void {
  const seen = new Map<string, Entry>();
  for (const entry of entries.filter(({ text }) => text)) {
    const key = entry.path.join('.');
    const earlier = seen.get(key);
    if (earlier && earlier.text !== entry.text) {
      const where = earlier.line ? ` on line ${earlier.line}` : '';
      throw new CatalogError(`"${key}" has another translation${where}. Remove one of them`, entry);
    }
    seen.set(key, entry);
  }
}
