import { toCatalog } from '@formglot/messages';
import { ABOUT, FORMAT } from '@formglot/messages/internal.ts';
import { englishOf, noteOf, type Unit } from './units.ts';

/** i18next JSON. It has no room for a source, so what is not translated stands in English. */
export function writeJson(units: readonly Unit[], locale: string): string {
  const messages = units.flatMap((unit) =>
    Array.from(unit.texts, ([suffix, text]) => [unit.key + suffix, text || englishOf(unit, suffix)]),
  );
  const placeholders = Object.fromEntries(
    units.flatMap((unit) => unit.placeholders.map(([hole, meaning]) => [hole.slice(2, -2), meaning])),
  );
  const notes = Object.fromEntries(units.map((unit) => [unit.key, noteOf(unit)]));
  const about = { format: `${FORMAT}`, locale, placeholders, notes };
  return `${JSON.stringify({ [ABOUT]: about, ...toCatalog(Object.fromEntries(messages), { maxEntries: messages.length }) }, null, 2)}\n`;
}
