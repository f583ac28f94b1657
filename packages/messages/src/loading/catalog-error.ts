/** Where in a catalog something is. */
export interface Place {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

/** `de.csv:12: reason`, as editors and CI logs link it. */
export function locate({ file, line }: Place, reason: string): string {
  return file ? `${file}${line ? `:${line}` : ''}: ${reason}` : reason;
}

/** A catalog that is broken, or that could be read in two ways. */
export class CatalogError extends Error {
  override readonly name = 'CatalogError';
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly reason: string;

  constructor(reason: string, place: Place = {}) {
    super(locate(place, reason));
    this.file = place.file;
    this.line = place.line;
    this.reason = reason;
  }
}
