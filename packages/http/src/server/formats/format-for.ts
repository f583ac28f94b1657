import { FormglotError } from '@formglot/schema';
import type { ErrorReply } from './error-reply.ts';
import { fastApiErrors } from './fastapi-errors.ts';
import { flatErrors } from './flat-errors.ts';
import { problemDetails } from './problem-details.ts';

export type FormatName = 'problem' | 'fastapi' | 'flat';

export interface Format {
  readonly mediaType: string;
  readonly write: (reply: ErrorReply) => object;
}

const FORMATS: Readonly<Record<FormatName, Format>> = {
  problem: { mediaType: 'application/problem+json', write: problemDetails },
  fastapi: { mediaType: 'application/json', write: fastApiErrors },
  flat: { mediaType: 'application/json', write: flatErrors },
};

export function formatFor(name: FormatName = 'problem'): Format {
  if (Object.hasOwn(FORMATS, name)) return FORMATS[name];
  const known = Object.keys(FORMATS).join(', ');
  throw new FormglotError('invalid_option', `format must be one of ${known}, but is ${name}`);
}
