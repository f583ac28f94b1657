/** Each is matched whole, in lower case, without a leading status and without its full stop. */
const PHRASES: readonly RegExp[] = [
  // HTTP's reason phrases, old and new.
  /^(bad request|unauthori[sz]ed|payment required|forbidden|(page |resource )?not found|method not allowed|gone|locked)$/,
  /^(not acceptable|proxy authentication required|request time-?out|conflict|length required|too (early|many requests))$/,
  /^((request entity|payload|content|request header fields) too large|(request-)?uri too long|unsupported media type)$/,
  /^(unprocessable (entity|content)|precondition (failed|required)|expectation failed|failed dependency|upgrade required)$/,
  /^(range not satisfiable|misdirected request|unavailable for legal reasons|internal server error|error|)$/,
  // What frameworks say in their place.
  /^(not authenticated|unauthenticated|(access|permission) (is )?denied|forbidden resource|this action is unauthorized)$/,
  /^(authentication credentials were not provided|invalid authentication credentials|no message available)$/,
  /^(could not validate credentials|you need to sign in or sign up before continuing|server error)$/,
  /^(you do not have permission to perform this action|too many attempts|request body is too large)$/,
  /^(request was throttled|rate limit exceeded|throttlerexception|too many requests, please|unsupported media type)\b/,
  /^(cannot|route) (get|post|put|patch|delete)[ :]\/|^method "\w+" not allowed$|^no query results for model |^no \w+ matches the given query$/,
  /^(the given data was invalid|one or more validation errors occurred|validation (failed|error)|invalid request content)$/,
  /^(bad request|unauthorized|forbidden|not found|conflict|unprocessable entity|http) exception$|^(input|argument) validation (failed|error)$/,
  /^validation failed for (get|post|put|patch|delete) |^failed to (create|update) record$/,
  /^validation failed for object=|^json parse error - |^(there was an error parsing the body|request contains an invalid argument)$/,
];

/** Whether a text says no more than its status does, which we can say in the reader's language. */
export function isStockPhrase(text: string): boolean {
  const phrase = text
    .trim()
    .toLowerCase()
    .replace(/^(http |error )?\d{3}\b[ :-]*|[.!]$/g, '');
  return PHRASES.some((stock) => stock.test(phrase));
}
