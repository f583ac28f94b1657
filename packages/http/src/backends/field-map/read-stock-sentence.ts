import type { Fault } from '@formglot/schema';
import { lookUp } from '../../look-up.ts';
import { choiceFault, readChoices } from '../faults/choice-fault.ts';
import { formatFault } from '../faults/format-fault.ts';
import type { LocatedFault } from '../faults/located-fault.ts';
import { toIsoDate } from '../faults/to-iso-date.ts';
import { typeFault } from '../faults/type-fault.ts';
import { withLimit } from '../faults/with-limit.ts';

/** What a pattern may capture, by the name of its group, or a row may imply. */
interface Captures {
  readonly limit?: string;
  /** The unit of a file's size. It defaults to `KiB`. */
  readonly unit?: string;
  /** A range. The row's code is that of the low end, and `high` is the other end's if it is not the counterpart. */
  readonly min?: string;
  readonly max?: string;
  readonly high?: string;
  /** The file types to accept. */
  readonly accept?: string;
  /** The choices, as `a, b`. */
  readonly choices?: string;
  /** The choices, as `'a', 'b' or 3`. */
  readonly literals?: string;
  /** What a text must start with, end with or include. */
  readonly part?: string;
  /** The name of a type or a format. It settles the code, if there is one for it. */
  readonly type?: string;
  readonly format?: string;
  /** The keys of the group that the sentence is about, as `a, b`. */
  readonly keys?: string;
  /** An author's own words, which end the sentence. They alone are kept. */
  readonly own?: string;
  /** An echo of the input, or wording for programmers. A sentence with either is not kept. */
  readonly input?: string;
  readonly jargon?: string;
  /** Says so of every sentence that the row matches. */
  readonly isUnfit?: boolean;
}

/**
 * A backend's stock sentences with our codes. A pattern sees one line, with straight quotes and no final full stop.
 * `implied` has what the sentence does not spell out: the limit of "must be positive" is 0.
 */
export type StockSentences = readonly (readonly [pattern: RegExp, code: string, implied?: Captures])[];

const LONGEST = 1000;
/** The catch-all would show its sentence in place of a translation, and a refusal's is for programmers. */
const WORDLESS = /^(value_error|request_refused)$/;

const BYTES: Readonly<Record<string, number>> = { bytes: 1, kB: 1e3, MB: 1e6, KiB: 1024, MiB: 1_048_576 };

const HIGH_ENDS: Readonly<Record<string, string>> = {
  string_too_short: 'string_too_long',
  greater_than: 'less_than',
  greater_than_equal: 'less_than_equal',
};

/** No message names both ends, so the form's value has to show which one was missed. */
function rangeFault(code: string, { min, max, high = HIGH_ENDS[code] }: Captures, value: unknown): Fault | undefined {
  const isPlainNumber = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(`${value}`);
  const size = code === 'string_too_short' ? Object(value).length : isPlainNumber ? Number(value) : undefined;
  if (size <= Number(min)) return withLimit(code, min, value);
  return size >= Number(max) ? withLimit(`${high}`, max, value) : undefined;
}

function listFault(code: string, { accept, choices, literals, keys }: Captures): LocatedFault | undefined {
  if (accept) return { code, params: { accept: accept.replaceAll('"', '').split(', ') } };
  if (keys) return { code, keys: keys.split(', ') };
  if (choices) return choiceFault(/^true$/i.test(choices) || choices.split(', '));
  if (!literals) return undefined;
  const expected = readChoices(literals);
  return code === 'url_scheme' ? { code, params: { expected_schemes: expected } } : choiceFault(expected);
}

function toFault(code: string, captures: Captures, value: unknown): LocatedFault | undefined {
  const { limit, unit = 'KiB', min, part, type, format } = captures;
  if (type) return { code: typeFault(type).code ?? code };
  if (format) return formatFault(format);
  if (part) return { code, params: { part } };
  if (min) return rangeFault(code, captures, value);
  if (!limit) return listFault(code, captures) ?? { code };
  if (code.startsWith('file_')) return withLimit(code, Math.round(Number(limit) * (lookUp(BYTES, unit) ?? 1)));
  return withLimit(code, toIsoDate(limit) ?? limit, value);
}

/** Reads a sentence that is in the table. One whose limit cannot be read, such as "after tomorrow", is not. */
export function readStockSentence(
  table: StockSentences,
  text: string | undefined,
  value?: unknown,
): LocatedFault | undefined {
  if (!text || text.length > LONGEST) return undefined;
  const plain = text
    .trim()
    .replace(/[^\S ]/g, ' ')
    .replace(/’/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/\.$/, '');
  for (const [pattern, code, implied] of table) {
    const match = pattern.exec(plain);
    if (!match) continue;
    const captures: Captures = { ...implied, ...match.groups };
    if (captures.own) return { text: text.trim().slice(plain.length - captures.own.length) };
    const fault = toFault(code, captures, value);
    if (!fault) continue;
    const isUnfit = captures.isUnfit || (captures.input ?? captures.jargon) !== undefined || WORDLESS.test(code);
    return isUnfit ? fault : { ...fault, text, source: 'backend' };
  }
  return undefined;
}
