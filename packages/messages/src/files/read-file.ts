import { createReadStream } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { CatalogError, locate } from '../loading/catalog-error.ts';
import { matchLocales } from '../locale.ts';
import { decode } from './decode.ts';
import { inFile } from './in-file.ts';
import { parseMo } from './parse-mo.ts';
import { parsePo } from './parse-po.ts';
import { readCsv } from './read-csv.ts';
import { readGettext } from './read-gettext.ts';
import { readJson } from './read-json.ts';
import { readYaml } from './read-yaml.ts';
import { checkUnique, type FileOptions, type Sheet, withCleanKeys } from './sheet.ts';
import { toKnownLocale, toLocale } from './to-locale.ts';

/** Options of `fileLoader`: those for any file, and the language to read from it. */
export interface ReadOptions extends FileOptions {
  /** The file's language. By default it is taken from the file's path, else from its header. */
  readonly locale?: string | undefined;
}

type FileParser = (bytes: Buffer, options: ReadOptions) => Sheet[];

const json: FileParser = (bytes, options) => readJson(decode(bytes, options));
const yaml: FileParser = (bytes, options) => readYaml(decode(bytes, options));
const csv: FileParser = (bytes, options) => readCsv(decode(bytes, options), options.delimiter);
const mo: FileParser = (bytes, { encoding, locale, context }) => [
  readGettext(parseMo(bytes, encoding), locale, context),
];
const po: FileParser = (bytes, options) => {
  // The header is ASCII in every code page, so it can be read before the code page is known.
  const raw = bytes.toString('latin1');
  const declared = /Content-Type:[^"]{0,40}charset=([\w-]+)/i.exec(raw)?.[1];
  const locale = options.locale ?? toLocale(/"Language: ?([\w@-]+)/.exec(raw)?.[1] ?? '');
  return [readGettext(parsePo(decode(bytes, { ...options, declared, locale })), options.locale, options.context)];
};

/** Excel saves "Unicode text" as `.txt`. */
const PARSERS: Readonly<Record<string, FileParser>> = {
  '.json': json,
  '.yml': yaml,
  '.yaml': yaml,
  '.csv': csv,
  '.tsv': csv,
  '.txt': csv,
  '.po': po,
  '.pot': po,
  '.mo': mo,
};

/** Counts while it reads, since a pipe has no size to ask for. */
async function readBytes(file: string, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of createReadStream(file)) {
    size += chunk.length;
    if (!(size <= maxBytes))
      throw new CatalogError(
        `it is larger than ${maxBytes} bytes. Raise --max-bytes or the maxBytes option to read it`,
      );
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** `de/LC_MESSAGES/messages.po`, `de/formglot.json`, `de.json` and `messages.de.json` are German. */
export function localeOfPath(file: string): string | undefined {
  const folder = dirname(resolve(file));
  if (basename(folder) === 'LC_MESSAGES') return toLocale(basename(dirname(folder)));
  if (basename(file) === 'formglot.json') return toKnownLocale(basename(folder));
  return toKnownLocale(basename(file, extname(file)).split('.').at(-1) ?? '');
}

/** Every language in a file, or the one that the option or the path names. */
export function readSheets(file: string, options: ReadOptions = {}): Promise<Sheet[]> {
  return inFile(file, async () => {
    const { maxBytes = 5_000_000, onWarning = (message) => process.emitWarning(message) } = options;
    const bytes = await readBytes(file, maxBytes);
    const parse = PARSERS[extname(file).toLowerCase()];
    if (!parse) throw new CatalogError(`its name must end in one of ${Object.keys(PARSERS).join(', ')}`);
    if (!bytes.length) throw new CatalogError('it is empty');
    if (bytes.toString('latin1', 0, 4) === 'PK\x03\x04')
      throw new CatalogError('it is a workbook or an archive. Save it as CSV');
    const locale = options.locale === undefined ? localeOfPath(file) : toLocale(options.locale);
    if (options.locale !== undefined && !locale) throw new CatalogError(`"${options.locale}" is not a language tag`);

    const sheets = parse(bytes, { ...options, locale, onWarning: (reason) => onWarning(locate({ file }, reason)) });
    const chosen = locale ? [pick(sheets, locale)] : sheets;
    for (const { entries } of chosen) checkUnique(entries);
    return chosen.map(withCleanKeys);
  });
}

/** A file with one language is taken at the caller's word: translators write over an export of another language. */
function pick(sheets: readonly Sheet[], locale: string): Sheet {
  const tags = sheets.flatMap((sheet) => sheet.locale ?? []);
  const [best] = matchLocales(locale, tags);
  const sheet = sheets.length === 1 ? sheets[0] : sheets.find((offered) => offered.locale === best);
  if (!sheet) throw new CatalogError(`it has ${tags.join(', ')}, and not ${locale}`);
  return { ...sheet, locale };
}
