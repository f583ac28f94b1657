import { canonicalLocale } from '@formglot/messages';
import { FormglotError, type Problem } from '@formglot/schema';
import { statusProblem } from '../status-problem.ts';
import { type FormatName, formatFor } from './formats/format-for.ts';
import { inputSource } from './input-source.ts';
import { type LanguageOptions, requestLanguage } from './request-language.ts';
import { withinBounds } from './within-bounds.ts';

export interface AnswerOptions extends LanguageOptions {
  /** RFC 9457 problem details, which is the default, FastAPI's `detail` list, or sentences by dotted name. */
  readonly format?: FormatName | undefined;
}

/** Options of `problemResponse`: the response's status, format and language. */
export interface ProblemResponseOptions extends AnswerOptions {
  /** The HTTP status, from 400 to 599. The default is 422. */
  readonly status?: number | undefined;
  /** Sent as `Retry-After`: seconds to wait, or the moment to wait for. Without it, a problem's `retry_after`. */
  readonly retryAfter?: number | Date | undefined;
}

function toSeconds(retryAfter: number | Date): number {
  const seconds = retryAfter instanceof Date ? Math.max(0, (+retryAfter - Date.now()) / 1000) : retryAfter;
  if (Number.isFinite(seconds) && seconds >= 0) return Math.ceil(seconds);
  throw new FormglotError('invalid_option', `retryAfter must be seconds or a date, but is ${retryAfter}`);
}

/**
 * Makes an error `Response` from problems, with messages in the request's language. With an empty list, it reports one
 * problem for the status, such as `not_found` for 404.
 *
 * @example
 * if (await isTaken(value.username)) return problemResponse(request, [f.problem('username', 'taken')]);
 */
export async function problemResponse(
  request: Request,
  problems: readonly Problem[],
  options: ProblemResponseOptions = {},
): Promise<Response> {
  const { status = 422 } = options;
  if (!(Number.isInteger(status) && status >= 400 && status <= 599)) {
    throw new FormglotError('invalid_option', `status must be from 400 to 599, but is ${status}`);
  }
  const { mediaType, write } = formatFor(options.format);
  const { translator, locale, spelling } = requestLanguage(request, options);
  await translator.load(spelling ?? locale);
  const stated = problems.map(({ params }) => params?.retry_after).find((seconds) => typeof seconds === 'number');
  const retryAfter = options.retryAfter ?? stated;
  const wait = retryAfter === undefined ? undefined : toSeconds(retryAfter);
  const withWait = (one: Problem) =>
    one.code === 'rate_limited' && wait ? { ...one, params: { ...one.params, retry_after: wait } } : one;
  const worded = withinBounds(problems.length ? problems : [statusProblem(status)])
    .map(withWait)
    .map((one) => ({
      ...one,
      ...translator.translate(one, { locale: spelling ?? locale, wire: !spelling }),
    }));
  const [first, second] = worded;
  const detail = first && !second ? first.fullMessage : translator.text('ui_summary', locale);
  const body = write({ status, detail, problems: worded, part: inputSource(request) === 'query' ? 'query' : 'body' });
  return new Response(JSON.stringify(body), {
    status,
    headers: {
      'content-type': mediaType,
      'content-language': canonicalLocale(locale) ?? locale,
      vary: 'Accept-Language',
      ...(wait !== undefined && { 'retry-after': `${wait}` }),
    },
  });
}
