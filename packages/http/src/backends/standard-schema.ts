import { patternFault } from './faults/format-fault.ts';
import { limitFault } from './faults/limit-fault.ts';
import { type LocatedFault, place, toKeys } from './faults/located-fault.ts';
import { typeFault } from './faults/type-fault.ts';
import { type Entry, findIn, toEntries } from './find-in.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { type Phrase, readPhrase } from './sentences/read-phrase.ts';
import { readSentence } from './sentences/read-sentence.ts';

/** The commonest of ArkType's sentences. Its version 2 starts them with the path. */
const ARKTYPE: readonly Phrase[] = [
  [
    /^(?:\S+ )?must be at (least|most) (-?[\d.]+)( characters?|)$/,
    (side, limit, unit) => limitFault(unit ? 'characters' : 'value', side === 'least' ? '>=' : '<=', limit),
  ],
  [/^(?:\S+ )?must be an? (string|number|integer|array|object)$/, typeFault],
];

/** GraphQL's errors look alike, but their path leads into the query. */
function hasPath({ message, path, locations }: Entry): boolean {
  return typeof message === 'string' && Array.isArray(path) && !locations;
}

/** ArkType ends a sentence with the input, and it and Joi spell out regular expressions. */
function faultOf(message: unknown, value: unknown): LocatedFault {
  if (typeof message !== 'string') return {};
  if (message.endsWith(' (was missing)')) return { code: 'missing' };
  const sentence = message.replace(/ \(was .*/s, '');
  const pattern = /(?:must be matched by|" fails to match the .*pattern:?) ?(.*)$/s.exec(sentence)?.[1];
  if (pattern !== undefined) return patternFault(pattern);
  return readPhrase(ARKTYPE, sentence) ?? readSentence(sentence, value);
}

/** Reads Standard Schema's issues, `{ message, path? }`, from any library. */
export function readStandardSchema(body: unknown, { isField, valueAt }: ReaderContext): RawError[] | undefined {
  const issues = findIn(body, (list, keys) => {
    const isListed = keys.at(-1) === 'issues' && !isField({ path: keys });
    const isOfForm = (entry: Entry) => isListed && Object.keys(entry).join() === 'message';
    return toEntries(list, (entry) => hasPath(entry) || isOfForm(entry));
  });
  return issues?.flatMap(({ path, message }) => {
    const at = { path: toKeys(path) };
    return place(at, faultOf(message, valueAt(at)));
  });
}
