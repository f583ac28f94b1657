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

function variantOf(code: string, params: Problem['params'], control: string | undefined): unknown {
  const { expected, gt, ge, lt, le, retry_after, reason } = params;
  if (code === 'missing') return control;
  const choices = Array.isArray(expected) ? expected.length : +!!expected;
  // A select shows its own, translated names for the choices.
  if (code === 'literal_error') return !control && choices && choices <= MOST_LISTED ? '' : 'unlisted';
  if (/^(\d{4}-\d\d-|\d\d:)\d\d/.test(`${gt ?? ge ?? lt ?? le}`)) return 'date';
  return retry_after ? 'wait' : reason;
}

/** The catalog keys that can word a problem, best first. A variant is an i18next context: `greater_than_date`. */
export function messageKeys({ code, params }: Problem, control?: string): string[] {
  const shared = sharedCode(code);
  const variant = variantOf(shared, params, control);
  const keys = shared === code ? [code] : [code, shared];
  return variant ? keys.flatMap((key) => [`${key}_${variant}`, key]) : keys;
}
