import type { Fault } from '@formglot/schema';
import { choiceFault, readChoices } from '../faults/choice-fault.ts';
import { formatFault, patternFault } from '../faults/format-fault.ts';
import { limitFault, type Measure } from '../faults/limit-fault.ts';
import { typeFault } from '../faults/type-fault.ts';

const SENTENCE = /^Invalid ([\w -]{2,20}): (?:Expected (.+?) but r|R)eceived (.*)$/s;

function limited(measure: Measure, expected: string): Fault {
  const [, comparison, limit] = /^([<>]=?|%|!|)(.*)/s.exec(expected) ?? [];
  if (comparison === '!') return { code: measure !== 'value' && limit === '0' ? 'missing' : 'not_allowed' };
  if (!comparison && measure === 'value') return choiceFault(readChoices(expected));
  return limitFault(measure, comparison || '=', limit?.replaceAll('"', ''));
}

function typed(expected: string, received: string): Fault {
  if (expected === 'never') return { code: 'extra_forbidden' };
  const choices = readChoices(expected);
  const fault = choices.length ? choiceFault(choices) : typeFault(/\w+/.exec(expected));
  return /^(undefined|null|"")$/.test(received) && fault.code !== 'must_accept' ? { code: 'missing' } : fault;
}

function part(code: string): (expected: string) => Fault {
  return (expected) => ({
    code: expected[0] === '!' ? 'string_excludes' : code,
    params: { part: expected.replace(/^!?"|"$/g, '') },
  });
}

function sided(atLeast: string, atMost: string, unit: string): (expected: string) => Fault {
  return (expected) => {
    const [, side, limit] = /^([<>])=(\d+)$/.exec(expected) ?? [];
    if (!side) return {};
    return {
      code: side === '>' ? atLeast : atMost,
      params: { [`${side === '>' ? 'min' : 'max'}_${unit}`]: Number(limit) },
    };
  };
}

type Meaning = (expected: string, received: string, isList: boolean) => Fault;

/** By the word after "Invalid". Any other is the name of a format. */
const MEANINGS: readonly [RegExp, Meaning][] = /* @__PURE__ */ (() => [
  [/^(type|key)$/, typed],
  [/^(length|graphemes|code points)$/, (expected, _, isList) => limited(isList ? 'items' : 'characters', expected)],
  [/^entries$/, (expected) => limited('items', expected)],
  [/^size$/, (expected, _, isList) => limited(isList ? 'items' : 'bytes', expected)],
  [/^(value|multiple)$/, (expected) => limited('value', expected)],
  [/^bytes$/, sided('bytes_too_short', 'bytes_too_long', 'length')],
  [/^words$/, sided('too_few_words', 'too_many_words', 'words')],
  [/^format$/, patternFault],
  [/^start$/, part('string_starts_with')],
  [/^end$/, part('string_ends_with')],
  [/^content$/, part('string_includes')],
  [/^MIME type$/, (expected) => ({ code: 'file_format', params: { accept: readChoices(expected) } })],
  [/integer$|^bigint$/, () => ({ code: 'int_parsing' })],
  [/^(number|finite|decimal)$/, () => ({ code: 'float_parsing' })],
  [/^boolean$/, () => ({ code: 'bool_parsing' })],
  [/^digits$/, () => ({ code: 'string_digits' })],
  [/^(timestamp|date-time-second)$/, () => ({ code: 'datetime_parsing' })],
  [/^time-second$/, () => ({ code: 'time_parsing' })],
  [/MAC$/, () => ({ code: 'mac_address' })],
  [/^(input|item|string)$/, () => ({})],
])();

/**
 * Reads valibot's default messages. Each quotes the input, so none is kept as text. They word the length of a text
 * and of a list alike, which only the field's `value` tells apart.
 */
export function valibotSentence(sentence: unknown, value?: unknown): Fault | undefined {
  const [, label, expected = '', received = ''] = (typeof sentence === 'string' && SENTENCE.exec(sentence)) || [];
  if (!label) return undefined;
  const meaning = MEANINGS.find(([labels]) => labels.test(label))?.[1];
  return meaning ? meaning(expected, received, Array.isArray(value)) : formatFault(label);
}
