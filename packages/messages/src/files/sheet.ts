import { CatalogError } from '../loading/catalog-error.ts';
import type { Entry } from '../loading/entries.ts';
import { canonicalLocale } from '../locale.ts';

/** One language's entries in a file. */
export interface Sheet {
  readonly locale: string | undefined;
  readonly entries: readonly Entry[];
}

export interface FileOptions {
  /** The code page of files that are not Unicode, such as `windows-1250`. */
  readonly encoding?: string | undefined;
  /** What separates a CSV file's cells. It is detected by default. */
  readonly delimiter?: string | undefined;
  /** The gettext context whose entries win over those with another or none. */
  readonly context?: string | undefined;
  /** The size of the largest file that is read. The default is 5,000,000. */
  readonly maxBytes?: number | undefined;
  /** Told when a code page was inferred from the language. The default is `process.emitWarning`. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** Any key or cell of a file may be asked whether it is a locale. */
const LONGEST_LOCALE = 100;

/** The tag for a name such as `pt_BR`, `sr@latin` or `ca@valencia`, if it is spelled like a locale. */
export function toLocale(name: string): string | undefined {
  if (name.length > LONGEST_LOCALE) return undefined;
  const scripted = name.replace(/^([a-z]+)(.*)@latin$/, '$1-Latn$2').replace(/@(?=[a-z]{5})/, '-');
  return /^[a-z]{2,3}([-_][a-z\d]{2,8})*(\.[\w-]+)?$/i.test(scripted) ? canonicalLocale(scripted) : undefined;
}

/** The same, where a word such as `app` or `url` must not pass for a language. */
export function toKnownLocale(name: string): string | undefined {
  const tag = toLocale(name);
  return tag && Intl.PluralRules.supportedLocalesOf(tag).length ? tag : undefined;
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
