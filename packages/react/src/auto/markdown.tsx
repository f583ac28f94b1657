// A description's Markdown as elements. Only those that are listed here can come of it, and HTML in it stays text.
import { Lexer, type MarkedToken, type Token } from 'marked';
import { createElement, Fragment, type ReactNode } from 'react';

/** In characters. Beyond this a description folds. */
const SHORT = 240;
/** Some texts take more than linear time to parse, so one that is longer than this is shown as it is. */
const LONGEST = 10_000;

const SAFE_LINK = /^(https?:\/\/|mailto:)/i;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", nbsp: '\xa0' };

const decode = (text: string) => text.replace(/&(amp|lt|gt|quot|#39|nbsp);/g, (_, name) => `${ENTITIES[name]}`);
const element = (tag: string | typeof Fragment, children: ReactNode[], props?: object) =>
  createElement(tag, props, ...children);

// Without extensions, the lexer gives only its own tokens.
const known = (tokens: readonly Token[] = []) => tokens as readonly MarkedToken[];

function renderToken(token: MarkedToken): ReactNode {
  const inside = () => known('tokens' in token ? token.tokens : []).map(renderToken);
  switch (token.type) {
    case 'paragraph':
      return element('p', inside());
    case 'heading':
      return element('p', [element('strong', inside())]);
    case 'strong':
    case 'em':
    case 'del':
    case 'blockquote':
      return element(token.type, inside());
    case 'list':
      return element(token.ordered ? 'ol' : 'ul', token.items.map(renderToken), { start: token.start || undefined });
    case 'list_item':
      return element('li', inside());
    case 'table': {
      const cells = (tag: string, row: typeof token.header) =>
        element(
          'tr',
          row.map(({ tokens }) => element(tag, known(tokens).map(renderToken))),
        );
      return element('table', [
        element('tbody', [cells('th', token.header), ...token.rows.map((row) => cells('td', row))]),
      ]);
    }
    case 'link':
      // In this tab, it would take the person from what they have typed.
      return SAFE_LINK.test(token.href)
        ? element('a', inside(), { href: decode(token.href), target: '_blank', rel: 'noreferrer' })
        : element(Fragment, inside());
    case 'code':
      return element('pre', [token.text]);
    case 'codespan':
      return element('code', [token.text]);
    case 'html':
      return /^<br\s*\/?>$/i.test(token.text) ? <br /> : element(token.block ? 'p' : Fragment, [token.text]);
    case 'br':
      return <br />;
    default:
      return 'tokens' in token && token.tokens?.length
        ? element(Fragment, inside())
        : 'text' in token && decode(token.text);
  }
}

function plainTextOf(token: MarkedToken): string {
  if (token.type === 'list') return token.items.map((item) => `• ${plainTextOf(item)}`).join('\n');
  if ('tokens' in token && token.tokens?.length) return known(token.tokens).map(plainTextOf).join('');
  return 'text' in token ? decode(token.text) : token.raw;
}

const lengthOf = (tokens: readonly MarkedToken[]) => tokens.map(plainTextOf).join('').length;

/** A long paragraph as its first sentences and the rest. */
function cutParagraph(token: MarkedToken): MarkedToken[] {
  if (token.type !== 'paragraph' || lengthOf([token]) <= SHORT) return [token];
  const pieces = known(token.tokens).flatMap((part): MarkedToken[] =>
    part.type === 'text'
      ? part.text.split(/(?<=[.!?]\s)(?=\p{Lu}|$)|(?<=。)/u).map((text) => ({ ...part, text }))
      : [part],
  );
  const ends = pieces.flatMap((piece, index) => (/([.!?]\s|。)$/.test(plainTextOf(piece)) ? index + 1 : []));
  const end = ends.findLast((count) => lengthOf(pieces.slice(0, count)) <= SHORT) ?? ends[0];
  return end ? [pieces.slice(0, end), pieces.slice(end)].map((tokens) => ({ ...token, tokens })) : [token];
}

/** `more` opens the rest of a long one. It has an `asText` unless it is one short paragraph, which needs no block. */
export function renderMarkdown(markdown: string, more: string): { children: ReactNode; asText?: string } {
  const plain: Token[] = [
    { type: 'paragraph', raw: '', text: '', tokens: [{ type: 'text', raw: '', text: markdown }] },
  ];
  const all = known(markdown.length > LONGEST ? plain : Lexer.lex(markdown));
  const [first, ...others] = all.filter(({ type }) => !/^(space|def|hr)$/.test(type));
  if (!first) return { children: undefined };
  const blocks = [...cutParagraph(first), ...others];
  if (blocks.length === 1 && first.type === 'paragraph')
    return { children: element(Fragment, known(first.tokens).map(renderToken)) };
  const count = Math.max(1, blocks.filter((_, index) => lengthOf(blocks.slice(0, index + 1)) <= SHORT).length);
  const [shown, folded] = [blocks.slice(0, count), blocks.slice(count)].map((part) => part.map(renderToken));
  const fold = !!folded?.length && element('details', [element('summary', [more]), ...folded]);
  return { children: element(Fragment, [...(shown ?? []), fold]), asText: blocks.map(plainTextOf).join('\n') };
}
