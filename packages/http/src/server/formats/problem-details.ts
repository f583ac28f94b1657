import type { Path } from '@formglot/schema';
import type { ErrorEntry } from '../../backends/formglot.ts';
import type { ErrorReply } from './error-reply.ts';

/** The default body of a refusal from `validateRequest` or `problemResponse`: RFC 9457 problem details. */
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
  500: 'Internal Server Error',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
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

export function problemDetails({ problems, status, detail }: ErrorReply): ProblemDetails {
  const errors = problems.map(({ path, field, code, params, message, text, source }) => {
    return { pointer: toPointer(path), field, code, params, detail: message, text, source };
  });
  return { type: 'about:blank', title: TITLES[status], status, detail, errors };
}
