import type { JsonValue, Params, Path, Problem } from '@formglot/schema';
import { readChoices } from '@formglot/schema/internal.ts';
import { createTranslator, type Translator } from '../translator.ts';
import { stockOf } from './stock.ts';

/** One item of pydantic's `errors()`, or of FastAPI's `detail`. */
export interface PydanticError {
  readonly msg: string;
  readonly type?: string;
  readonly loc?: readonly (string | number)[];
  readonly ctx?: object | null;
  readonly input?: unknown;
}

/** Options of `translatePydanticErrors`: the language, and where its messages come from. */
export interface PydanticOptions {
  /** The language to translate into, such as `'de'` or `'de_DE'`. */
  readonly locale: string;
  /** For your own messages. Without it, the shipped catalogs are used. */
  readonly translator?: Translator | undefined;
}

type PydanticFault = Pick<Problem, 'code' | 'params' | 'text'>;

const PREFIX = /^(Value error|Assertion failed), /;
const NO_EMAIL = 'value is not a valid email address';
const SOURCES = /^(body|query|path|header|cookie)$/;
/** A number or a boolean is shown as Python spells it. */
const BARE_CHOICE = /(?<![\w.])(?:-?\d[\w.+-]*|True|False)/;

function toParam(name: string, value: JsonValue): JsonValue {
  if (typeof value !== 'string' || !/^expected(_schemes)?$/.test(name)) return value;
  return readChoices(value, BARE_CHOICE, String);
}

/** The ways to look an error up, the most exact first. */
function readingsOf({ type = 'value_error', msg, ctx, input }: PydanticError): PydanticFault[] {
  // `ctx` came as JSON. The translator would put a `field_name` in front of the message.
  const context = Object.entries((ctx ?? {}) as Params).filter(([name]) => name !== 'field_name');
  const asSent: PydanticFault = { code: type, params: Object.fromEntries(context), text: msg };
  if (msg.startsWith(NO_EMAIL)) return [asSent, { code: 'email_parsing', params: {}, text: NO_EMAIL }];
  const stock = stockOf(type);
  if (!stock) return [{ ...asSent, text: msg.replace(PREFIX, '') }, asSent];

  const named = context.map(([name, value]) => [stock.rename(name), toParam(stock.rename(name), value)]);
  // pydantic 2 counts "items" in text that has been through a validator.
  const isText = /^too_(short|long)$/.test(type) && typeof input === 'string';
  // pydantic 1 has one type for a scheme that is refused and for none at all.
  const nearest = type === 'value_error.url.scheme' && !ctx ? 'url_parsing' : stock.code;
  const code = isText ? `string_${type}` : nearest;
  // The catch-all would show its text in place of a translation.
  const ours: PydanticFault = { code, params: Object.fromEntries(named), ...(code !== 'value_error' && { text: msg }) };
  return stock.code === type ? [ours] : [asSent, ours];
}

function pathOf({ loc }: PydanticError): Path {
  if (!Array.isArray(loc)) return [];
  return loc.length > 1 && SOURCES.test(`${loc[0]}`) ? loc.slice(1) : loc;
}

/**
 * Translates the `msg` of each error in a list from pydantic 1 or 2, and keeps the rest. A message that no catalog has
 * a translation for stays as it is.
 *
 * @example
 * const errors = [{ type: 'missing', loc: ['body', 'name'], msg: 'Field required' }];
 * const detail = await translatePydanticErrors(errors, { locale: 'de' });
 */
export async function translatePydanticErrors<TError extends PydanticError>(
  errors: readonly TError[],
  { locale, translator = createTranslator() }: PydanticOptions,
): Promise<TError[]> {
  if (!Array.isArray(errors)) throw new TypeError("translatePydanticErrors takes a list, such as FastAPI's `detail`");
  await translator.load(locale);
  return errors.map((error: TError) => {
    if (typeof error?.msg !== 'string' || !error.msg) return error;
    const path = pathOf(error);
    for (const reading of readingsOf(error)) {
      const { message } = translator.translate(
        { ...reading, field: '', path, source: 'backend' },
        { locale, wire: true },
      );
      if (message !== reading.text) return { ...error, msg: message };
    }
    return { ...error };
  });
}
