import { fittingExample } from '../describe/hints.ts';
import { DAY, dayOf, hasIsoShape, isIsoDate, localDay } from '../spelling/iso-date.ts';
import { readDate } from '../spelling/read-date.ts';
import { readTimestamp } from '../spelling/read-timestamp.ts';
import { writeDate } from '../spelling/write-date.ts';
import { checkOption } from './check-option.ts';
import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { defineSpelling } from './define-spelling.ts';

/** Options of `date`, which limit the days that it accepts. */
export interface DateOptions extends FieldOptions {
  /** Accept only days before today, by the clock of the machine that validates. */
  readonly past?: boolean;
  /** Accept only days after today. */
  readonly future?: boolean;
  /** The first day allowed, such as `'2026-03-04'`. */
  readonly min?: string | Date;
  /** The last day allowed. */
  readonly max?: string | Date;
}

function toLimit(name: string, given: string | Date | undefined): string | undefined {
  if (given === undefined) return undefined;
  const day = given instanceof Date ? dayOf(given) : given;
  checkOption(typeof day === 'string' && isIsoDate(day), 'date', `${name} must be 'YYYY-MM-DD' or a Date at midnight`);
  return day;
}

/** Unix time at midnight in UTC. */
function readMidnight(input: string | number): string | undefined {
  const moment = readTimestamp(input);
  return moment && +moment % DAY === 0 ? dayOf(moment) : undefined;
}

/**
 * A field for a calendar day. It reads the date as the locale writes it, and gives `YYYY-MM-DD`.
 *
 * A two-digit year is taken to be from 79 years ago to 20 years ahead, unless the limits call for another century. A
 * `Date` must be at midnight, local or UTC, so that the day does not depend on the time zone.
 *
 * @example
 * f.validate(f.date({ past: true }), '4. März 1999', { locale: 'de' }); // value: '1999-03-04'
 */
export function date(options: DateOptions = {}): FieldSchema<Typed<Date>, string> {
  const { past, future } = options;
  const min = toLimit('min', options.min);
  const max = toLimit('max', options.max);
  checkOption(!(past && future), 'date', 'past and future cannot both be set');
  checkOption(!min || !max || min <= max, 'date', 'min must not be after max');
  const constraints = { past, future, min, max };
  const read = (text: string, locale?: string, limit?: number) => readDate(text, locale, limit, constraints);
  const traits = {
    kind: 'date',
    constraints,
    spelling: defineSpelling(read, writeDate),
    example: fittingExample('2030-12-31'),
  };
  return defineField(traits, options, (input, { locale, limits }, strict) => {
    let day: string | undefined;
    if (typeof input === 'string') {
      if (strict) day = hasIsoShape(input) ? input : undefined;
      else day = read(input, locale, limits?.spelling) ?? readMidnight(input);
    } else if (!strict && input instanceof Date) day = dayOf(input);
    else if (!strict && typeof input === 'number') day = readMidnight(input);
    else return new Refusal('date_type');
    if (!day) return new Refusal('date_parsing');
    if (!isIsoDate(day)) return new Refusal('date_parsing', { reason: 'nonexistent' });
    if (past && day >= localDay(new Date())) return new Refusal('date_past');
    if (future && day <= localDay(new Date())) return new Refusal('date_future');
    if (min && day < min) return new Refusal('greater_than_equal', { ge: min });
    return max && day > max ? new Refusal('less_than_equal', { le: max }) : day;
  });
}
