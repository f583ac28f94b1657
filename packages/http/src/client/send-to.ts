import { dump, FormglotError, type Schema } from '@formglot/schema';
import { type Node, toNode } from '@formglot/schema/internal.ts';
import * as v from 'valibot';
import { headerOf } from '../any-response.ts';
import { NO_LANGUAGE } from '../no-language.ts';
import { parseJson } from '../parse-json.ts';
import { responseBody } from '../response-body.ts';
import { judgeResult } from './judge-result.ts';
import { NotSavedError } from './not-saved-error.ts';
import { toEntries } from './to-entries.ts';

/** The second argument of the function that `sendTo` returns. A form supplies it; outside a form it is optional. */
export interface SendContext {
  /** Aborts the request. */
  readonly signal?: AbortSignal | undefined;
  /** Sent as the `Accept-Language` header. */
  readonly locale?: string | undefined;
  /** The schema by which `dump` writes the value, so that aliased entries get their backend's keys. */
  readonly schema?: Schema | undefined;
  /** Decides whether the response is a success. `undefined` leaves that to `sendTo`. */
  readonly isSuccess?: ((result: unknown) => Promise<boolean | undefined>) | undefined;
  /** What `changedOnly` sends. */
  readonly changed?: unknown;
  /** The record that is being edited. A column such as `error` that it already had does not fail the response. */
  readonly record?: unknown;
}

/** Options of `sendTo`: those of `fetch`, and `changedOnly`. A `body` here is sent in place of the form's value. */
export interface SendInit extends RequestInit {
  /** Sends the form's `changed` in place of the whole value, by default as a PATCH. */
  readonly changedOnly?: boolean | undefined;
}

/**
 * A complete request, such as `toRequest` makes, which the function given to `sendTo` may return in place of a URL. The
 * form's value is not added to it; only missing headers are.
 */
export interface WholeRequest extends RequestInit {
  readonly url: string | URL;
}

/**
 * What a `sendTo` request resolves to: the `Response`, still unread, with its body in `data`. JSON is parsed, and plain
 * text or HTML is a string. For an empty body or a download, `data` is `undefined`.
 */
export type SentResponse<TData = unknown> = Response & { readonly data: TData };

// With a bare function type, TypeScript would infer it too late to type `onSuccess` by it.
/** The function that `sendTo` returns, for use as `onSubmit`. It sends a value and resolves to the response. */
export type Sender<TValue, TData> = ((value: TValue, context?: SendContext) => Promise<SentResponse<TData>>) & object;

/** The value, for a function that does not annotate its parameter. */
export type AnyValue = Readonly<Record<string, unknown>>;

/** Given as it is, or worked out for each submit. */
export type PerSubmit<TValue, TGiven> = TGiven | ((value: TValue, context: SendContext) => TGiven | Promise<TGiven>);

/** The value has passed the form's own limits, which may be wider than the default ones. */
const NO_LIMITS = { items: Infinity, groups: Infinity, values: Infinity };

/** Puts a value into a request that has no body yet, and gives the address. */
function addValue(url: string, request: RequestInit & { headers: Headers }, wire: unknown): string {
  const { headers, method = '' } = request;
  const entries = toEntries(wire);
  const hasFile = entries.some(([, part]) => part instanceof Blob);
  const isQuery = /^(GET|HEAD)$/i.test(method) && !hasFile;
  if (!hasFile && !isQuery) {
    request.body = JSON.stringify(wire);
    return url;
  }
  headers.set('content-language', NO_LANGUAGE);
  // fetch has to write the type itself, since that holds the boundary.
  headers.delete('content-type');
  const form = isQuery ? new URLSearchParams() : new FormData();
  // A query holds no file.
  for (const [name, part] of entries) form.append(name, part as string);
  if (isQuery) return url.replace(/(\?[^#]*)?(#.*)?$/, (_, query) => `${query ? `${query}&` : '?'}${form}`);
  request.body = form;
  return url;
}

/** The value of a form from `fromOpenApi` has the path's parameters too, and may have the body under a key. */
function holdsMoreThanBody({ bodyKey, recordKeys = [] }: Node, value: unknown): boolean {
  return !!bodyKey || recordKeys.some((key) => key in Object(value));
}

async function dataOf(response: Response): Promise<unknown> {
  if (!response.ok) return parseJson(await responseBody(response));
  // A download or a stream of events is left for the app to read.
  const isText = /\bjson\s*(;|$)|^(text\/(plain|html)|$)/i.test(headerOf(response, 'content-type'));
  return isText ? parseJson((await response.clone().text()) || undefined) : undefined;
}

/**
 * Makes an `onSubmit` that posts the value as JSON, or as multipart if it holds a file. It resolves only if the
 * response confirms the save, and throws a `NotSavedError` for any other response.
 *
 * @example
 * useValidatedForm({ schema, onSubmit: sendTo('/api/orders'), onSuccess: ({ data }) => showOrder(data) });
 * sendTo(`/api/users/${id}`, { changedOnly: true });
 * sendTo('/api/me', async () => ({ method: 'PUT', headers: { authorization: `Bearer ${await getToken()}` } }));
 */
export function sendTo<TData = unknown, TValue = AnyValue>(
  url: string | URL | ((value: TValue) => string | URL | WholeRequest),
  init?: PerSubmit<TValue, SendInit | undefined>,
): Sender<AnyValue extends TValue ? unknown : TValue, TData> {
  return async (given: unknown, context: SendContext = {}) => {
    // The type that is returned asks for it, unless the caller has named none.
    const value = given as TValue;
    const { schema = v.unknown(), locale } = context;
    const target = typeof url === 'function' ? url(value) : url;
    const whole = typeof target === 'string' || target instanceof URL ? undefined : target;
    const { changedOnly, ...own } = (typeof init === 'function' ? await init(value, context) : init) ?? {};
    const body = changedOnly ? context.changed : value;
    if (changedOnly && (body === undefined || whole))
      throw new FormglotError(
        'invalid_option',
        '`changedOnly` needs an address, and the context that `onSubmit` is given',
      );
    const headers = new Headers({ accept: 'application/json', ...(locale && { 'accept-language': locale }) });
    for (const options of [whole, own]) for (const header of new Headers(options?.headers)) headers.set(...header);
    const signals = [context.signal, own.signal].filter((signal) => !!signal);
    const signal = signals[1] ? AbortSignal.any(signals) : signals[0];
    const request = { method: changedOnly ? 'PATCH' : 'POST', ...whole, ...own, headers, signal };

    if (process.env.NODE_ENV !== 'production' && !whole && !own.body && holdsMoreThanBody(toNode(schema), body))
      console.warn(
        "formglot: this value is more than the request's body. Give sendTo a function that calls toRequest.",
      );

    let address = `${whole?.url ?? target}`;
    if (!whole && request.body === undefined)
      address = addValue(address, request, dump(schema, body, { limits: NO_LIMITS }));
    if (typeof request.body === 'string' && !headers.has('content-type'))
      headers.set('content-type', 'application/json');

    const response = await fetch(address, request);
    // The caller vouches for the body's type.
    const answer = Object.assign(response, { data: (await dataOf(response)) as TData });
    const judge = async () =>
      (await judgeResult(answer, false, { sent: value, record: context.record, wantsData: true })).kind === 'saved';
    if (!((await context.isSuccess?.(answer)) ?? (await judge()))) throw new NotSavedError(answer);
    return answer;
  };
}
