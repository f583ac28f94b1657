import { CatalogError } from './catalog-error.ts';

/** One language's texts by key, flat or nested, as a `Loader` gives them. `null` and `''` mean not translated yet. */
export interface Translations {
  readonly [key: string]: string | null | undefined | Translations;
}

/** One translation, at the keys that lead to it. */
export interface Entry {
  readonly path: readonly string[];
  readonly text: string;
  readonly line?: number | undefined;
}

/** The key under which a JSON export describes itself. */
export const ABOUT = '$formglot';

/** The version of the files that this release writes. A file that names none is of version 1. */
export const FORMAT = 1;

export const DEEPEST = 32;

export function checkFormat(format: unknown, line?: number): void {
  if (format === undefined || (Number(format) >= 1 && Number(format) <= FORMAT)) return;
  const reason = `it is in Formglot's format ${format}, and this release reads format ${FORMAT}. Update formglot`;
  throw new CatalogError(reason, { line });
}

/** The error for a list, a number or the like at a path, or in the place of the whole catalog. */
export function notTextError(path: readonly unknown[], line?: number): CatalogError {
  const reason = path.length
    ? `the translation of "${path.join('.')}" is not text`
    : 'it is not an object of translations';
  return new CatalogError(reason, { line });
}

/** Walks nested translations. */
export function* entriesOf(value: unknown, path: readonly string[] = []): Generator<Entry> {
  if (path.length > DEEPEST) throw new CatalogError(`"${path[0]}" is nested more than ${DEEPEST} deep`);
  if (path.length && (typeof value === 'string' || value === null || value === undefined)) {
    yield { path, text: value ?? '' };
  } else if (typeof value === 'object' && value && !Array.isArray(value)) {
    for (const [key, inner] of value instanceof Map ? value : Object.entries(value)) {
      if (key === ABOUT) checkFormat(inner?.format);
      else yield* entriesOf(inner, [...path, `${key}`]);
    }
  } else {
    throw notTextError(path);
  }
}
