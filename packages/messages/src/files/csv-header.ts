import { locales } from '#catalogs';
import { CatalogError } from '../loading/catalog-error.ts';
import { checkFormat } from '../loading/entries.ts';
import type { CsvRow } from './csv-rows.ts';
import { toKnownLocale } from './to-locale.ts';

/** Which cell of a row holds what. */
export interface Columns {
  readonly key: number;
  readonly translations: readonly { readonly at: number; readonly locale?: string | undefined }[];
  readonly count: number;
  /** Weblate's: where a row with an empty key has it, and the mark of an unfinished translation. */
  readonly context?: number | undefined;
  readonly source?: number | undefined;
  readonly fuzzy?: number | undefined;
}

type Role = 'key' | 'source' | 'translation' | 'notes';

const ROLES: readonly [RegExp, Role][] = [
  [/^((message|msg|error|string|translation) ?)?(keys?|id|code|identifier)$|^(type|name|term)$/, 'key'],
  [/^(schlüssel|clé|clave|chave|chiave|sleutel|nyckel|klucz|klíč|ключ)$/, 'key'],
  [/^(source|original|default)( (text|string|message))?$/, 'source'],
  [/^(translat(ion|ed)s?|target|msgstr|value|text|message)( (text|string|message))?$/, 'translation'],
  [/^(übersetzung|traduction|traducción|tradução|traduzione|vertaling|tłumaczenie|překlad|перевод)$/, 'translation'],
  [/^((developer|translator) )?(notes?|comments?|descriptions?|context|placeholders?|location|status)\b/, 'notes'],
];

let names: Map<string, string> | undefined;

/** A column is named by a tag, or by the language's name in English or in itself. */
function languageOf(cell: string): string | undefined {
  names ??= new Map(
    locales.flatMap((tag) =>
      ['en', tag].map((reader): [string, string] => [
        `${new Intl.DisplayNames(reader, { type: 'language' }).of(tag)}`.toLowerCase(),
        tag,
      ]),
    ),
  );
  return names.get(cell.toLowerCase()) ?? toKnownLocale(/\(([\w-]+)\)$/.exec(cell)?.[1] ?? cell);
}

function roleOf(cell: string): Role | undefined {
  const words = cell.toLowerCase().replace(/[\s_-]+/g, ' ');
  return ROLES.find(([spelling]) => spelling.test(words))?.[1];
}

/** The columns that a row names, if it is a header. With `isDoubted`, it must name two that are known. */
export function readHeader({ cells, line }: CsvRow, isDoubted: boolean): Columns | undefined {
  const columns = cells.map((cell, at) => {
    const role = roleOf(cell);
    // After a key, `id` is Indonesian.
    const isSecondKey = role === 'key' && cells.slice(0, at).some((earlier) => roleOf(earlier) === 'key');
    return isSecondKey || !role ? { at, locale: languageOf(cell) } : { at, role };
  });
  const having = (role: Role) => columns.filter((column) => column.role === role);
  // Without a key column, the English sentence is the key.
  const key = having('key')[0] ?? having('source')[0] ?? columns.find(({ locale }) => locale?.startsWith('en'));
  const known = columns.filter(({ role, locale }) => role ?? locale).length;
  // One such word may be a key or a translation: "Name", or "en" in Dutch.
  const isHeader = known > 1 || (!isDoubted && cells.length > 1 && key?.at === 0 && !/^name$/i.test(cells[0] ?? ''));
  if (!key || !isHeader) return undefined;
  checkFormat(/Formglot format (\w+)/i.exec(cells.join())?.[1], line);

  const others = columns.filter((column) => column !== key && cells[column.at]);
  const languages = others.filter(({ locale }) => locale);
  const plain = having('translation');
  const unnamed = others.filter(({ role, locale }) => !role && !locale);
  // Beside a column of translations, an English one is their source.
  const foreign = languages.filter(({ locale }) => !locale?.startsWith('en'));
  const translations = foreign.length ? languages : ([plain, unnamed, languages].find((some) => some.length) ?? []);
  const [context, fuzzy] = [/^context$/i, /^fuzzy$/i].map((name) => cells.findIndex((cell) => name.test(cell)));
  const weblate = fuzzy === -1 ? {} : { context, fuzzy, source: having('source')[0]?.at };
  if (translations.length === 1 || foreign.length)
    return { key: key.at, translations, count: cells.length, ...weblate };
  const reason =
    'it is not clear which column is the translation. Name it "translation", or by its language, such as "de"';
  throw new CatalogError(reason, { line });
}
