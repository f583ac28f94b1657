import type { CatalogOptions } from '@formglot/messages';
import {
  catalogOf,
  convertEntry,
  type Entry,
  englishFor,
  foreignHoleIn,
  isByPath,
  isCode,
  keyOf,
  pluralCounts,
  type Sheet,
  splitPlural,
  stockOf,
  withPluralSuffixes,
  withReferences,
} from '@formglot/messages/internal-node.ts';
import { neededKeys } from '../needed-keys.ts';
import { type Texts, textsOf } from '../read-catalog.ts';
import { codeFaults, ownFaults, sentenceFaults } from './placeholder-faults.ts';

export interface CatalogFault {
  readonly line?: number | undefined;
  readonly reason: string;
}

export interface CheckOptions extends CatalogOptions {
  readonly partial?: boolean | undefined;
}

/** Types of a validator's own exception. */
const RAISED = ['assertion_error', 'type_error'];

/** One capitalised word, such as "Required", is a sentence. */
const isSentence = (key: string) => !isCode(key) || /^[A-Z][a-z]+\.?$/.test(key);

function entryFaults(key: string, given: string, locale: string | undefined, own: Texts): string[] {
  const [stem, suffix] = splitPlural(key);
  const code = stem.replace(/_full$/, '');
  const isShipped = englishFor(stem) !== undefined || stockOf(stem);
  if (!isShipped && !own.has(code) && !RAISED.includes(code) && !isSentence(stem)) return [`unknown key "${key}"`];
  // i18next takes `_zero` for 0 in every language.
  const counts =
    suffix && locale ? (pluralCounts(locale).get(suffix.slice(1)) ?? (suffix === '_zero' ? [0] : null)) : undefined;
  if (counts === null) return [`unknown key "${key}": ${locale} has no plural form "${suffix.slice(1)}"`];

  const isExact = counts ? counts.length === 1 : /_(zero|one|two)/.test(suffix);
  const [converted = { key, text: given }] = convertEntry(key, given);
  const english = isShipped || isSentence(stem) ? '' : [...(own.get(code)?.values() ?? [])].join(' ');
  const faults = [
    ...(isSentence(stem) ? sentenceFaults : codeFaults)(splitPlural(converted.key)[0], converted.text, isExact),
    ...(english ? ownFaults(english, converted.text, isExact) : []),
  ];
  return faults.map((fault) => `"${key}" ${fault}`);
}

/** A message with no plural suffix serves every number. One with some forms needs all of its language's. */
function pluralFindings(messages: ReadonlyMap<string, Entry>, locale: string | undefined): CatalogFault[] {
  const forms = locale ? [...pluralCounts(locale).keys()] : ['other'];
  const lines = new Map<string, number | undefined>();
  for (const [key, { line }] of messages) {
    const [stem, suffix] = splitPlural(key);
    if (suffix && !lines.has(stem)) lines.set(stem, line);
  }
  return [...lines].flatMap(([stem, line]) =>
    forms
      .filter((form) => !messages.has(`${stem}_${form}`))
      .map((form) => ({ line, reason: `missing plural form "${stem}_${form}"` })),
  );
}

/** What is wrong with one language's entries, in the order of the file, and then what it lacks. */
export function findingsOf({ locale, entries }: Sheet, options: CheckOptions, own: Texts = new Map()): CatalogFault[] {
  const present = textsOf(catalogOf(entries, { ...options, locale }));
  const keyed = withPluralSuffixes(entries, locale)
    .filter(({ text }) => text.trim())
    .map((entry): [string, Entry] => [keyOf(entry).join('.'), entry]);
  const messages = new Map(keyed.filter(([key]) => !isByPath(key)));
  // Another namespace is not at hand.
  const referredTo = (key: string) => (key.includes(':') ? '…' : [...(present.get(key)?.values() ?? [])].at(-1));

  function faultsAt(key: string, given: string): string[] {
    const text = isByPath(key) ? given : withReferences(given, referredTo);
    const [converted] = isByPath(key) ? [] : convertEntry(key, text);
    const hole = foreignHoleIn(converted?.text ?? text.replace(/%(\{\w+\})/g, '$1'));
    if (hole && !key.includes(hole)) return [`"${key}" is never shown, since nothing fills its ${hole}`];
    return isByPath(key) ? [] : entryFaults(key, text, locale, own);
  }
  const faults = keyed.flatMap(([key, { text, line }]) => faultsAt(key, text).map((reason) => ({ line, reason })));
  const added = [...own.keys()].filter((key) => englishFor(key) === undefined && (locale !== 'en' || !isSentence(key)));
  const missing = [...(options.partial ? [] : neededKeys()), ...added].filter((key) => !present.has(key));
  return [
    ...[...faults, ...pluralFindings(messages, locale)].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
    ...missing.map((key) => ({ reason: `missing key "${key}"` })),
  ];
}
