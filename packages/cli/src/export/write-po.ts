import { CONTEXT_HEADER, englishFor, FORMAT, FORMAT_HEADER } from '@formglot/messages/internal-node.ts';
import { type GetTextTranslation, po } from 'gettext-parser';
import { pluralHeader } from './plural-header.ts';
import { explain, explainForm, pluralSuffixes, type Unit } from './units.ts';

/** The key is the context, so that a translator sees English, and a reworded sentence keeps its translation. */
function toMessage(unit: Unit, locale: string | undefined): GetTextTranslation {
  const [one, other] = unit.english ?? [unit.key, unit.key];
  const isPlural = !unit.texts.has('');
  const suffixes = isPlural ? pluralSuffixes(locale ?? 'en') : [''];
  const forms =
    isPlural && locale ? suffixes.map((suffix, at) => `Form ${at} is for ${explainForm(locale, suffix)}.`) : [];
  return {
    ...(unit.english && { msgctxt: unit.key }),
    ...(isPlural ? { msgid: one, msgid_plural: other } : { msgid: other }),
    msgstr: suffixes.map((suffix) => (locale && unit.texts.get(suffix)) || ''),
    comments: { extracted: [...explain(unit), ...forms].join('\n') },
  };
}

/** A `.po` file, or with no locale a `.pot`. */
export function writePo(units: readonly Unit[], locale: string | undefined): string {
  // `msgfmt --check` wants the first three to be there. They are the translator's to fill in.
  const headers = {
    'PO-Revision-Date': '',
    'Last-Translator': '',
    'Language-Team': '',
    'Project-Id-Version': 'formglot',
    Language: locale?.replaceAll('-', '_') ?? '',
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=UTF-8',
    'Content-Transfer-Encoding': '8bit',
    ...(locale && { 'Plural-Forms': pluralHeader(locale) }),
    [FORMAT_HEADER]: `${FORMAT}`,
    ...(units.some(({ key, english }) => english && !englishFor(key)) && { [CONTEXT_HEADER]: 'key' }),
  };
  // The compiler takes context and id from each message, so the table's keys only keep the order.
  const translations = { messages: Object.fromEntries(units.map((unit, at) => [at, toMessage(unit, locale)])) };
  return po.compile({ charset: 'utf-8', headers, translations }).toString();
}
