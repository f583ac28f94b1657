import { canonicalLocale } from '@formglot/messages/locale.ts';
import { FormglotError, type Problem } from '@formglot/schema';
import { statusProblem } from '../status-problem.ts';
import { problemDetails } from './problem-details.ts';
import { type LanguageOptions, requestLanguage } from './request-language.ts';

export interface ProblemResponseOptions extends LanguageOptions {
  /** Defaults to 422. */
  readonly status?: number | undefined;
}

/**
 * Answers a request with problems, in its language. With no problems, it answers the one that the status stands for.
 *
 * @example
 * if (await isTaken(value.username)) return problemResponse(request, [problem('username', 'taken')]);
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
  const language = await requestLanguage(request, options);
  const body = problemDetails(problems.length ? problems : [statusProblem(status)], status, language);
  return new Response(JSON.stringify(body), {
    status,
    headers: {
      'content-type': 'application/problem+json',
      'content-language': canonicalLocale(language.locale) ?? language.locale,
      vary: 'Accept-Language',
    },
  });
}
