/** Where in a catalog something is. */
export interface Place {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

/** `de.csv:12: reason`, as editors and CI logs link it. */
export function locate({ file, line }: Place, reason: string): string {
  return file ? `${file}${line ? `:${line}` : ''}: ${reason}` : reason;
}

/**
 * Thrown when translations cannot be loaded because they are broken or ambiguous, as with a key that has two
 * translations.
 */
export class CatalogError extends Error {
  override readonly name = 'CatalogError';
  /** The file that has the fault, if it is known. */
  readonly file: string | undefined;
  /** The line in that file, if it is known. */
  readonly line: number | undefined;
  /** What is wrong, without the file and line that `message` starts with. */
  readonly reason: string;

  constructor(reason: string, place: Place = {}) {
    super(locate(place, reason));
    this.file = place.file;
    this.line = place.line;
    this.reason = reason;
  }
}
