import { CatalogError } from '../loading/catalog-error.ts';
import { checkFormat, type Entry } from '../loading/entries.ts';
import { englishFor, isByPath, isCode } from '../loading/keys.ts';
import { stockOf } from '../pydantic/stock.ts';
import type { GettextMessage } from './parse-po.ts';
import { type PluralForms, readPluralForms } from './plural-forms.ts';
import type { Sheet } from './sheet.ts';
import { toLocale } from './to-locale.ts';

/** The header that holds the version of an export. */
export const FORMAT_HEADER = 'X-Formglot-Format';

/** The header of an export in which every context is a key, the app's own codes too. */
export const CONTEXT_HEADER = 'X-Formglot-Context';

/** A context that is a key names the message, as in our exports. The `msgid` is then only its English. */
function isKey(context: string): boolean {
  return englishFor(context) !== undefined || stockOf(context) !== undefined || isByPath(context);
}

/**
 * A backend's text comes with no context. So of a sentence's entries, the chosen context's is used, else the one with
 * none, else any if they all agree. The others, and a code's, get i18next's suffix: `missing_choice`.
 */
function keyNamer(
  messages: readonly GettextMessage[],
  chosen: string | undefined,
  namesKey: (context: string) => boolean,
): (message: GettextMessage) => string[] {
  const byId = new Map<string, { contexts: Set<string>; texts: Set<string> }>();
  for (const { msgid, msgctxt = '', msgstr } of messages.filter(({ msgctxt }) => !namesKey(msgctxt ?? ''))) {
    const { contexts, texts } = byId.get(msgid) ?? { contexts: new Set(), texts: new Set() };
    byId.set(msgid, { contexts: contexts.add(msgctxt), texts: texts.add(msgstr.join('\0')) });
  }
  const claimed = new Set(byId.keys());
  return ({ msgctxt = '', msgid, msgid_plural }) => {
    if (namesKey(msgctxt)) return [msgctxt];
    const rivals = byId.get(msgid);
    const best = [chosen, ''].find((context) => context !== undefined && rivals?.contexts.has(context));
    const isVariant = msgctxt !== chosen && msgctxt !== '' && isKey(msgid);
    const isUsed = !isVariant && (best === undefined ? rivals?.texts.size === 1 : msgctxt === best);
    if (!isUsed) return msgctxt ? [`${msgid}_${msgctxt}`] : [];
    // A backend sends a sentence in either of its English forms. The plural is a key too, unless another entry has it.
    const isOneKey = isKey(msgid) || msgid_plural?.startsWith(`${msgid}_`) || (isCode(msgid) && /[_.]/.test(msgid));
    if (!msgid_plural || isOneKey || claimed.has(msgid_plural)) return [msgid];
    claimed.add(msgid_plural);
    return [msgid, msgid_plural];
  };
}

/** Turns gettext's messages into entries, with plural forms under CLDR's names. */
export function readGettext(
  all: readonly GettextMessage[],
  given: string | undefined,
  context: string | undefined,
): Sheet {
  const head = all.find(({ msgid, msgctxt }) => !msgid && !msgctxt);
  const header = (name: string) => new RegExp(`^${name}:(.*)`, 'im').exec(head?.msgstr[0] ?? '')?.[1]?.trim();
  checkFormat(header(FORMAT_HEADER), head?.line);
  const locale = given ?? toLocale(header('Language') ?? '');
  const messages = all.filter(({ msgid, msgstr }) => msgid && msgstr.some(Boolean));
  const hasOwnCodes = header(CONTEXT_HEADER) === 'key';
  const keysOf = keyNamer(messages, context, (named) => isKey(named) || (hasOwnCodes && isCode(named)));

  let plurals: PluralForms | undefined;
  const textsOf = ({ msgid_plural, msgstr, line }: GettextMessage): [suffix: string, text: string][] => {
    if (msgid_plural === undefined) return [['', msgstr[0] ?? '']];
    if (!locale)
      throw new CatalogError('plural forms need a language. Add a Language header, or name the locale', { line });
    plurals ??= readPluralForms(header('Plural-Forms'), locale, head?.line);
    if (msgstr.length !== plurals.count)
      throw new CatalogError(
        `an entry has ${msgstr.length} plural forms, and the Plural-Forms header calls for ${plurals.count}`,
        { line },
      );
    return Array.from(plurals.byCategory, ([category, forms]) => [
      `_${category}`,
      forms.map((form) => msgstr[form]).find(Boolean) ?? '',
    ]);
  };

  const entries = messages.flatMap((message) =>
    keysOf(message).flatMap((key) =>
      textsOf(message).map(([suffix, text]): Entry => ({ path: [key + suffix], text, line: message.line })),
    ),
  );
  return { locale, entries };
}
