import { Refusal } from '../fields/define-field.ts';

/** Strings are followed by hand, since a pattern for a whole one can run out of stack. */
const TOKENS = /\\.|["[\]{},]|-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/gi;

export interface JsonRules {
  readonly depth: number;
  readonly cells: number;
  /** Give as text each number that a float might not hold exactly. No such text reads differently by locale. */
  readonly exact: boolean;
}

/** The value of an array's JSON text. Text that is far too deep or too long is refused before it is parsed. */
export function parseJson(text: string, { depth, cells, exact }: JsonRules): unknown {
  // There is room for `{ shape, dtype, data }` around the rows, and for two parts in each cell.
  let levelsLeft = depth + 2;
  let commasLeft = 2 * cells + depth + 2;
  let isInString = false;
  let quoted = '';
  let copied = 0;
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    if (token === '"') isInString = !isInString;
    else if (isInString) continue;
    else if (token === ',') commasLeft--;
    else if (token === '[' || token === '{') levelsLeft--;
    else if (token === ']' || token === '}') levelsLeft++;
    else if (exact && (token.length > 15 || /e/i.test(token))) {
      quoted += `${text.slice(copied, index)}"${token}"`;
      copied = index + token.length;
    }
    if (levelsLeft < 0) return new Refusal('recursion_loop');
    if (commasLeft < 0) return new Refusal('too_long', { max_length: cells });
  }
  try {
    // The text is parsed as it came first, since quotes would mend a number with a leading zero, or one used as a key.
    const value: unknown = JSON.parse(text);
    return copied ? JSON.parse(quoted + text.slice(copied)) : value;
  } catch {
    return new Refusal('json_invalid');
  }
}
