import { ENGLISH, splitPlural } from '@formglot/messages/internal-node.ts';

/** Whether a key is that of a sentence around a label, such as `missing_full`. Only English needs those. */
export function isFullSentence(stem: string): boolean {
  return stem !== 'ui_full' && stem.endsWith('_full');
}

/** The keys that every language needs, without plural suffixes. */
export function neededKeys(): string[] {
  const stems = new Set(Object.keys(ENGLISH).map((key) => splitPlural(key)[0]));
  return [...stems].filter((stem) => !isFullSentence(stem));
}
