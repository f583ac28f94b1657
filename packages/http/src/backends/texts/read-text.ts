import { constraintErrors } from '../database.ts';
import { aboutRequest } from '../envelope/find-reports.ts';
import type { RawError, ReaderContext } from '../reader.ts';
import { readDecoderSentence } from './decoder-sentence.ts';
import { readHeaderSentence } from './header-sentence.ts';
import { readBracketed, readLabelled, readSubjects } from './named-sentences.ts';
import { readGoLines, readRustLines } from './validator-lines.ts';

type TextReader = (text: string, context: ReaderContext) => RawError[] | undefined;

const TECHNICAL: readonly TextReader[] = [
  readGoLines,
  readRustLines,
  readDecoderSentence,
  (text, context) => constraintErrors([text], context),
];
const NAMED: readonly TextReader[] = [readHeaderSentence, readBracketed, readLabelled, readSubjects];

/** Room for some hundred errors, or for a large input that is echoed. */
const LONGEST = 50_000;
const MOST_TEXTS = 20;

function readWith(readers: readonly TextReader[], text: string, context: ReaderContext): RawError[] | undefined {
  for (const read of readers) {
    const errors = read(text.slice(0, LONGEST), context);
    if (errors?.length) return errors;
  }
  return undefined;
}

/** The errors in what a validator, a decoder or a database has printed for programmers. They keep none of its words. */
export function readTechnicalText(text: string, context: ReaderContext): RawError[] | undefined {
  return readWith(TECHNICAL, text, context);
}

/** The errors in a text that came with no place, but names its fields. */
export function readText(text: string, context: ReaderContext): RawError[] | undefined {
  return readTechnicalText(text, context) ?? readWith(NAMED, text, context);
}

/** Reads a body that has such a text as all that it says. Beside a map of errors, a text only sums them up. */
export function readTexts(body: unknown, context: ReaderContext): RawError[] | undefined {
  const { reports, texts } = aboutRequest(body);
  if (reports.some(({ errors }) => typeof errors === 'object' && Object.keys(errors ?? {}).length > 0))
    return undefined;
  return texts
    .slice(0, MOST_TEXTS)
    .map((text) => readText(text, context))
    .find(Boolean);
}
