import { dump, FormglotError, type Schema } from '@formglot/schema';
import * as v from 'valibot';
import { headerOf } from '../any-response.ts';
import { NO_LANGUAGE } from '../no-language.ts';
import { parseJson } from '../parse-json.ts';
import { responseBody } from '../response-body.ts';
import { judgeResult } from './judge-result.ts';
import { NotSavedError } from './not-saved-error.ts';
import { toEntries } from './to-entries.ts';

/** What `sendTo` uses of a form's `SubmitContext`. */
export interface SendContext {
  readonly signal?: AbortSignal | undefined;
  readonly locale?: string | undefined;
  /** Gives the wire names and the wire format of the value. */
  readonly schema?: Schema | undefined;
  /** Has the last word on the response, unless it gives `undefined`. */
  readonly isSuccess?: ((result: unknown) => Promise<boolean | undefined>) | undefined;
  /** What `changedOnly` sends. */
  readonly changed?: unknown;
}

export interface SendInit extends RequestInit {
  /** Sends the form's `changed` in place of the whole value, by default as a PATCH. */
  readonly changedOnly?: boolean | undefined;
}

/** A request that is complete, such as `toRequest` makes. Only the headers that it lacks are added. */
export interface WholeRequest extends RequestInit {
  readonly url: string | URL;
}

/** The response, still unread, with its body in `data`: parsed if it is JSON, else as text. A 204 has none. */
export type SentResponse<TData = unknown> = Response & { readonly data: TData };

/** An `onSubmit`. Were it a bare function type, TypeScript would infer it too late to type `onSuccess` by it. */
export type Sender<TValue, TData> = ((value: TValue, context?: SendContext) => Promise<SentResponse<TData>>) & object;

/** The value, for a function that does not annotate its parameter. */
type AnyValue = Readonly<Record<string, unknown>>;

/** Given as it is, or worked out for each submit. */
type PerSubmit<TValue, TGiven> = TGiven | ((value: TValue, context: SendContext) => TGiven | Promise<TGiven>);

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

async function dataOf(response: Response): Promise<unknown> {
  if (!response.ok) return parseJson(await responseBody(response));
  // A download or a stream of events is left for the app to read.
  const isText = /\bjson\s*(;|$)|^(text\/(plain|html)|$)/i.test(headerOf(response, 'content-type'));
  return isText ? parseJson((await response.clone().text()) || undefined) : undefined;
}

/**
 * An `onSubmit` that posts the value as JSON, or as multipart when it holds a file. It resolves only if the answer
 * confirms the save, so code after it runs on success alone.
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

    let address = `${whole?.url ?? target}`;
    if (!whole && request.body === undefined)
      address = addValue(address, request, dump(schema, body, { limits: NO_LIMITS }));
    if (typeof request.body === 'string' && !headers.has('content-type'))
      headers.set('content-type', 'application/json');

    const response = await fetch(address, request);
    // The caller vouches for the body's type.
    const answer = Object.assign(response, { data: (await dataOf(response)) as TData });
    const judge = async () => (await judgeResult(answer, false, { sent: value, wantsData: true })).kind === 'saved';
    if (!((await context.isSuccess?.(answer)) ?? (await judge()))) throw new NotSavedError(answer);
    return answer;
  };
}
