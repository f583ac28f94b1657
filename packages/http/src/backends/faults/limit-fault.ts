import type { Fault } from '@formglot/schema';
import { lookUp } from '../../look-up.ts';

/** What a limit counts. `value` is the number or the date itself. */
export type Measure = 'value' | 'characters' | 'items' | 'bytes';

type Codes = Readonly<Record<string, readonly [code: string, param: string]>>;

const CODES: Readonly<Record<Measure, Codes>> = {
  value: {
    '>': ['greater_than', 'gt'],
    '>=': ['greater_than_equal', 'ge'],
    '<': ['less_than', 'lt'],
    '<=': ['less_than_equal', 'le'],
    '%': ['multiple_of', 'multiple_of'],
  },
  characters: {
    '>=': ['string_too_short', 'min_length'],
    '<=': ['string_too_long', 'max_length'],
    '=': ['string_length', 'length'],
  },
  items: { '>=': ['too_short', 'min_length'], '<=': ['too_long', 'max_length'], '=': ['list_length', 'length'] },
  bytes: { '>=': ['file_too_small', 'min_size'], '<=': ['file_too_large', 'max_size'] },
};

/** What a limit on this value counts, for validators that have one word for all three. */
export function measureOf(value: unknown): Measure {
  if (Array.isArray(value)) return 'items';
  return typeof value === 'string' ? 'characters' : 'value';
}

/** Digits that a float would round stay text, as does an ISO date. */
function toLimit(given: unknown): number | string | undefined {
  const text = `${given}`;
  if (/^(\d{4}-\d\d-\d\d|\d\d:\d\d|-?\d{16,}$)/.test(text)) return text;
  return text && Number.isFinite(+text) ? +text : undefined;
}

/** The fault for a broken limit. `comparison` is what must hold: `>`, `>=`, `<`, `<=`, `=`, or `%` for a multiple. */
export function limitFault(measure: Measure, comparison: string, given: unknown): Fault {
  const limit = toLimit(given);
  if (measure !== 'value' && typeof limit === 'number' && /^[<>]$/.test(comparison)) {
    return limitFault(measure, `${comparison}=`, limit + (comparison === '>' ? 1 : -1));
  }
  const [code, param] = lookUp(CODES[measure], comparison) ?? [];
  return code && param && limit !== undefined ? { code, params: { [param]: limit } } : {};
}
