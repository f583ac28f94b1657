import { FORMAT, guardCell } from '@formglot/messages/internal-node.ts';
import { englishOf, explain, explainForm, type Unit } from './units.ts';

/** A semicolon or a tab is quoted too, or a spreadsheet set to split there could start a cell with what follows. */
function toCell(text: string): string {
  const cell = guardCell(text);
  return /[",;|\t\r\n]|^[\s#]|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** With a byte-order mark, without which Excel reads UTF-8 as its own code page. */
export function writeCsv(units: readonly Unit[], locale: string): string {
  const rows = units.flatMap((unit) =>
    Array.from(unit.texts, ([suffix, text]) => {
      const notes = [...(suffix ? [`The form for ${explainForm(locale, suffix)}.`] : []), ...explain(unit)];
      return [unit.key + suffix, englishOf(unit, suffix), text, notes.join(' ')];
    }),
  );
  const header = ['key', 'source', locale, `notes (Formglot format ${FORMAT})`];
  return `\ufeff${[header, ...rows].map((row) => `${row.map(toCell).join(',')}\r\n`).join('')}`;
}
