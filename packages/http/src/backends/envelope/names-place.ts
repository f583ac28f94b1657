import { isRecord } from '../../is-record.ts';

const PLACE = /^(field|pointer|property(Path|Name)?|param|attr|attribute|loc)$/i;

/** Whether an error is about one part of the input. A `path` that is text with a slash is the request's URL. */
export function namesPlace(error: Readonly<Record<string, unknown>>): boolean {
  const { path, source, meta, locations, httpStatus, code, message } = error;
  // GraphQL's path is the query's, and tRPC's the procedure.
  const isOfCall = locations || httpStatus || (typeof path === 'string' && /^[A-Z_]+$/.test(`${code}`) && !message);
  const hasPath = (Array.isArray(path) || (typeof path === 'string' && /^\w/.test(path))) && !isOfCall;
  const hasPlace = Object.keys(error).some((key) => PLACE.test(key) && error[key]);
  return hasPlace || hasPath || isRecord(source) || (isRecord(meta) && 'param_name' in meta);
}
