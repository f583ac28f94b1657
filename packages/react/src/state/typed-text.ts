// The one way from an input's text to the form's value, and back.

import { type Path, toFieldName } from '@formglot/schema';
import {
  hasLostPoint,
  isSame,
  isWireType,
  readText,
  refused,
  spell,
  spellingsOf,
  writeText,
} from '@formglot/schema/internal.ts';
import { isPastingLines } from '../dom/watch-page.ts';
import type { Store } from './store.ts';
import type { Edit, TypedText } from './values.ts';

/** What it means that an input of this type holds this text. */
export function toEdit(
  { schemaAt, language }: Store,
  path: Path,
  given: Omit<TypedText, 'locale' | 'isRefused' | 'showsReading'>,
  locale: string = language.locales().spelling,
): Edit {
  const { text, type, editsWire } = given;
  const found = schemaAt(path);
  const value = readText(text, found, type, locale);
  const isDoubtful = isPastingLines() || (editsWire && hasLostPoint(text, value));
  const isRefused = !!isDoubtful && spellingsOf(found, type).length > 0;
  const written = (other: unknown) => writeText(other, found, type, locale);
  return {
    value: isRefused ? refused(text) : value,
    typed: { ...given, locale, isRefused },
    looksLike: (other) =>
      !isRefused && (typeof other !== 'object' || !other || other instanceof Date) && written(other) === written(value),
  };
}

/** What an input of this type shows for a field. Text stays as it was typed, until the locale or the value changes. */
export function textAt({ values, schemaAt, language }: Store, path: Path, type: string): string {
  const [found, locale] = [schemaAt(path), language.locales().spelling];
  const [value, typed] = [values.peek(path), values.typedAt(toFieldName(path))];
  if (typed?.isRefused) return typed.text;
  if (!typed || isWireType(typed.type) !== isWireType(type)) return writeText(value, found, type, locale);
  // After hydration `en` becomes `en-US`. That is no reason to change text which still means the same.
  const fits =
    typed.locale === locale ||
    (locale.startsWith(`${typed.locale}-`) && isSame(readText(typed.text, found, type, locale), value));
  return (fits ? undefined : spell(value, found, type, locale)) ?? typed.text;
}
