import type { LocatedFault } from '../faults/located-fault.ts';

/** One of a backend's stock sentences, and its code, or the fault that the pattern's groups make. */
export type Phrase = readonly [RegExp, string | ((...groups: string[]) => LocatedFault)];

/** Marks of wording for programmers: a type's name, an operator, a regular expression or a quote of the input. */
const JARGON =
  /\b(string|array|object|boolean|int(eger)?|null|literal|pattern|regular expression|schema|instance|propert(y|ies)|constant|received|conforming|(in|not be )valid( input)?$|invalid (\w+:|value))|[<>|#\\]/i;

/** Adds a stock sentence to its fault, if a person could be shown it. */
export function withStockText(fault: LocatedFault, sentence: string): LocatedFault {
  const { code, keys, params } = fault;
  const isFit = code && !code.endsWith('_type') && !keys && !params?.pattern && !JARGON.test(sentence);
  return isFit ? { ...fault, text: sentence, source: 'backend' } : fault;
}

/** The fault for a stock sentence, or `undefined` for an author's. A vague one has no code, and so no text. */
export function readPhrase(phrases: readonly Phrase[], sentence: unknown): LocatedFault | undefined {
  if (typeof sentence !== 'string') return undefined;
  for (const [pattern, meaning] of phrases) {
    const groups = pattern.exec(sentence)?.slice(1);
    if (!groups) continue;
    const fault = typeof meaning === 'string' ? { code: meaning } : meaning(...groups.map((group) => group ?? ''));
    return withStockText(fault, sentence);
  }
  return undefined;
}

/** For a sentence that says no more than "Check this entry". */
export function vague(): LocatedFault {
  return {};
}
