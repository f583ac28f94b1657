import type { Problem } from '@formglot/schema';
import { remember } from './remember.ts';

/** Codes that share another's sentence, unless a catalog has one for them. */
const SHARED: readonly [RegExp, string][] = [
  [/^(decimal_(parsing|type)|finite_number)$/, 'float_parsing'],
  [/^int_from_float$/, 'int_parsing'],
  [/^complex_type$/, 'complex_str_parsing'],
  [/^file_type$/, 'missing_file'],
  [/^enum$/, 'literal_error'],
  [/^ip_(any|v4|v6)_.*/, 'ip_any_address'],
  [/^datetime_(past|future)$/, 'date_$1'],
  [/^unsupported_media_type$/, 'request_refused'],
  [/^(bool|int|float|date|time|datetime|time_delta|email|url|uuid)_type$/, '$1_parsing'],
];

/** More choices than this are not listed in a sentence. */
const MOST_LISTED = 6;

export const sharedCode: (code: string) => string = /* @__PURE__ */ remember((code: string) => {
  const shared = SHARED.find(([codes]) => codes.test(code));
  return shared ? code.replace(...shared) : code;
});

/** The suffix of a shipped key that is a variant of another. `variantsOf` chooses among them. */
export const VARIANT_SUFFIX: RegExp = /_(choice|file|unlisted|nonexistent|schemeless|date|time|wait)$/;

/** The variants of a code's message that fit, best first. An app's text for dates serves for times too. */
function variantsOf(code: string, params: Problem['params'], control: string | undefined): unknown[] {
  const { expected, gt, ge, lt, le, retry_after, reason } = params;
  if (/^(missing|too_short|too_long|list_length)$/.test(code)) return [control];
  const choices = Array.isArray(expected) ? expected.length : +!!expected;
  // A select shows its own, translated names for the choices.
  if (code === 'literal_error') return !control && choices && choices <= MOST_LISTED ? [] : ['unlisted'];
  const limit = `${gt ?? ge ?? lt ?? le}`;
  if (/^\d\d:\d\d/.test(limit)) return ['time', 'date'];
  return /^\d{4}-\d\d-\d\d/.test(limit) ? ['date'] : [retry_after ? 'wait' : reason];
}

/** The catalog keys that can word a problem, best first. A variant is an i18next context: `greater_than_date`. */
export function messageKeys({ code, params }: Pick<Problem, 'code' | 'params'>, control?: string): string[] {
  const shared = sharedCode(code);
  const variants = variantsOf(shared, params, control).filter(Boolean);
  const isRange = /^(greater|less)_than_equal$/.test(code) && 'ge' in params && 'le' in params;
  // "At most 0 decimal places" is a whole number.
  const better = isRange
    ? ['between']
    : code === 'decimal_max_places' && params.decimal_places === 0
      ? ['int_parsing']
      : [];
  const keys = [...better, ...new Set([code, shared])];
  return keys.flatMap((key) => [...variants.map((variant) => `${key}_${variant}`), key]);
}
