import type { Config } from '../engine/valibot.ts';
import { DEFAULT_LIMITS } from '../limits.ts';
import { readBoolean } from '../spelling/read-boolean.ts';
import { readCount } from '../spelling/read-count.ts';
import { readNumber } from '../spelling/read-number.ts';
import { toPlainText } from '../spelling/to-plain-text.ts';
import { checkOption } from './check-option.ts';
import { compareDecimals } from './decimal-math.ts';
import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';

type Choice = string | number | boolean;

const tidy = (text: string) => toPlainText(text).trim().normalize();
// Through upper case, so that `ß` meets `SS`. `İ` leaves a dot of its own behind.
const fold = (text: string) => tidy(text).toUpperCase().toLowerCase().replaceAll('i\u0307', 'i');

/**
 * A field for one of the listed values. Spaces around the text are ignored, and so is letter case unless two values
 * would then match. A number matches however it is written.
 *
 * @example
 * f.validate(f.choice(['standard', 'express']), ' Express '); // value: 'express'
 * f.validate(f.choice([0, 90, 180]), '180.0'); // value: 180
 */
export function choice<const TValues extends readonly Choice[]>(
  values: TValues,
  options?: FieldOptions,
): FieldSchema<Typed<TValues[number]>, TValues[number]> {
  const isChoice = (value: unknown) =>
    typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  checkOption(
    Array.isArray(values) && values.length && values.every(isChoice),
    'choice',
    'the values must be a list of one or more strings, finite numbers or booleans',
  );
  const choices: TValues[number][] = [...new Set(values)];
  const exact = new Map<unknown, TValues[number]>(choices.map((value) => [value, value]));
  // A `<select>` sends `String(value)`, which is wire format in every locale.
  const byText = new Map(choices.map((value) => [`${value}`, value]));
  const byFolded = new Map<string, TValues[number][]>();
  for (const value of choices) {
    if (typeof value === 'string') byFolded.set(fold(value), [...(byFolded.get(fold(value)) ?? []), value]);
  }
  const hasNumbers = choices.some((value) => typeof value === 'number');
  const readText = (text: string, { locale, limits = DEFAULT_LIMITS }: Config) => {
    if (text.length > limits.spelling) return undefined;
    const wire = hasNumbers ? readNumber(text, locale, limits.spelling) : undefined;
    // A float rounds, so the text has the last word.
    const number = wire && compareDecimals(wire, +wire) === 0 ? +wire || 0 : undefined;
    const isDoubtful = Number.isInteger(number) && !readCount(text, locale, limits.spelling);
    const others = [isDoubtful ? undefined : number, readBoolean(text)].flatMap((value) => exact.get(value) ?? []);
    const matches = [...(byFolded.get(fold(text)) ?? []), ...others];
    return byText.get(tidy(text)) ?? (matches.length === 1 ? matches[0] : undefined);
  };
  return defineField({ kind: 'choice', choices }, options, (input, config, strict) => {
    let found = exact.get(input);
    if (!strict && typeof input === 'string') found ??= byText.get(input) ?? readText(input, config);
    if (!strict && typeof input === 'number') found ??= byText.get(`${input}`) ?? exact.get(readBoolean(input));
    return found ?? new Refusal('literal_error', { expected: choices });
  });
}
