import { isReadable } from './is-readable.ts';
import { isRecord } from './is-record.ts';
import { isStockPhrase } from './is-stock-phrase.ts';

/** Where backends put what they say about a whole request, the most specific first. */
// biome-ignore format: a list of words
const MEMBERS = [
  'detail', 'message', 'msg', 'errorMessage', 'error_message', 'error_description', 'errors', 'error', 'serverError',
  'json', 'title', 'description', 'reason', 'details',
];
const DEEPEST = 5;
/** A whole body that starts so is markup, or JSON that was cut off. */
const DOCUMENT = /^\s*[<{["]/;
const EMBEDDED_JSON = /^\s*(\{|\[\s*[{"])/;
const IDENTIFIER = /^[a-z\d]+([_.][a-z\d]+)+$/i;

/** `EMAIL_TAKEN` is no sentence, and so yields to its code's message. An app's catalog can have one for it. */
export function sentenceSource(text = ''): 'backend' | undefined {
  return IDENTIFIER.test(text) ? 'backend' : undefined;
}

/** The one sentence in a body that no reader knows, if it says more than the status. */
export function findSentence(body: unknown, depth = 0): string | undefined {
  if (typeof body === 'string') {
    const isData = (depth ? EMBEDDED_JSON : DOCUMENT).test(body);
    return isReadable(body) && !isData && !isStockPhrase(body) ? body.trim() : undefined;
  }
  if (depth >= DEEPEST) return undefined;
  const members = isRecord(body) ? MEMBERS.map((key) => body[key]) : Array.isArray(body) ? body.slice(0, 1) : [];
  // JSend says why a request failed in `data`.
  const { status, data } = Object(body);
  if (status === 'fail') members.push(isRecord(data) ? data.message : data);
  return members.map((member) => findSentence(member, depth + 1)).find(Boolean);
}
