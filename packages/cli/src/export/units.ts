import type { Catalog } from '@formglot/messages';
import {
  ENGLISH,
  englishFor,
  entriesOf,
  holesOf,
  isByPath,
  pluralCounts,
  splitPlural,
} from '@formglot/messages/internal.ts';
import { neededKeys } from '../needed-keys.ts';
import { NOTES } from './notes.ts';
import { PLACEHOLDERS } from './placeholders.ts';

/** One message to translate. */
export interface Unit {
  /** Without a plural suffix. */
  readonly key: string;
  /** Its English, for one and for many. An app's own key has none. */
  readonly english: readonly [one: string, other: string] | undefined;
  /** Its text by plural suffix, or by `''` alone. What is not translated is empty. */
  readonly texts: ReadonlyMap<string, string>;
  /** What each of its placeholders stands for. */
  readonly placeholders: readonly [hole: string, meaning: string][];
}

function byStem(catalog: Catalog): Map<string, Map<string, string>> {
  const stems = new Map<string, Map<string, string>>();
  for (const { path, text } of entriesOf(catalog)) {
    const key = path.join('.');
    const [stem, suffix] = isByPath(key) ? [key, ''] : splitPlural(key);
    stems.set(stem, (stems.get(stem) ?? new Map()).set(suffix, text));
  }
  return stems;
}

/** Every message that a language needs, then the app's own. A message of `own` replaces the shipped one whole. */
export function unitsOf(locale: string, shipped: Catalog, own: Catalog = {}): Unit[] {
  const overrides = byStem(own);
  // The translator takes no full sentence from beneath an override.
  const standing = [...byStem(shipped)].filter(([stem]) => !overrides.has(stem.replace(/_full$/, '')));
  const stems = new Map([...standing, ...overrides]);
  const order = [...byStem(ENGLISH).keys()];
  const needed = new Set(neededKeys());
  const suffixes = [...pluralCounts(locale).keys()].map((form) => `_${form}`);

  return [...new Set([...order.filter((key) => needed.has(key) || stems.has(key)), ...stems.keys()])].map((key) => {
    const given = stems.get(key);
    const isPlural = given ? [...given.keys()].some(Boolean) : `${key}_other` in ENGLISH;
    const forms = isPlural ? [...new Set([...suffixes, ...(given?.keys() ?? [])])].filter(Boolean) : [''];
    const texts = new Map(forms.map((suffix) => [suffix, given?.get(suffix) ?? given?.get('') ?? '']));
    const other = englishFor(key);
    return {
      key,
      english: other === undefined ? undefined : [ENGLISH[`${key}_one`] ?? other, other],
      texts,
      placeholders: holesOf([other, ...texts.values()].join(' ')).map((name) => [
        `{{${name}}}`,
        Object.hasOwn(PLACEHOLDERS, name) ? `${PLACEHOLDERS[name]}` : 'a value that the app gives',
      ]),
    };
  });
}

export function englishOf({ english }: Unit, suffix: string): string {
  return english?.[suffix === '_one' ? 0 : 1] ?? '';
}

/** When a message is shown. */
export function noteOf({ key }: Unit): string {
  const [, code = key, isFull] = /^(?!ui_)(.*)(_full)$/.exec(key) ?? [];
  const [, group, path] = /^(labels|fields)\.(.*)/.exec(key) ?? [];
  if (group) return group === 'labels' ? `The name of the field ${path}.` : `The app's own message for ${path}.`;
  const note = Object.hasOwn(NOTES, code) ? NOTES[code] : "The app's own message";
  return `${note}.${isFull ? " This form has the field's name in it, for a list of problems." : ''}`;
}

export function explain(unit: Unit): string[] {
  return [noteOf(unit), ...unit.placeholders.map(([hole, meaning]) => `${hole} is ${meaning}.`)];
}

/** Which numbers take a plural form. */
export function explainForm(locale: string, suffix: string): string {
  const counts = pluralCounts(locale).get(suffix.slice(1)) ?? [0];
  return counts.length ? `${counts.slice(0, 4).join(', ')}${counts.length > 4 ? ' and so on' : ''}` : 'fractions';
}
