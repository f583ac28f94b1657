import * as f from '@formglot/schema';
import { type Node, toNode } from '@formglot/schema/internal.ts';
import * as v from 'valibot';
import { boundActions } from './build-number.ts';
import { type Conjunction, each } from './conjunction.ts';
import { piped } from './steps.ts';

const PYDANTIC = '^(?!^[-+.]*$)[+-]?0*';

const isPydantic = ({ source }: RegExp) => source.startsWith(PYDANTIC);

/** pydantic states `max_digits` and `decimal_places` only within its pattern. */
function digitsIn({ source }: RegExp): f.DecimalOptions {
  const length = /\[\\d\.\]\{1,(\d{1,4})\}/.exec(source)?.[1];
  const after = /\\\.\??\\d\{0,(\d{1,4})\}/.exec(source)?.[1];
  const places = after ? Number(after) : undefined;
  return { maxDigits: length ? Math.max(Number(length) - 1, places ?? 0, 1) : undefined, places };
}

/** Whether a pattern is about digits alone, and takes a decimal point. */
function isAboutDigits(pattern: RegExp): boolean {
  const isNumeric = /^\^(\\[d.+-]|[\deE^$()[\]{}?*+|,:.-])*\$$/.test(pattern.source);
  return isNumeric && /\\\.|\[\.\]/.test(pattern.source) && (pattern.test('1.5') || pattern.test('1.50'));
}

/**
 * The decimal field that a string stands for, if it does. `number` is the other branch of its `anyOf`, which holds the
 * bounds.
 */
export function buildDecimal(text: Conjunction, number?: Conjunction): Node | undefined {
  const patterns = each(text, 'pattern');
  const pydantic = patterns.find(isPydantic);
  if (!pydantic && !each(text, 'format').includes('decimal') && !(number && patterns.some(isAboutDigits)))
    return undefined;
  return piped(toNode(f.decimal(pydantic && digitsIn(pydantic))), [
    ...boundActions(number ?? text),
    ...patterns.filter((pattern) => pattern !== pydantic).map((pattern) => v.regex(pattern)),
    ...each(text, 'minLength').map((length) => v.minLength(length)),
    ...each(text, 'maxLength').map((length) => v.maxLength(length)),
  ]);
}
