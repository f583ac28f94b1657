import {
  englishFor,
  exampleFor,
  holesOf,
  numberHoles,
  replaceHoles,
  stockOf,
  toPattern,
} from '@formglot/messages/internal-node.ts';
import { PLACEHOLDERS } from '../export/placeholders.ts';

/** Parameters that a code has though its English does not show them. */
const UNSHOWN: Readonly<Record<string, readonly string[]>> = { string_pattern_mismatch: ['pattern', 'format'] };

const braced = (names: readonly string[]) => names.map((name) => `{{${name}}}`).join(', ');

function unknownFaults(unknown: readonly string[], known: readonly string[]): string[] {
  return unknown.length
    ? [`has the unknown placeholder ${braced(unknown)}. It can use ${braced(known) || 'none'}`]
    : [];
}

function lackingFaults(lacking: readonly string[]): string[] {
  return lacking.length ? [`lacks the placeholder ${braced(lacking)}`] : [];
}

/** What is wrong with the placeholders of a code's message. A form for one exact number may spell that number out. */
export function codeFaults(stem: string, text: string, isExact: boolean): string[] {
  const broken = /\{\{|\}\}/.test(replaceHoles(text, () => '')) ? ['has a broken placeholder'] : [];
  const english = englishFor(stem);
  const stock = stockOf(stem);
  if (english === undefined && !stock?.sentences.length) return broken;

  const isWord = stem.startsWith('ui_');
  const shown = holesOf(english ?? '');
  const context = stock?.context.map(stock.isSameAsCode ? stock.rename : String) ?? [];
  const example = exampleFor(stem, undefined) ? ['example'] : [];
  const known = [
    ...new Set([...shown, ...context, ...(UNSHOWN[stem] ?? []), ...example, ...(isWord ? [] : ['label'])]),
  ];
  const used = holesOf(text);
  const limit = shown.find((name) => /^([gl][te]|count|.*(length|words|digits|places|multiple_of))$/.test(name));
  const unknown = used.filter((name) => !known.includes(name) && !(limit && name === 'count'));
  const isSpelled = (name: string) => name === limit && (isExact || used.includes('count'));
  const lacking = shown.filter((name) => !used.includes(name) && name !== 'example' && !isSpelled(name));
  return [...broken, ...unknownFaults(unknown, known), ...lackingFaults(lacking)];
}

/** The parameters of an app's own message are those that its English shows. */
export function ownFaults(english: string, text: string, isExact: boolean): string[] {
  const [shown, used] = [holesOf(english), holesOf(text)];
  const known = [...new Set([...shown, 'label'])];
  const unknown = used.filter((name) => !known.includes(name) && name !== 'count');
  const lacking = shown.filter((name) => !used.includes(name) && name !== 'label');
  if (unknown.length) return unknownFaults(unknown, known);
  // One of them may be the number, which is then spelled out or shown as `count`.
  const mayLack = isExact || used.includes('count') ? 1 : 0;
  return lacking.length > mayLack ? lackingFaults(lacking) : [];
}

/** What is wrong with the holes of a sentence's translation. */
export function sentenceFaults(sentence: string, text: string, isExact: boolean): string[] {
  const pattern = toPattern(sentence);
  const used = holesOf(numberHoles(pattern, text));
  const isParam = (name: string) => pattern.names.length > 0 && Object.hasOwn(PLACEHOLDERS, name);
  const unknown = used.filter((name) => !(+name < pattern.names.length || isParam(name)));
  // A hole at the end of a word is English's plural "s", which a translation has no use for.
  const needed = pattern.names.filter((_, at) => !/[a-z]$/.test(pattern.literals[at] ?? '')).length;
  const filled = used.filter((name) => name !== 'label').length - unknown.length;
  return [
    ...(unknown.length
      ? [`has a placeholder that its key has not: ${unknown.map((name) => `{${name}}`).join(', ')}`]
      : []),
    ...(filled < needed - +isExact ? [`uses ${filled} of its key's ${needed} placeholders`] : []),
  ];
}
