import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { CatalogError } from '../loading/catalog-error.ts';
import { codePageOf, readsWell } from './code-pages.ts';

export interface Clues {
  /** The code page that the caller names. */
  readonly encoding?: string | undefined;
  /** The one that the file names. */
  readonly declared?: string | undefined;
  readonly locale?: string | undefined;
  readonly onWarning?: ((reason: string) => void) | undefined;
}

/** By the first bytes in hex: a byte-order mark, or the zeros beside an ASCII character. */
const WIDE: readonly [RegExp, string][] = [
  [/^(fffe0000|..000000)/, 'utf-32le'],
  [/^(0000feff|000000)/, 'utf-32be'],
  [/^(fffe|..00)/, 'utf-16le'],
  [/^(feff|00)/, 'utf-16be'],
];

const DAMAGE = /[\0\ufffd\p{Surrogate}]/u;

function toText(bytes: Buffer, encoding: string): string {
  if (!iconv.encodingExists(encoding)) throw new CatalogError(`"${encoding}" is no encoding that can be read`);
  // Files that say Latin-1 are written by Windows, which has quotes and the euro where Latin-1 has control codes.
  const text = iconv.decode(bytes, /^(iso-?8859-1|latin-?1)$/i.test(encoding) ? 'windows-1252' : encoding);
  return text.replace(/^\ufeff+/, '').replace(/\r\r?\n|\r/g, '\n');
}

const lineOf = (text: string, what: RegExp) => text.slice(0, text.search(what)).split('\n').length;

/**
 * A file's text, with `\n` for every line end. Unicode proves itself, so it wins over any clue: an editor that saves a
 * file as UTF-8 leaves its header as it was, and one option must serve a folder of mixed files.
 */
export function decode(bytes: Buffer, { encoding, declared, locale, onWarning }: Clues): string {
  const start = bytes.toString('hex', 0, 4);
  const unicode =
    WIDE.find(([mark]) => mark.test(start))?.[1] ?? ((isUtf8(bytes) || start.startsWith('efbbbf')) && 'utf-8');
  const named = unicode || encoding || (!/^(utf-?8|(us-)?ascii|charset)$/i.test(declared ?? '') && declared);
  if (named) {
    const text = toText(bytes, named);
    if (!DAMAGE.test(text)) return text;
    throw new CatalogError(`it has a damaged character, or is not ${named} text`, { line: lineOf(text, DAMAGE) });
  }

  const page = locale ? codePageOf(locale) : undefined;
  const inferred = page && toText(bytes, page.name);
  if (page && inferred && readsWell(inferred, page)) {
    onWarning?.(`it is not UTF-8, and was read as ${page.name}, Windows' code page for ${locale}`);
    return inferred;
  }
  const fix = `Save it as UTF-8, or name its code page: --encoding or the encoding option, such as ${page?.name ?? 'windows-1252'}`;
  throw new CatalogError(`it is not UTF-8. ${fix}`, { line: lineOf(toText(bytes, 'utf-8'), DAMAGE) });
}
