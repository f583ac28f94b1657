/** Why a request is refused before its schema is asked. */
export interface RequestRefusal {
  readonly ok: false;
  readonly status: number;
  readonly code: string;
}

export const MALFORMED: RequestRefusal = { ok: false, status: 400, code: 'request_refused' };
export const MALFORMED_JSON: RequestRefusal = { ok: false, status: 400, code: 'json_invalid' };
export const TOO_LARGE: RequestRefusal = { ok: false, status: 413, code: 'payload_too_large' };
export const UNSUPPORTED: RequestRefusal = { ok: false, status: 415, code: 'unsupported_media_type' };
/** What the schema answers to JSON that is nested as deeply. */
export const TOO_DEEP: RequestRefusal = { ok: false, status: 422, code: 'recursion_loop' };
