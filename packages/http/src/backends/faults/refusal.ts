import { statusProblem } from '../../status-problem.ts';
import type { RawError, ReaderContext } from '../reader.ts';

/** The parts of a request that no field is sent in. */
export const HEADERS: RegExp = /^(headers?|(signed)?cookies?)$/i;
/** The name of a token against forged requests, as a header, a cookie or a hidden input. */
export const CSRF_NAME: RegExp = /[cx]srf|^(_token|authenticity_token|_*RequestVerificationToken)$/i;

/** The form's error for what a person cannot mend at a field. It says only what the status does. */
export function refusal({ status }: Pick<ReaderContext, 'status'>): RawError {
  return { code: statusProblem(status).code };
}

/** The form's error for a header or a cookie that is missing or wrong, whatever field has the same name. */
export function headerRefusal(name: unknown, context: Pick<ReaderContext, 'status'>): RawError {
  return CSRF_NAME.test(`${name}`) ? { code: 'session_expired' } : refusal(context);
}
