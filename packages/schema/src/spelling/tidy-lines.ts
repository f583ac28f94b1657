import { trimText } from './trim-text.ts';

/** Text with `\n` for every line break. Trimming drops the blank lines around it, and keeps the first indentation. */
export function tidyLines(text: string, trim = true): string {
  // Word processors paste a soft line break as a vertical tab.
  const lines = text.replace(/\r\n?|[\v\x85\u2028\u2029]/g, '\n');
  if (!trim) return lines;
  const body = trimText(lines);
  const start = lines.indexOf(body.charAt(0));
  return body && lines.slice(lines.lastIndexOf('\n', start) + 1, start).replace(/[^\t\p{Zs}]/gu, '') + body;
}
