import type { Path, Problem } from '@formglot/schema';
import type { ErrorEntry } from '../backends/formglot.ts';
import type { Language } from './request-language.ts';

/** The body of Formglot's responses: RFC 9457 problem details. */
export interface ProblemDetails {
  readonly type: 'about:blank';
  /** The status's reason phrase, as RFC 9457 asks for this type. */
  readonly title?: string | undefined;
  readonly status: number;
  /** One translated sentence for all of `errors`. */
  readonly detail: string;
  readonly errors: readonly ErrorEntry[];
}

const TITLES: Readonly<Record<number, string>> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  409: 'Conflict',
  410: 'Gone',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
};

function toPointer(path: Path): string {
  // A JSON key can hold half a surrogate pair, which a URI cannot.
  const encode = (key: string) =>
    encodeURIComponent(
      key
        .replaceAll('~', '~0')
        .replaceAll('/', '~1')
        .replace(/\p{Cs}/gu, '\uFFFD'),
    );
  return ['#', ...path.map((key) => encode(`${key}`))].join('/');
}

export function problemDetails(
  problems: readonly Problem[],
  status: number,
  { translator, locale }: Language,
): ProblemDetails {
  const translate = (problem: Problem) => translator.translate(problem, { locale, wire: true });
  const errors = problems.map((problem) => {
    const { path, field, code, params, text, source } = problem;
    return { pointer: toPointer(path), field, code, params, detail: translate(problem).message, text, source };
  });
  const [first, second] = problems;
  const detail = first && !second ? translate(first).fullMessage : translator.text('ui_summary', locale);
  return { type: 'about:blank', title: TITLES[status], status, detail, errors };
}
