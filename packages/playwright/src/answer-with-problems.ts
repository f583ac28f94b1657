import type { BrowserContext, Page } from '@playwright/test';

/** A problem for `answerWithProblems` to send. Every member is optional, and a `Problem` is accepted too. */
export interface GivenProblem {
  /** The dotted name. Without it, the problem is the form's. */
  readonly field?: string;
  /** Picks the message that the form shows. The default is `value_error`. */
  readonly code?: string;
  readonly params?: Readonly<Record<string, unknown>>;
  /** A sentence to show in place of the code's message. */
  readonly text?: string;
}

/** Options of `answerWithProblems`: the response's status, and how many requests get it. */
export interface AnswerOptions {
  /** The HTTP status. The default is 422. */
  readonly status?: number;
  /** After this many answers, requests reach the server again. */
  readonly times?: number;
  /** Answers only requests of this method, so that a record can still be fetched from the same address. */
  readonly method?: string;
}

function toPointer(field: string): string {
  const keys = Array.from(field.matchAll(/\[("(?:[^"\\]|\\.)*")\]|[^.[\]]+/g), ([key, quoted]): string =>
    quoted ? JSON.parse(quoted) : key,
  );
  return `#${keys.map((key) => `/${encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'))}`).join('')}`;
}

/**
 * Mocks a backend's refusal: requests to the URL are answered with these problems, in the format of `validateRequest`.
 *
 * @example
 * await answerWithProblems(page, '/api/users', [{ field: 'username', code: 'taken' }]);
 */
export async function answerWithProblems(
  page: Page | BrowserContext,
  url: Parameters<Page['route']>[0],
  problems: readonly GivenProblem[],
  { status = 422, times, method }: AnswerOptions = {},
): Promise<void> {
  const errors = problems.map(({ field = '', code = 'value_error', params = {}, text }) => ({
    pointer: toPointer(field),
    field,
    code,
    params,
    text,
    detail: text ?? '',
  }));
  let left = times ?? Infinity;
  await page.route(url, (route) => {
    const isMeant = !method || route.request().method() === method.toUpperCase();
    if (!isMeant || left-- <= 0) return route.fallback();
    return route.fulfill({ status, contentType: 'application/problem+json', json: { status, errors } });
  });
}
