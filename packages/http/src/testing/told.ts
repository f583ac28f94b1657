import { readErrors } from '../read-errors.ts';

/**
 * What a body comes to after a trip through JSON, one line for each problem: `field code {params} "author's text"`.
 * The form's field is `*`. Stock wording is left out.
 */
export function told(body: unknown, values?: unknown, status = 400): string[] {
  return readErrors(JSON.stringify(body), { status, values }).map(({ field, code, params, text, source }) =>
    [field || '*', code, Object.keys(params).length && JSON.stringify(params), text && !source && `"${text}"`]
      .filter(Boolean)
      .join(' '),
  );
}

/** The stock wording that is kept of each problem. */
export function stockTexts(body: unknown, values?: unknown): (string | undefined)[] {
  return readErrors(JSON.stringify(body), { status: 400, values }).map(({ text, source }) => source && text);
}
