import { toAsciiDigits } from './to-ascii-digits.ts';

/** `-($ 5)` is `{ before: '-(', body: '5', after: ')', hasUnit: true }`. */
export interface Split {
  /** The signs and brackets before the number. */
  readonly before: string;
  readonly body: string;
  readonly after: string;
  readonly hasUnit: boolean;
}

/** More than `-(USD $ 5` has on one side, so that a long run of signs is not worked through. */
const MOST_PARTS = 5;

/** Text in lower case, with ASCII digits and one form of each space, dash and sign. ▲ is a minus in Japan. */
export function foldUnitText(text: string): string {
  return toAsciiDigits(text)
    .replace(/[\p{Pd}−⁻₋˗➖ーｰ▲△]/gu, '-')
    .replace(/[\p{Zs}\uffe0-\uffe6﹩﹪]/gu, (form) => form.normalize('NFKC'))
    .normalize()
    .toLowerCase()
    .trim();
}

/** Units as `splitUnit` takes them: folded, and the longest first, so that `US$` is found before `$`. */
export function toUnits(names: readonly string[]): string[] {
  return [...new Set(names.map(foldUnitText))].filter(Boolean).sort((a, b) => b.length - a.length);
}

/** Takes units, signs and brackets off one end of a text. */
function peel(text: string, units: readonly string[], isEnd: boolean): [rest: string, signs: string, hasUnit: boolean] {
  const parts = [...units, '-', '+', isEnd ? ')' : '('];
  const taken: string[] = [];
  let rest = text;
  // In `12,-` the dash stands for the decimals.
  while (taken.length < MOST_PARTS && !(isEnd && /\d[.,:/] ?--?$/.test(rest))) {
    const part = parts.find((one) => !taken.includes(one) && (isEnd ? rest.endsWith(one) : rest.startsWith(one)));
    if (!part) break;
    taken.push(part);
    rest = (isEnd ? rest.slice(0, -part.length) : rest.slice(part.length)).trim();
  }
  return [rest, taken.filter((part) => !units.includes(part)).join(''), taken.some((part) => units.includes(part))];
}

/** Parts folded text into a number and what stands around it. Anything that is not one of `units` stays in the body. */
export function splitUnit(text: string, units: readonly string[]): Split {
  const [rest, before, isUnitFirst] = peel(text, units, false);
  const [body, after, isUnitLast] = peel(rest, units, true);
  return { before, body, after, hasUnit: isUnitFirst || isUnitLast };
}
