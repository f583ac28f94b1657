import { CatalogError } from '../loading/catalog-error.ts';
import { convertEntry } from '../loading/convert-entry.ts';
import { englishFor, isByPath, isCode, splitPlural } from '../loading/keys.ts';
import { stockOf } from '../pydantic/stock.ts';
import { type Columns, readHeader } from './csv-header.ts';
import { type CsvRow, csvRows } from './csv-rows.ts';
import { unguardCell } from './guard-cell.ts';
import type { Sheet } from './sheet.ts';

/** A title takes no more rows than this. */
const MOST_ABOVE_HEADER = 10;

const SPREADSHEET_ERROR = /^(#(NAME\?|VALUE!|REF!|ERROR!|N\/A)|Err:5\d\d)$/;
const OTHER_DELIMITER = /\t|[,;](?! |$)/;

/** A code, a pydantic type, or a sentence from which a code follows. */
function isKnownKey(cell: string): boolean {
  const [stem] = splitPlural(cell);
  return englishFor(stem) !== undefined || stockOf(stem) !== undefined || convertEntry(cell, '-').length > 1;
}

/** With no header, a row is a key and its translation, in that order unless the keys show otherwise. */
function plainColumns(rows: readonly CsvRow[]): Columns {
  const left = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Number.POSITIVE_INFINITY);
  const hasKeys = (at: number) => rows.some(({ cells }) => isKnownKey(cells[at] ?? ''));
  const isSwapped = hasKeys(left + 1) && !hasKeys(left);
  const [key, at] = isSwapped ? [left + 1, left] : [left, left + 1];
  return { key, translations: [{ at }], count: left + 2 };
}

function findTable(rows: readonly CsvRow[]): { columns: Columns; body: readonly CsvRow[] } {
  let pairs = 0;
  for (const [at, row] of rows.slice(0, MOST_ABOVE_HEADER).entries()) {
    // Below a row that could be data, one word such as "code" does not make a header.
    const columns = readHeader(row, pairs > 0);
    const isRepeat = ({ cells }: CsvRow) => cells.join() === row.cells.join();
    if (columns) return { columns, body: rows.slice(at + 1).filter((below) => !isRepeat(below)) };
    if (row.cells.filter(Boolean).length > 1) pairs++;
  }
  return { columns: plainColumns(rows), body: rows };
}

/** Weblate has a catalog's key in `context`. A gettext context there, such as "button", is none. */
function keyIn({ cells }: CsvRow, { key, context = -1, source = -1 }: Columns): string {
  const [named = '', sentence = ''] = [cells[context], cells[source]];
  const isKey = isKnownKey(named) || isByPath(named) || (isCode(named) && /[_.]/.test(named));
  return unguardCell(cells[key] || (isKey ? named : sentence));
}

function faultOf(row: CsvRow, columns: Columns): string | undefined {
  const { cells } = row;
  const { count, translations } = columns;
  if (cells.length > count)
    return `it has ${cells.length} cells, not ${count}. Put quotes around text that has the delimiter in it, or name the columns in a header row`;
  if (cells.length === 1 && OTHER_DELIMITER.test(cells[0] ?? ''))
    return 'its cells are split in another way than those of the other rows';
  const texts = translations.map(({ at }) => cells[at] ?? '');
  if (!keyIn(row, columns) && texts.some(Boolean)) return 'it has a translation and no key';
  const lost = texts.find((text) => SPREADSHEET_ERROR.test(text));
  return lost && `a spreadsheet has replaced the translation with ${lost}`;
}

/** Reads a table with one translation a row, or with a column for each language. */
export function readCsv(text: string, delimiter: string | undefined): Sheet[] {
  const rows = csvRows(text, delimiter);
  const { columns, body } = findTable(rows);
  if (rows.length && rows.every(({ cells }) => cells.length < 2))
    throw new CatalogError('no row has both a key and a translation', { line: rows[0]?.line });
  for (const row of body) {
    const fault = faultOf(row, columns);
    if (fault) throw new CatalogError(fault, row);
  }
  const finished = body.filter(({ cells }) => !/^true$/i.test(cells[columns.fuzzy ?? -1] ?? ''));
  return columns.translations.map(({ at, locale }) => ({
    locale,
    entries: finished.map((row) => ({
      path: [keyIn(row, columns)],
      text: unguardCell(row.cells[at] ?? ''),
      line: row.line,
    })),
  }));
}
