// Plurals as other tools write them, turned into i18next's suffixes.
import type { Entry } from './entries.ts';
import { isByPath, PLURAL_FORMS } from './keys.ts';

const ICU_PLURAL = /\{\s*(\w+)\s*,\s*plural\s*,/;
const ICU_CASE = /^\s*(=?\w+)\s*\{((?:[^{}]|\{[^{}]*\})*)\}/;

/** ICU's exact cases, and the form that serves for each. */
const EXACT: Readonly<Record<string, string>> = { '=0': 'zero', '=1': 'one' };

/** The text for each form of a message with one ICU plural. Any other message has none. */
function icuForms(message: string): [form: string, text: string][] {
  const start = ICU_PLURAL.exec(message);
  if (!start) return [];
  const cases = new Map<string, string>();
  let rest = message.slice(start.index + start[0].length);
  for (let found = ICU_CASE.exec(rest); found; found = ICU_CASE.exec(rest)) {
    cases.set(`${found[1]}`, `${found[2]}`.replaceAll('#', `{${start[1]}}`));
    rest = rest.slice(found[0].length);
  }
  if (!cases.has('other') || !/^\s*\}/.test(rest)) return [];
  for (const [exact, form] of Object.entries(EXACT))
    if (!cases.has(form) && cases.has(exact)) cases.set(form, `${cases.get(exact)}`);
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
export function withPluralSuffixes(entries: readonly Entry[]): Entry[] {
  const keys = new Set(entries.flatMap(({ path, text }) => (text ? path.join('.') : [])));
  return entries.flatMap((entry) => {
    const key = entry.path.join('.');
    if (isByPath(key.replace(/^formglot\./, ''))) return entry;
    if (keys.has(`${key}_plural`)) return renamed(entry, (last) => `${last}_one`);
    if (key.endsWith('_plural') && keys.has(key.slice(0, -'_plural'.length)))
      return renamed(entry, (last) => last.replace(/plural$/, 'other'));
    const forms = icuForms(entry.text);
    return forms.length ? forms.map(([form, text]) => renamed({ ...entry, text }, (last) => `${last}_${form}`)) : entry;
  });
}
