/** Why a request is refused before its schema is asked. */
export interface Refusal {
  readonly ok: false;
  readonly status: number;
  readonly code: string;
}

export const MALFORMED: Refusal = { ok: false, status: 400, code: 'request_refused' };
export const MALFORMED_JSON: Refusal = { ok: false, status: 400, code: 'json_invalid' };
export const TOO_LARGE: Refusal = { ok: false, status: 413, code: 'payload_too_large' };
export const UNSUPPORTED: Refusal = { ok: false, status: 415, code: 'unsupported_media_type' };
/** What the schema answers to JSON that is nested as deeply. */
export const TOO_DEEP: Refusal = { ok: false, status: 422, code: 'recursion_loop' };
