import type { Fault } from '@formglot/schema/problem.ts';
import { withLimit } from '../faults/with-limit.ts';

/**
 * A backend's stock sentences with our codes. A pattern sees straight quotes and no final full stop. It may capture a
 * `limit`, a range's `min` and `max` (the code is then that of the low end), the file types to `accept`, and the
 * `input` that the sentence echoes.
 */
export type StockSentences = readonly (readonly [pattern: RegExp, code: string])[];

type Captures = Readonly<Record<string, string | undefined>>;

const LONGEST = 1000;
/** The catch-all would show its sentence in place of a translation, and a refusal's is for programmers. */
const WORDLESS = /^(value_error|request_refused)$/;

const HIGH_ENDS: Readonly<Record<string, string>> = {
  string_too_short: 'string_too_long',
  greater_than: 'less_than',
  greater_than_equal: 'less_than_equal',
};

/** No message names both ends, so the form's value has to show which one was missed. */
function rangeFault(code: string, { min, max }: Captures, value: unknown): Fault | undefined {
  const isPlainNumber = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(`${value}`);
  const size = code === 'string_too_short' ? Object(value).length : isPlainNumber ? Number(value) : undefined;
  if (size <= Number(min)) return withLimit(code, min, value);
  return size >= Number(max) ? withLimit(`${HIGH_ENDS[code]}`, max, value) : undefined;
}

function toFault(code: string, captures: Captures, value: unknown): Fault | undefined {
  const { limit, min, accept } = captures;
  if (accept) return { code, params: { accept: accept.split(', ') } };
  if (min) return rangeFault(code, captures, value);
  if (!limit) return { code };
  // Sizes of files are stated in kilobytes.
  return withLimit(code, code.startsWith('file_') ? Math.round(Number(limit) * 1024) : limit, value);
}

/** Reads a sentence that is in the table. One whose limit cannot be read, such as "after tomorrow", is not. */
export function readStockSentence(table: StockSentences, text: string | undefined, value?: unknown): Fault | undefined {
  if (!text || text.length > LONGEST) return undefined;
  const plain = text.trim().replace(/\s/g, ' ').replace(/’/g, "'").replace(/[“”]/g, '"').replace(/\.$/, '');
  for (const [pattern, code] of table) {
    const match = pattern.exec(plain);
    const captures = match?.groups ?? {};
    const fault = match && toFault(code, captures, value);
    if (!fault) continue;
    return captures.input !== undefined || WORDLESS.test(code) ? fault : { ...fault, text, source: 'backend' };
  }
  return undefined;
}
