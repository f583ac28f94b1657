import { isRecord } from '../is-record.ts';
import { place } from './faults/located-fault.ts';
import { HEADERS, headerRefusal } from './faults/refusal.ts';
import { findIn } from './find-in.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { readSentence } from './sentences/read-sentence.ts';
import { splitQuoted } from './texts/named-sentences.ts';

/** One sentence for each key, or none where the joined text cannot be taken apart. */
function sentencesOf(message: unknown, count: number): string[] {
  if (typeof message !== 'string') return [];
  return [[message], splitQuoted(message), message.split('. ')].find(({ length }) => length === count) ?? [];
}

/** Reads celebrate's and hapi's `validation`, which has `{ source, keys }` for the body, the query and the headers. */
export function readCelebrate(body: unknown, context: ReaderContext): RawError[] | undefined {
  return findIn(body, (node) => {
    const { validation, message: shared } = Object(node);
    if (!isRecord(validation)) return undefined;
    return [validation, ...Object.values(validation)].flatMap((part) => {
      const { source, keys, message = part === validation ? shared : undefined } = Object(part);
      if (typeof source !== 'string' || !Array.isArray(keys)) return [];
      const sentences = sentencesOf(message, keys.length);
      return keys.flatMap((key, index) => {
        const at = { name: `${key}` };
        if (HEADERS.test(source)) return headerRefusal(key, context);
        return place(at, readSentence(sentences[index], context.valueAt(at)));
      });
    });
  });
}
