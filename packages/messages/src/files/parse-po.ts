import { po } from 'gettext-parser';
import { CatalogError } from '../loading/catalog-error.ts';

/** One entry of a `.po` or `.mo` file. The header is the one with no `msgid`. */
export interface GettextMessage {
  readonly msgctxt?: string | undefined;
  readonly msgid: string;
  readonly msgid_plural?: string | undefined;
  readonly msgstr: readonly string[];
  readonly line?: number | undefined;
}

interface Block {
  readonly line: number;
  readonly isFuzzy: boolean;
  readonly keywords: string[];
  readonly lines: string[];
}

const KEYWORD = /^(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)(?=[\s"]|$)/;

/** Whether a line is nothing but quoted strings. */
const isQuoted = (text: string) =>
  text !== '' &&
  !text
    .replace(/\\./g, '_')
    .replace(/"[^"]*"/g, '')
    .trim();

function isWhole(keywords: readonly string[]): boolean {
  const [id, next, ...forms] = keywords[0] === 'msgctxt' ? keywords.slice(1) : keywords;
  if (id !== 'msgid') return false;
  if (next === 'msgstr') return !forms.length;
  return next === 'msgid_plural' && forms.length > 0 && forms.every((form, at) => form === `msgstr[${at}]`);
}

/** gettext-parser tells no entry's line, and lets a broken entry run into the next. So each is cut out and checked. */
function blocksOf(text: string): Block[] {
  const blocks: Block[] = [];
  let isFuzzy = false;
  for (const [at, raw] of text.split('\n').entries()) {
    const content = raw.trim();
    if (content.startsWith('#~')) isFuzzy = false;
    else if (content.startsWith('#,')) isFuzzy ||= /\bfuzzy\b/.test(content);
    if (!content || content.startsWith('#')) continue;

    const keyword = KEYWORD.exec(content)?.[1] ?? '';
    if (!isQuoted(content.slice(keyword.length))) {
      const reason =
        keyword || content.startsWith('"')
          ? 'its text is not in quotes, or has a quote that is not written as \\"'
          : 'it is neither a comment nor part of an entry';
      throw new CatalogError(reason, { line: at + 1 });
    }
    const starts = keyword === 'msgctxt' || (keyword === 'msgid' && blocks.at(-1)?.keywords.at(-1) !== 'msgctxt');
    if (starts || !blocks.length) {
      blocks.push({ line: at + 1, isFuzzy, keywords: [], lines: [] });
      isFuzzy = false;
    }
    if (keyword) blocks.at(-1)?.keywords.push(keyword);
    blocks.at(-1)?.lines.push(content);
  }
  return blocks;
}

/** gettext-parser drops the backslash of `\303` and `\xc3`, which stand for bytes. */
function withBytes(line: string): string {
  return line.replace(/(?:\\[0-7]{1,3}|\\x[\da-f]{2})+|\\./gi, (run) => {
    if (!/^\\([0-7]|x.)/i.test(run)) return run;
    const codes = run.split('\\').slice(1);
    const bytes = codes.map((code) =>
      /^x/i.test(code) ? Number.parseInt(code.slice(1), 16) : Number.parseInt(code, 8),
    );
    return Buffer.from(bytes).toString().replace(/["\\]/g, '\\$&');
  });
}

/** The entries of a `.po` file, without the fuzzy and the obsolete. A fuzzy header counts, as it does for gettext. */
export function parsePo(text: string): GettextMessage[] {
  return blocksOf(text).flatMap(({ line, isFuzzy, keywords, lines }) => {
    if (!isWhole(keywords)) {
      const reason = 'an entry needs a msgid and a msgstr, or a msgid, a msgid_plural and each msgstr[n] from 0 up';
      throw new CatalogError(reason, { line });
    }
    const { translations } = po.parse(lines.map(withBytes).join('\n'));
    const messages = Object.values(translations).flatMap((byId) => Object.values(byId));
    return messages.filter(({ msgid }) => !isFuzzy || !msgid).map((message) => ({ ...message, line }));
  });
}
