import type { LocatedFault } from './located-fault.ts';

/**
 * Adds a sentence to what a backend's code has made `known`. `stock` is what the backend's table made of the sentence.
 * An author's, for which there is none, is kept as it is.
 */
export function worded(sentence: unknown, stock: LocatedFault | undefined, known: LocatedFault): LocatedFault {
  if (stock) return known.code && stock.text ? { ...known, text: stock.text, source: 'backend' } : known;
  // Stock wording in another language passes for an author's, but gives itself away by its regular expression.
  const pattern = `${known.params?.pattern ?? ''}`;
  const isFit = typeof sentence === 'string' && !(/[\\^$[]/.test(pattern) && sentence.includes(pattern));
  return isFit ? { ...known, text: sentence } : known;
}
