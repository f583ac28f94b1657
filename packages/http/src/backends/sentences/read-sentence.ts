import type { LocatedFault } from '../faults/located-fault.ts';
import { ajvSentence } from './ajv-sentence.ts';
import { beanValidationSentence } from './bean-validation-sentence.ts';
import { classValidatorSentence } from './class-validator-sentence.ts';
import { librarySentence } from './library-sentence.ts';
import { valibotSentence } from './valibot-sentence.ts';
import { zodSentence } from './zod-sentence.ts';

/** The fault for a stock sentence of any validator, for shapes that do not say which one wrote it. */
export function stockSentence(sentence: unknown, value?: unknown): LocatedFault | undefined {
  return (
    valibotSentence(sentence, value) ??
    zodSentence(sentence) ??
    ajvSentence(sentence) ??
    beanValidationSentence(sentence, value) ??
    // Before class-validator, which words a choice as Yup does, but knows nothing of Yup's references.
    librarySentence(sentence, value) ??
    classValidatorSentence(sentence)?.fault
  );
}

/** A stock sentence as its code, and any other as its author's text. */
export function readSentence(sentence: unknown, value?: unknown): LocatedFault {
  return stockSentence(sentence, value) ?? (typeof sentence === 'string' ? { text: sentence } : {});
}
