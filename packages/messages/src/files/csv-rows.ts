import { CsvError, parse } from 'csv-parse/sync';
import { CatalogError } from '../loading/catalog-error.ts';

export interface CsvRow {
  /** Without the empty ones at the end. */
  readonly cells: readonly string[];
  readonly line: number;
}

const DELIMITERS: readonly string[] = ['\t', ',', ';', '|'];

/** Excel's way to name the delimiter. */
const SEP_LINE = /^"?sep=(.)"?[\t,; ]*(?=\n)/i;

/** Prose has a space after a comma or a semicolon, and no tabs, so those count for less and for more. */
function evidenceFor(delimiter: string, line: string): number {
  const [, ...after] = line.split(delimiter);
  if (!after.length) return 0;
  if (delimiter === '\t') return 4;
  return after.some((cell) => !cell.startsWith(' ')) ? 3 : 1;
}

function detectDelimiter(text: string): string {
  const lines = text
    .replace(/"[^"]*"/g, 'x')
    .split('\n')
    .map((line) => line.trim());
  const [best, next] = DELIMITERS.map((delimiter) => ({
    delimiter,
    score: lines.reduce((sum, line) => sum + evidenceFor(delimiter, line), 0),
  })).sort((a, b) => b.score - a.score);
  if (!best?.score || best.score !== next?.score) return best?.delimiter ?? ',';
  const either = `${JSON.stringify(best.delimiter)} or ${JSON.stringify(next.delimiter)}`;
  throw new CatalogError(`its cells could be split at ${either}. Add a header row, or name the delimiter`, {
    line: lines.findIndex((line) => line.includes(best.delimiter)) + 1,
  });
}

const spansLines = ({ cells }: CsvRow) => cells.some((cell) => cell.includes('\n'));

/** The rows up to the first fault, and the line on which the faulty row starts. */
function split(text: string, delimiter: string, relaxed: boolean): { rows: CsvRow[]; faultAt?: number } {
  const rows: CsvRow[] = [];
  let line = 1;
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      trim: true,
      relax_column_count: true,
      relax_quotes: relaxed,
      on_record(cells: string[], { lines }) {
        rows.push({ cells: cells.slice(0, cells.findLastIndex(Boolean) + 1), line });
        line = lines + 1;
        return null;
      },
    });
    return { rows };
  } catch (error) {
    if (error instanceof CsvError) return { rows, faultAt: line };
    throw error;
  }
}

/** The rows that have something in them, and are no comment. */
export function csvRows(source: string, given: string | undefined): CsvRow[] {
  const text = source.replace(SEP_LINE, '');
  const delimiter = given ?? SEP_LINE.exec(source)?.[1] ?? detectDelimiter(text);
  const strict = split(text, delimiter, false);
  // Hand-written files have bare quotes inside cells. Where a cell then spans lines, a quote was left open instead.
  const { rows, faultAt } = strict.faultAt ? split(text, delimiter, true) : strict;
  const open =
    faultAt ?? (strict.faultAt && rows.find((row) => row.line >= (strict.faultAt ?? 0) && spansLines(row))?.line);
  if (open) throw new CatalogError('a quote is not closed. Inside a quoted cell, write a quote as ""', { line: open });
  const lines = text.split('\n');
  return rows.filter(({ cells, line }) => cells.length && !lines[line - 1]?.startsWith('# '));
}
