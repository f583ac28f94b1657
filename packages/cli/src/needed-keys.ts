import { ENGLISH, splitPlural } from '@formglot/messages/internal-node.ts';

/** The keys that every language needs, without plural suffixes. Only English builds `_full` sentences around a label. */
export function neededKeys(): string[] {
  const stems = new Set(Object.keys(ENGLISH).map((key) => splitPlural(key)[0]));
  return [...stems].filter((stem) => stem === 'ui_full' || !stem.endsWith('_full'));
}
