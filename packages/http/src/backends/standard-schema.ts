import { type Finding, place, toKeys } from './faults/finding.ts';
import { patternFault } from './faults/format-fault.ts';
import { type Entry, findIn, toEntries } from './find-in.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { readSentence } from './sentences/read-sentence.ts';

/** GraphQL's errors look alike, but their path leads into the query. */
function hasPath({ message, path, locations }: Entry): boolean {
  return typeof message === 'string' && Array.isArray(path) && !locations;
}

/** ArkType ends a sentence with the input, and it and Joi spell out regular expressions. */
function findingOf(message: unknown): Finding {
  if (typeof message !== 'string') return {};
  if (message.endsWith(' (was missing)')) return { code: 'missing' };
  const sentence = message.replace(/ \(was .*\)$/s, '');
  const pattern = /(?:must be matched by|" fails to match the .*pattern:?) ?(.*)$/s.exec(sentence)?.[1];
  return pattern === undefined ? readSentence(sentence) : patternFault(pattern);
}

/** Reads Standard Schema's issues, `{ message, path? }`, from any library. */
export function readStandardSchema(body: unknown, { isField }: ReaderContext): RawError[] | undefined {
  const issues = findIn(body, (list, keys) => {
    const isListed = keys.at(-1) === 'issues' && !isField({ path: keys });
    const isOfForm = (entry: Entry) => isListed && Object.keys(entry).join() === 'message';
    return toEntries(list, (entry) => hasPath(entry) || isOfForm(entry));
  });
  return issues?.flatMap(({ path, message }) => place({ path: toKeys(path) }, findingOf(message)));
}
