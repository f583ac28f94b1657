import type { Catalog } from '@formglot/messages';
import { ENGLISH, englishFor, holesOf, isByPath, isCode, pluralCounts } from '@formglot/messages/internal-node.ts';
import { neededKeys } from '../needed-keys.ts';
import { type Texts, textsOf } from '../read-catalog.ts';
import { NOTES } from './notes.ts';
import { PLACEHOLDERS } from './placeholders.ts';

/** One message to translate. */
export interface Unit {
  /** Without a plural suffix. */
  readonly key: string;
  /** Its English, for one and for many. An app's own key has it only from a source. */
  readonly english: readonly [one: string, other: string] | undefined;
  /** Its text by plural suffix, or by `''` alone. What is not translated is empty. */
  readonly texts: ReadonlyMap<string, string>;
  /** What each of its placeholders stands for. */
  readonly placeholders: readonly [hole: string, meaning: string][];
}

/** `_one` and `_other` for English. */
export function pluralSuffixes(locale: string): string[] {
  return [...pluralCounts(locale).keys()].map((form) => `_${form}`);
}

/** A key that is a sentence is its own English, so the source is not asked for it. */
function englishAt(key: string, source: Texts): Unit['english'] {
  const own = isCode(key) || isByPath(key) ? source.get(key) : undefined;
  const other = own?.get('_other') ?? own?.get('') ?? englishFor(key);
  return other === undefined ? undefined : [(own ? own.get('_one') : ENGLISH[`${key}_one`]) ?? other, other];
}

/** Every message that a language needs, then the app's own. A message of `own` replaces the shipped one whole. */
export function unitsOf(locale: string, shipped: Catalog, own: Catalog = {}, source: Texts = new Map()): Unit[] {
  const overrides = textsOf(own);
  // Where the app overrides a message, the shipped `_full` sentence is never shown.
  const standing = [...textsOf(shipped)].filter(([stem]) => !overrides.has(stem.replace(/_full$/, '')));
  const stems = new Map([...standing, ...overrides]);
  const order = [...textsOf(ENGLISH).keys()];
  const needed = new Set(neededKeys());
  const suffixes = pluralSuffixes(locale);
  const keys = new Set([
    ...order.filter((key) => needed.has(key) || stems.has(key)),
    ...stems.keys(),
    ...source.keys(),
  ]);

  return [...keys].map((key) => {
    const given = stems.get(key) ?? (locale === 'en' ? source.get(key) : undefined);
    const isPlural = given
      ? [...given.keys()].some(Boolean)
      : `${key}_other` in ENGLISH || source.get(key)?.has('_other');
    const forms = isPlural ? [...new Set([...suffixes, ...(given?.keys() ?? [])])].filter(Boolean) : [''];
    const texts = new Map(forms.map((suffix) => [suffix, given?.get(suffix) ?? given?.get('') ?? '']));
    const english = englishAt(key, source);
    return {
      key,
      english,
      texts,
      placeholders: holesOf([english?.[1], ...texts.values()].join(' ')).map((name) => [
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
