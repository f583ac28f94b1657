import type { Fault, JsonValue, Params } from '@formglot/schema';
import { PYDANTIC_CODES, PYDANTIC_PARAMS, readChoices } from '@formglot/schema/internal.ts';
import { isRecord } from '../is-record.ts';
import { lookUp } from '../look-up.ts';
import { withLimit } from './faults/with-limit.ts';

/** What pydantic 1 and 2 say about one error, besides its place. */
export interface PydanticError {
  readonly type?: unknown;
  readonly msg?: unknown;
  readonly ctx?: unknown;
  readonly input?: unknown;
}

/** A validator's own exception has one of these types. */
const RAISED = /^(value|assertion|type)_error$/;
const PREFIX = /^(Value error|Assertion failed),( |$)/;
/** pydantic 2 gives `EmailStr` no type of its own. What follows this can quote the input. */
const NO_EMAIL = 'value is not a valid email address';

/** A handler that leaves out `ctx` still has the limit in the sentence. */
const LIMIT_IN_TEXT =
  / (?:least|most|than|equal to|multiple of|version) (-?\d[\d.:TZ+-]*)(?:,|$| (?!day|hour|minute|second))/;
const CHOICES_IN_TEXT = /^(?:Input|URL scheme) should be (.+)/;

/** Context that quotes the input, whole or in part. */
const ECHOES = /^(input|input_value|value|given|tag|discriminator_value|extra|path|unit|doc|error|encoding_error)$/;
/** Context that is about the input or about Python, and of no use in a message. */
const NOISE = /^(actual_length|tz_actual|field_type|discriminator(_key)?|msg|pos|lineno|colno)$/;
/** Context that comes from the model, even where it equals the input: `gt` is 0 when 0 is refused. */
const LIMITS = /^([gl][te]$|multiple_of|m(in|ax)_|expected|pattern|decimal_places|whole_digits)/;
/** Choices that come as Python source with English in between: `'a', 'b' or 3`. */
const CHOICES = /^expected(_schemes)?$/;
const BARE_CHOICE = /(?<![\w.])(?:-?\d+(?:\.\d+)?(?:e[+-]\d+)?|True|False)(?![\w.])/;

function isScalar(value: unknown): value is string | number | boolean {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

function toChoices(source: string): JsonValue[] {
  return readChoices(source, BARE_CHOICE, (word) => (/\d/.test(word) ? Number(word) : word === 'True'));
}

function toParams(context: [string, unknown][], input: unknown): Params {
  const typed = new Set(typeof input === 'object' ? Object.values(input ?? {}) : [input]);
  return Object.fromEntries(
    context.flatMap(([key, value]): [string, JsonValue][] => {
      if (ECHOES.test(key) || NOISE.test(key)) return [];
      if (typeof value === 'string' && CHOICES.test(key)) {
        const choices = toChoices(value);
        return [[key, choices.length ? choices : value]];
      }
      if (!(isScalar(value) || (Array.isArray(value) && value.every(isScalar)))) return [];
      return LIMITS.test(key) || ![value].flat().some((item) => typed.has(item)) ? [[key, value]] : [];
    }),
  );
}

/** Stock wording sets the input off with quotes. A parser's `error` does so only at times, and with backticks. */
function quotesInput(text: string, [key, value]: [string, unknown]): boolean {
  if (!ECHOES.test(key) || !isScalar(value) || value === '') return false;
  if (key.endsWith('error')) return /[`']/.test(`${value}`) && text.includes(`${value}`);
  return key === 'value' || key === 'unit' || text.includes(`'${value}'`) || text.includes(`"${value}"`);
}

function codeOf(type: string, { ctx, input }: PydanticError): string | undefined {
  // pydantic 2 counts "items" in a secret, and in any text that has been through a validator.
  if (/^too_(short|long)$/.test(type) && typeof input === 'string') return `string_${type}`;
  // pydantic 1 has one type for a scheme that is refused and for none at all.
  if (type === 'value_error.url.scheme' && !isRecord(ctx)) return 'url_parsing';
  return lookUp(PYDANTIC_CODES, type);
}

function paramsInText(code: string, text: string): Params | undefined {
  const choices = toChoices(CHOICES_IN_TEXT.exec(text)?.[1] ?? '');
  if (code === 'url_scheme') return choices.length ? { expected_schemes: choices } : undefined;
  if (/^(literal_error|enum)$/.test(code)) return choices.length ? { expected: choices } : undefined;
  return withLimit(code, LIMIT_IN_TEXT.exec(text)?.[1])?.params;
}

/** The code, parameters and text of a pydantic error. An app's own type is its own code. */
export function pydanticFault(error: PydanticError): Fault {
  const type = typeof error.type === 'string' && error.type ? error.type : 'value_error';
  const text = typeof error.msg === 'string' ? error.msg : '';
  if (text.startsWith(NO_EMAIL)) return { code: 'email_parsing', text: NO_EMAIL, source: 'backend' };

  const context = Object.entries(isRecord(error.ctx) ? error.ctx : {});
  const code = codeOf(type, error);
  if (!code) {
    const params = toParams(context, error.input);
    return { code: type, params, text: RAISED.test(type) ? text.replace(PREFIX, '') : text };
  }

  const renames = lookUp(PYDANTIC_PARAMS, code) ?? {};
  const renamed = context.map(([key, value]): [string, unknown] => [lookUp(renames, key) ?? key, value]);
  const params = toParams(renamed, error.input);
  // The catch-all would show Python's words in place of a translation.
  if (code === 'value_error') return { code };
  return context.some((entry) => quotesInput(text, entry))
    ? { code, params }
    : { code, params: { ...paramsInText(code, text), ...params }, text, source: 'backend' };
}
