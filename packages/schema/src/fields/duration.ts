import { toIsoDuration, UNITS } from '../spelling/iso-duration.ts';
import { readDuration } from '../spelling/read-duration.ts';
import { toDecimal } from '../spelling/to-decimal.ts';
import { writeDuration } from '../spelling/write-duration.ts';
import { checkOption } from './check-option.ts';
import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { defineSpelling } from './define-spelling.ts';
import { valueChecks } from './value-checks.ts';

/** Python's `timedelta` holds no more. */
const MOST_DAYS = 999_999_999n;

function readText(text: string, locale?: string, limit?: number): string | undefined {
  const length = readDuration(text, locale, limit);
  if (length === undefined) return undefined;
  return (length < 0n ? -length : length) > MOST_DAYS * UNITS.day ? undefined : toIsoDuration(length);
}

function readSeconds(seconds: number): string | undefined {
  return Number.isFinite(seconds) ? readText(`${seconds < 0 ? '-' : ''}PT${toDecimal(Math.abs(seconds))}S`) : undefined;
}

function lengthOf(wire: unknown): bigint {
  const length = typeof wire === 'string' ? readDuration(wire) : undefined;
  checkOption(length !== undefined, 'duration', "an action's limit must be a duration, such as '1h 30m' or 'PT90M'");
  return length;
}

/**
 * A length of time as ISO 8601, from ISO, a clock or amounts with units. A number is seconds.
 *
 * @example
 * f.validate(f.duration(), '1,5 Stunden', { locale: 'de' }); // 'PT1H30M'
 * v.pipe(f.duration(), v.maxValue('8h'));
 */
export function duration(options?: FieldOptions): FieldSchema<Typed<number>, string> {
  const write = (value: unknown, locale: string) =>
    writeDuration(typeof value === 'number' ? readSeconds(value) : value, locale);
  const traits = {
    kind: 'duration',
    spelling: defineSpelling(readText, write),
    checks: valueChecks((value, limit) => Number(lengthOf(value) - lengthOf(limit))),
  };
  return defineField(traits, options, (input, { locale, limits }, strict) => {
    let iso: string | undefined;
    if (typeof input === 'string') iso = readText(input, locale, limits?.spelling);
    else if (!strict && typeof input === 'number') iso = readSeconds(input);
    else return new Refusal('time_delta_type');
    return !iso || (strict && iso !== input) ? new Refusal('time_delta_parsing') : iso;
  });
}
