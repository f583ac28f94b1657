import { compareMoments, splitIsoTime } from '../spelling/iso-time.ts';
import { readTime } from '../spelling/read-time.ts';
import { writeTime } from '../spelling/write-time.ts';
import { checkOption } from './check-option.ts';
import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { defineSpelling } from './define-spelling.ts';
import { type OffsetRule, offsetRule } from './offset-rule.ts';
import { valueChecks } from './value-checks.ts';

/** Options of `time`, which limit the times of day that it accepts. */
export interface TimeOptions extends FieldOptions {
  /** The earliest time allowed, such as `'09:00'`. */
  readonly min?: string;
  /** The latest time allowed. */
  readonly max?: string;
  /** Whether the value must, may or must not have a UTC offset such as `+02:00`. The default is `'forbidden'`. */
  readonly offset?: OffsetRule;
}

function toLimit(name: string, given: unknown): string {
  checkOption(typeof given === 'string' && splitIsoTime(given), 'time', `${name} must be 'HH:MM' or 'HH:MM:SS'`);
  return given;
}

/**
 * A field for a time of day. It reads the time as the locale writes it, and gives `HH:MM` on the 24-hour clock, with
 * seconds only if they were typed.
 *
 * @example
 * f.validate(f.time({ min: '09:00' }), '9:05 pm', { locale: 'en' }); // value: '21:05'
 */
export function time(options: TimeOptions = {}): FieldSchema<Typed<string>, string> {
  const { offset = 'forbidden' } = options;
  const min = options.min === undefined ? undefined : toLimit('min', options.min);
  const max = options.max === undefined ? undefined : toLimit('max', options.max);
  checkOption(!min || !max || compareMoments(min, max) <= 0, 'time', 'min must not be after max');
  const refuseOffset = offsetRule('time', offset);
  const traits = {
    kind: 'time',
    constraints: { min, max, offset },
    spelling: defineSpelling(readTime, writeTime),
    checks: valueChecks((value, limit) => compareMoments(`${value}`, toLimit("an action's limit", limit))),
  };
  return defineField(traits, options, (input, { locale, limits }, strict) => {
    if (typeof input !== 'string') return new Refusal('time_type');
    const iso = readTime(input, strict ? undefined : locale, limits?.spelling);
    if (!iso || (strict && iso !== input)) return new Refusal('time_parsing');
    const refusal = refuseOffset(iso);
    if (refusal) return refusal;
    if (min && compareMoments(iso, min) < 0) return new Refusal('greater_than_equal', { ge: min });
    return max && compareMoments(iso, max) > 0 ? new Refusal('less_than_equal', { le: max }) : iso;
  });
}
