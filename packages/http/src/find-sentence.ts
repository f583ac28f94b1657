import { isReadable } from './is-readable.ts';
import { isRecord } from './is-record.ts';
import { isStockPhrase } from './is-stock-phrase.ts';

/** Where backends put what they say about a whole request, the most specific first. */
const MEMBERS = ['detail', 'message', 'msg', 'error_description', 'errors', 'error', 'title'];
const DEEPEST = 3;
/** A whole body that starts so is markup, or JSON that was cut off. */
const DOCUMENT = /^\s*[<{["]/;
const EMBEDDED_JSON = /^\s*(\{|\[\s*[{"])/;

/** The one sentence in a body that no reader knows, if it says more than the status. */
export function findSentence(body: unknown, depth = 0): string | undefined {
  if (typeof body === 'string') {
    const isData = (depth ? EMBEDDED_JSON : DOCUMENT).test(body);
    return isReadable(body) && !isData && !isStockPhrase(body) ? body.trim() : undefined;
  }
  if (depth >= DEEPEST) return undefined;
  const members = isRecord(body) ? MEMBERS.map((key) => body[key]) : Array.isArray(body) ? body.slice(0, 1) : [];
  return members.map((member) => findSentence(member, depth + 1)).find(Boolean);
}
