import { type LocatedFault, place } from './faults/located-fault.ts';
import { sentCode } from './faults/sent-code.ts';
import { typeFault } from './faults/type-fault.ts';
import { type Entry, entriesOf, findEntries } from './find-in.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { type Phrase, readPhrase } from './sentences/read-phrase.ts';
import { readSentence } from './sentences/read-sentence.ts';

/** What the JSON transcoder says of a body that does not fit the message. It quotes the input. */
const PHRASES: readonly Phrase[] = [
  [/^Invalid value at '.*?' \((?:TYPE_(\w+))?/, typeFault],
  [/^Invalid JSON payload received\. Unknown name "(.*?)"/, (key) => ({ code: 'extra_forbidden', keys: [key] })],
  [/^Invalid JSON payload received\./, 'json_invalid'],
];

/** Connect sends a detail as bytes, and as JSON in `debug`. */
function violationsOf(detail: Entry): Entry[] {
  const { fieldViolations, field_violations } = Object(detail.debug ?? detail);
  return entriesOf(fieldViolations ?? field_violations);
}

function faultOf({ description, reason, localizedMessage, localized_message }: Entry, value: unknown): LocatedFault {
  const text = Object(localizedMessage ?? localized_message).message || description;
  return readPhrase(PHRASES, text) ?? { code: sentCode(reason), ...readSentence(text, value) };
}

/** Reads `google.rpc.BadRequest` among a status's details, from Google's APIs, grpc-gateway or Connect. */
export function readGoogle(body: unknown, { valueAt }: ReaderContext): RawError[] | undefined {
  return findEntries(body, (detail) => violationsOf(detail).length)
    ?.flatMap(violationsOf)
    .flatMap((violation) => {
      const { field } = violation;
      const at = typeof field === 'string' && field ? { name: field } : {};
      return place(at, faultOf(violation, valueAt(at)));
    });
}
