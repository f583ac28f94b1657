import { PYDANTIC_CODES, PYDANTIC_PARAMS } from '@formglot/schema/internal.ts';
import { remember } from '../remember.ts';
import { toPattern } from '../sentences.ts';
import { NARROWER_THAN_CODE, SAME_AS_CODE } from './sentences.ts';

/** What is known about one of pydantic's built-in error types. */
export interface Stock {
  readonly code: string;
  readonly isSameAsCode: boolean;
  readonly sentences: readonly string[];
  /** The keys of its `ctx`, in the order that `{0}` and `{1}` count them. */
  readonly context: readonly string[];
  /** The code's name for a key of its `ctx`. */
  readonly rename: (name: string) => string;
}

/** Where `ctx` is not what the sentence shows. */
const CONTEXTS: Readonly<Record<string, readonly string[]>> = {
  'value_error.const': ['given', 'permitted'],
  'value_error.url.scheme': ['allowed_schemes'],
};

export const stockOf: (type: string) => Stock | undefined = /* @__PURE__ */ remember((type: string) => {
  const code = Object.hasOwn(PYDANTIC_CODES, type) && PYDANTIC_CODES[type];
  if (!code) return undefined;
  const sentences = SAME_AS_CODE[type] ?? NARROWER_THAN_CODE[type] ?? [];
  const renames = new Map(Object.entries(PYDANTIC_PARAMS[code] ?? {}));
  return {
    code,
    isSameAsCode: type in SAME_AS_CODE,
    sentences,
    context: CONTEXTS[type] ?? toPattern(sentences[0] ?? '').names.filter((name) => name !== 'expected_plural'),
    rename: (name: string) => renames.get(name) ?? name,
  };
});
