import { toCatalog } from '@formglot/messages';
import { ABOUT, englishFor, FORMAT } from '@formglot/messages/internal-node.ts';
import { englishOf, noteOf, type Unit } from './units.ts';

const sourceOf = ({ key, english }: Unit) => (english && !englishFor(key) ? ` In English: ${english[1]}` : '');

/** i18next JSON. It has no room for a source, so our untranslated messages stand in English, and the app's are empty. */
export function writeJson(units: readonly Unit[], locale: string): string {
  const messages = units.flatMap((unit) =>
    Array.from(unit.texts, ([suffix, text]) => [
      unit.key + suffix,
      text || (englishFor(unit.key) ? englishOf(unit, suffix) : ''),
    ]),
  );
  const placeholders = Object.fromEntries(
    units.flatMap((unit) => unit.placeholders.map(([hole, meaning]) => [hole.slice(2, -2), meaning])),
  );
  const notes = Object.fromEntries(units.map((unit) => [unit.key, noteOf(unit) + sourceOf(unit)]));
  const empty = Object.fromEntries(messages.filter(([, text]) => !text));
  const about = { format: `${FORMAT}`, locale, placeholders, notes };
  const catalog = toCatalog(Object.fromEntries(messages), { maxEntries: messages.length });
  return `${JSON.stringify({ [ABOUT]: about, ...catalog, ...empty }, null, 2)}\n`;
}
