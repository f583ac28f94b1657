import type { BrowserContext, Page } from '@playwright/test';

/** A `Problem` will do. */
export interface GivenProblem {
  /** The dotted name. Without it, the problem is the form's. */
  readonly field?: string;
  readonly code?: string;
  readonly params?: Readonly<Record<string, unknown>>;
  readonly text?: string;
}

export interface AnswerOptions {
  /** 422 by default. */
  readonly status?: number;
  /** After this many answers, requests reach the server again. */
  readonly times?: number;
}

function toPointer(field: string): string {
  const keys = Array.from(field.matchAll(/\[("(?:[^"\\]|\\.)*")\]|[^.[\]]+/g), ([key, quoted]): string =>
    quoted ? JSON.parse(quoted) : key,
  );
  return `#${keys.map((key) => `/${encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'))}`).join('')}`;
}

/**
 * Answers the requests to a URL with these problems, as `validateRequest` would.
 *
 * @example
 * await answerWithProblems(page, '/api/users', [{ field: 'username', code: 'taken' }]);
 */
export async function answerWithProblems(
  page: Page | BrowserContext,
  url: Parameters<Page['route']>[0],
  problems: readonly GivenProblem[],
  { status = 422, times }: AnswerOptions = {},
): Promise<void> {
  const errors = problems.map(({ field = '', code = 'value_error', params = {}, text }) => ({
    pointer: toPointer(field),
    field,
    code,
    params,
    text,
    detail: text ?? '',
  }));
  await page.route(
    url,
    (route) => route.fulfill({ status, contentType: 'application/problem+json', json: { status, errors } }),
    { times },
  );
}
