import type { Fault, JsonValue, Params } from '@formglot/schema/problem.ts';
import { isRecord } from '../is-record.ts';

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

/** Context that quotes the input, whole or in part. */
const ECHOES = /^(input|input_value|value|given|tag|discriminator_value|extra|path|unit|doc|error|encoding_error)$/;
/** Context that is about the input or about Python, and of no use in a message. */
const NOISE = /^(actual_length|tz_actual|field_type|msg|pos|lineno|colno)$/;
/** Context that comes from the model, even where it equals the input: `gt` is 0 when 0 is refused. */
const LIMITS = /^([gl][te]$|multiple_of|limit_value|m(in|ax)_|expected|pattern|decimal_places|whole_digits)/;
/** Choices that come as Python source with English in between: `'a', 'b' or 3`. */
const CHOICES = /^(expected(_schemes|_tags)?|allowed_values)$/;
const CHOICE = /'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"|(?<![\w.])(-?\d+(?:\.\d+)?|True|False)(?![\w.])/g;
const LONGEST_CHOICES = 10_000;

function isScalar(value: unknown): value is string | number | boolean {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

function toChoices(source: string): JsonValue[] {
  return Array.from(source.slice(0, LONGEST_CHOICES).matchAll(CHOICE), ([whole, single, double]) => {
    const quoted = (single ?? double)?.replace(/\\(['"\\])/g, '$1');
    return quoted ?? (/\d/.test(whole) ? Number(whole) : whole === 'True');
  });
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

/** The code, parameters and text of a pydantic error. A type that is not mapped here is its own code. */
export function pydanticFault({ type, msg, ctx, input }: PydanticError): Fault {
  const code = typeof type === 'string' && type ? type : 'value_error';
  const text = typeof msg === 'string' ? msg : '';
  if (text.startsWith(NO_EMAIL)) return { code: 'email_parsing', text: NO_EMAIL, source: 'backend' };

  const context = Object.entries(isRecord(ctx) ? ctx : {});
  const params = toParams(context, input);
  if (RAISED.test(code)) return { code, params, text: text.replace(PREFIX, '') };
  return context.some((entry) => quotesInput(text, entry))
    ? { code, params }
    : { code, params, text, source: 'backend' };
}
