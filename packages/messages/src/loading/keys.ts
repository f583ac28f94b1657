import en from '../../locales/en.json';
import { sharedCode } from '../message-keys.ts';

export const ENGLISH: Readonly<Record<string, string>> = en;

/** CLDR's plural categories, in its order. */
export const PLURAL_FORMS: readonly Intl.LDMLPluralRule[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** `too_short_few` gives `too_short` and `_few`. */
export function splitPlural(key: string): [stem: string, suffix: string] {
  const suffix = /_(zero|one|two|few|many|other)$/.exec(key)?.[0] ?? '';
  return [key.slice(0, key.length - suffix.length), suffix];
}

/** A key that is not spelled like a code is a sentence. */
export function isCode(key: string): boolean {
  return /^[\w.-]+$/.test(key);
}

/** A label or a field's message, in a format that has no nesting: `labels.items.*.price`. */
export function isByPath(key: string): boolean {
  return /^(labels|fields)\./.test(key);
}

/** The English message for one of our keys, with no plural suffix. Any other key gives `undefined`. */
export function englishFor(stem: string): string | undefined {
  const code = stem.replace(/_full$/, '');
  const shared = [stem, sharedCode(code) + stem.slice(code.length)];
  const key = shared.flatMap((name) => [name, `${name}_other`]).find((name) => Object.hasOwn(ENGLISH, name));
  return key && ENGLISH[key];
}
