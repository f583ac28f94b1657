// Plurals as other tools write them, turned into i18next's suffixes.
import type { Entry } from './entries.ts';
import { isByPath, PLURAL_FORMS } from './keys.ts';

const ICU_PLURAL = /\{\s*(\w+)\s*,\s*plural\s*,/;
const ICU_CASE = /^\s*(=?\w+)\s*\{((?:[^{}]|\{[^{}]*\})*)\}/;

/** ICU's exact cases, and the form that can serve for each. */
const EXACT = [
  [0, 'zero'],
  [1, 'one'],
] as const;

/** The text for each form of a message with one ICU plural. Any other message has none. */
function icuForms(message: string, locale: string): [form: string, text: string][] {
  const start = ICU_PLURAL.exec(message);
  if (!start) return [];
  const cases = new Map<string, string>();
  let rest = message.slice(start.index + start[0].length);
  for (let found = ICU_CASE.exec(rest); found; found = ICU_CASE.exec(rest)) {
    cases.set(`${found[1]}`, `${found[2]}`.replaceAll('#', `{${start[1]}}`));
    rest = rest.slice(found[0].length);
  }
  if (!cases.has('other') || !/^\s*\}/.test(rest)) return [];
  // A catalog has no key for any other exact number.
  if ([...cases.keys()].some((name) => /^=(?![01]$)/.test(name))) return [];
  for (const [count, form] of EXACT) {
    const text = cases.get(`=${count}`);
    if (text === undefined || cases.has(form)) continue;
    // French `one` is also for 0, and Russian for 21.
    if ([0, 10, 21].some((other) => other !== count && new Intl.PluralRules(locale).select(other) === form)) return [];
    cases.set(form, text);
  }
  const whole = (text: string) =>
    `${message.slice(0, start.index)}${text}${rest.replace(/^\s*\}/, '')}`
      .replace(/\{\s*(\w+)\s*(?:,\s*number\s*)?\}/g, '{$1}')
      .replaceAll("''", "'");
  return PLURAL_FORMS.flatMap((form): [string, string][] =>
    cases.has(form) ? [[form, whole(`${cases.get(form)}`)]] : [],
  );
}

const renamed = (entry: Entry, rename: (last: string) => string): Entry => ({
  ...entry,
  path: [...entry.path.slice(0, -1), rename(`${entry.path.at(-1)}`)],
});

/** An ICU plural, and a pair of i18next's old `key` and `key_plural`, become `key_one` and `key_other`. */
export function withPluralSuffixes(entries: readonly Entry[], locale = 'en'): Entry[] {
  const keys = new Set(entries.flatMap(({ path, text }) => (text ? path.join('.') : [])));
  return entries.flatMap((entry) => {
    const key = entry.path.join('.');
    if (isByPath(key.replace(/^formglot\./, ''))) return entry;
    if (keys.has(`${key}_plural`)) return renamed(entry, (last) => `${last}_one`);
    if (key.endsWith('_plural') && keys.has(key.slice(0, -'_plural'.length)))
      return renamed(entry, (last) => last.replace(/plural$/, 'other'));
    const forms = icuForms(entry.text, locale);
    return forms.length ? forms.map(([form, text]) => renamed({ ...entry, text }, (last) => `${last}_${form}`)) : entry;
  });
}
