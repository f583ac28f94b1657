import { type Problem, problem, type Schema } from '@formglot/schema';
import { assertSchema } from '@formglot/schema/internal.ts';
import type * as v from 'valibot';
import type { ActionResult } from '../action-result.ts';
import { judgeRefused, judgeResult } from '../client/judge-result.ts';
import { readFailure } from '../client/read-failure.ts';
import type { ReadOptions } from '../read-errors.ts';
import { readEntries } from './form/read-entries.ts';
import { shapeOf } from './form/shape.ts';
import { isFromSendTo } from './input-source.ts';
import { echoPost } from './post/echo-post.ts';
import { editRows } from './post/edit-rows.ts';
import { type Post, readPost } from './post/read-post.ts';
import { validatePost } from './post/validate-post.ts';
import { readBody } from './read-body.ts';
import { type InputLimits, isTooDeep, type RequestLimitOptions, toInputLimits } from './read-input.ts';
import { type RequestRefusal, TOO_DEEP } from './request-refusal.ts';

/** Options of `formAction`: limits on the post, how a backend's errors are read, and where exceptions go. */
export interface FormActionOptions extends RequestLimitOptions, Pick<ReadOptions, 'names' | 'readers'> {
  /** The locale of a form that does not send its own. Without it, an ambiguous date or number is refused. */
  readonly locale?: string | undefined;
  /** Gets what the handler or a check throws. The default is `console.error`. The form shows `server_error`. */
  readonly onError?: ((error: Error) => void) | undefined;
}

/** The second argument of a `formAction` handler: what is known of the post besides its validated value. */
export interface ActionContext {
  /** The locale that the form was spelled in. */
  readonly locale: string | undefined;
  /** All that was posted, such as a CSRF token or the button. */
  readonly formData: FormData;
  /** What the action was called with: bound arguments first, or React Router's `{ request, params }`. */
  readonly args: readonly unknown[];
}

/** What a handler gives to refuse. */
type Refusal = false | Problem | readonly Problem[] | { readonly problems: readonly Problem[] };

/** Data with the status and headers to answer with, as React Router's `data()` makes it. */
interface WithInit<TData = unknown> {
  readonly data: TData;
  readonly init: ResponseInit | null;
}

const hasInit = (value: unknown): value is WithInit => 'init' in Object(value) && 'data' in Object(value);

type DataOf<TReturned> = Exclude<TReturned extends WithInit<infer TData> ? TData : TReturned, Refusal | Response>;

/**
 * The action that `formAction` returns. Its last argument is the input: a `FormData`, a `Request`, an object with a
 * `request`, or a plain value. It resolves to an `ActionResult`, or to a `Response` that the handler made.
 */
export type FormAction<TReturned> = (
  ...args: unknown[]
) => Promise<ActionResult<DataOf<TReturned>> | Extract<TReturned, Response>>;

function toPost(values: unknown, { depth }: InputLimits): Post | RequestRefusal {
  return isTooDeep(values, depth) ? TOO_DEEP : { ok: true, values, texts: [], unanswered: [], notes: {} };
}

async function receive(
  given: unknown,
  schema: Schema,
  limits: InputLimits,
  locale: string | undefined,
): Promise<[Post | RequestRefusal, FormData?]> {
  if (given instanceof FormData) return [readPost(given, schema, limits, locale), given];
  const request = [given, Object(given).request].find((part) => part instanceof Request);
  if (!request) return [toPost(given, limits)];
  const body = await readBody(request, limits.bytes);
  if (!('entries' in body)) return [body.ok ? toPost(body.input, limits) : body];
  const formData = new FormData();
  for (const [name, value] of body.entries) formData.append(name, value);
  if (!isFromSendTo(request)) return [readPost(formData, schema, limits, locale), formData];
  const read = readEntries(formData, shapeOf(schema), limits, true);
  return [read.ok ? toPost(read.input, limits) : read, formData];
}

/** A framework's redirect or "not found". */
const isForFramework = (thrown: unknown) => thrown instanceof Response || hasInit(thrown) || 'digest' in Object(thrown);

/**
 * Makes a server action, a React Router action or the core of an HTTP handler, which validates a posted form and calls
 * `handler` with the schema's output. The handler may return data, return problems to refuse the post, return what a
 * backend's client gave, or redirect.
 *
 * @example
 * export const signUp = formAction(SignUp, async (user) => {
 *   if (await isTaken(user.name)) return [f.problem('name', 'taken')];
 *   redirect('/welcome');
 * });
 */
export function formAction<TSchema extends Schema, TReturned>(
  schema: TSchema,
  handler: (value: v.InferOutput<TSchema>, context: ActionContext) => TReturned,
  options: FormActionOptions = {},
): FormAction<Awaited<TReturned>> {
  assertSchema(schema);
  const { names, readers, onError = console.error } = options;
  const limits = toInputLimits(options);

  /** `status` is the one that the handler has asked for. */
  async function toResult(post: Post, sent: unknown, data: unknown, status = 200): Promise<ActionResult> {
    const submission = { sent, wantsData: true };
    let judged = await (data === false ? judgeRefused(data, submission) : judgeResult(data, false, submission));
    if (status >= 400 && judged.kind !== 'problems')
      judged = await judgeResult(Response.json(data ?? null, { status }), false, submission);
    if (judged.kind === 'exception') throw judged.error;
    if (judged.kind === 'saved') return { ok: true, problems: [], data: data instanceof Response ? undefined : data };
    const { values } = post;
    const problems =
      'problems' in judged ? judged.problems : await readFailure(judged.request, { values, names, readers });
    return echoPost(schema, post, problems);
  }

  async function run(post: Post, context: ActionContext): Promise<unknown> {
    const checked = await validatePost(schema, post, { limits: options.limits });
    if (!checked.ok) return echoPost(schema, post, checked.problems);
    const given = await handler(checked.value, context);
    // A response that was fetched has an address. One that the handler has made is its own answer, unless it refuses.
    if (given instanceof Response && !given.url && given.status < 400) return given;
    if (!hasInit(given)) return toResult(post, checked.value, given);
    const data = await toResult(post, checked.value, given.data, given.init?.status);
    return Object.assign(Object.create(Object.getPrototypeOf(given)), given, { data });
  }

  const action = async (...args: unknown[]) => {
    const [post, formData = new FormData()] = await receive(args.at(-1), schema, limits, options.locale);
    if (!post.ok) return { ok: false, problems: [problem([], post.code)] };
    const { rows, locale } = post.notes;
    if (rows) return echoPost(schema, editRows(post, rows), []);
    try {
      return await run(post, { locale, formData, args });
    } catch (thrown) {
      if (isForFramework(thrown)) throw thrown;
      onError(thrown instanceof Error ? thrown : new Error('The handler threw what is no Error', { cause: thrown }));
      return echoPost(schema, post, [problem([], 'server_error')]);
    }
  };
  // Which of its results the handler's value becomes is decided by that value's shape.
  return action as FormAction<Awaited<TReturned>>;
}
