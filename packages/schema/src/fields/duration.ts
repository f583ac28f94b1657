import { toIsoDuration, UNITS } from '../spelling/iso-duration.ts';
import { readDuration } from '../spelling/read-duration.ts';
import { toDecimal } from '../spelling/to-decimal.ts';
import { writeDuration } from '../spelling/write-duration.ts';
import { checkOption } from './check-option.ts';
import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { defineSpelling } from './define-spelling.ts';
import { valueChecks } from './value-checks.ts';

/** Options of `duration`, which limit the lengths of time that it accepts. */
export interface DurationOptions extends FieldOptions {
  /** The shortest duration allowed, such as `'30 min'` or `'PT30M'`. */
  readonly min?: string;
  /** The longest duration allowed. */
  readonly max?: string;
}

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

function lengthOf(wire: unknown, name = "an action's limit"): bigint {
  const length = typeof wire === 'string' ? readDuration(wire) : undefined;
  checkOption(length !== undefined, 'duration', `${name} must be a duration, such as '1h 30m' or 'PT90M'`);
  return length;
}

/**
 * A field for a length of time. It reads `1h 30m`, `1:30`, the locale's unit words and ISO 8601, and gives ISO 8601.
 * Text needs a unit or a colon; a JavaScript number counts as seconds.
 *
 * @example
 * f.validate(f.duration({ max: '8h' }), '1,5 Stunden', { locale: 'de' }); // value: 'PT1H30M'
 */
export function duration(options: DurationOptions = {}): FieldSchema<Typed<number>, string> {
  const [min, max] = (['min', 'max'] as const).map((name) =>
    options[name] === undefined ? undefined : toIsoDuration(lengthOf(options[name], name)),
  );
  checkOption(!min || !max || lengthOf(min) <= lengthOf(max), 'duration', 'min must not be above max');
  const write = (value: unknown, locale: string) =>
    writeDuration(typeof value === 'number' ? readSeconds(value) : value, locale);
  const traits = {
    kind: 'duration',
    constraints: { min, max },
    spelling: defineSpelling(readText, write),
    checks: valueChecks((value, limit) => Number(lengthOf(value) - lengthOf(limit))),
  };
  return defineField(traits, options, (input, { locale, limits }, strict) => {
    let iso: string | undefined;
    if (typeof input === 'string') iso = readText(input, locale, limits?.spelling);
    else if (!strict && typeof input === 'number') iso = readSeconds(input);
    else return new Refusal('time_delta_type');
    if (!iso || (strict && iso !== input)) return new Refusal('time_delta_parsing');
    if (min && lengthOf(iso) < lengthOf(min)) return new Refusal('greater_than_equal', { ge: min });
    return max && lengthOf(iso) > lengthOf(max) ? new Refusal('less_than_equal', { le: max }) : iso;
  });
}
