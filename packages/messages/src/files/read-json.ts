import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { CatalogError } from '../loading/catalog-error.ts';
import { ABOUT, checkFormat, DEEPEST, type Entry, notTextError } from '../loading/entries.ts';
import { type Sheet, sheetsOf } from './sheet.ts';
import { toLocale } from './to-locale.ts';

/** "CommaExpected" gives "comma expected". */
const inWords = (code: ParseErrorCode) =>
  printParseErrorCode(code)
    .replace(/(?<=[a-z])[A-Z]/g, ' $&')
    .toLowerCase();

/** Reads one catalog, or an object of catalogs by locale. Comments and trailing commas are let pass. */
export function readJson(text: string): Sheet[] {
  const entries: Entry[] = [];
  const about = new Map<string, unknown>();
  const refuse = (reason: string, line: number): never => {
    throw new CatalogError(reason, { line: line + 1 });
  };

  visit(
    text,
    {
      onError: (code, _offset, _length, line, column) =>
        refuse(`it is not JSON: ${inWords(code)} at column ${column + 1}`, line),
      onObjectBegin(_offset, _length, line, _column, pathOf) {
        if (pathOf().length > DEEPEST) refuse(`it is nested more than ${DEEPEST} deep`, line);
      },
      onArrayBegin(_offset, _length, line, _column, pathOf) {
        throw notTextError(pathOf(), line + 1);
      },
      onLiteralValue(value: unknown, _offset, _length, line, _column, pathOf) {
        const path = pathOf().map(String);
        if (path[0] === ABOUT) {
          if (path[1] === 'format') checkFormat(value, line + 1);
          about.set(path.slice(1).join('.'), value);
        } else if (path.length && (typeof value === 'string' || value === null)) {
          entries.push({ path, text: value ?? '', line: line + 1 });
        } else throw notTextError(path, line + 1);
      },
    },
    { allowTrailingComma: true },
  );

  return sheetsOf(entries, toLocale(`${about.get('locale') ?? ''}`));
}
