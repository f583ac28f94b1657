import type { Spelling } from './define-field.ts';

/**
 * A spelling for a field whose wire format takes text that a locale refuses, as Kyrgyz refuses `2026-04-03`. A form
 * keeps unread text and validates it with no locale, so such text gets a question mark, which no wire format takes.
 */
export function defineSpelling(
  read: (text: string, locale?: string) => string | undefined,
  write: Spelling['write'],
): Spelling {
  return { read: (text, locale) => read(text, locale) ?? (read(text) && `${text}?`), write };
}
