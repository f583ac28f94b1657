import { fittingExample } from '../describe/hints.ts';
import type { DayRange } from '../spelling/choose-century.ts';
import { compareMoments, hasOffset, isIsoDateTime } from '../spelling/iso-time.ts';
import { readDateTime } from '../spelling/read-date-time.ts';
import { readTimestamp } from '../spelling/read-timestamp.ts';
import { writeDateTime } from '../spelling/write-date-time.ts';
import { checkOption } from './check-option.ts';
import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { defineSpelling } from './define-spelling.ts';
import { type OffsetRule, offsetRule } from './offset-rule.ts';
import { valueChecks } from './value-checks.ts';

/** Options of `dateTime`, which limit the moments that it accepts. */
export interface DateTimeOptions extends FieldOptions {
  /** Whether the value must, may or must not have a UTC offset such as `+02:00`. The default is `'optional'`. */
  readonly offset?: OffsetRule;
  /** Accept only moments before now. A value with no offset is compared with the validating machine's local time. */
  readonly past?: boolean;
  /** Accept only moments after now. */
  readonly future?: boolean;
  /** The first moment allowed, such as `'2026-03-04T09:00'`. A `Date` stands for its time in UTC. */
  readonly min?: string | Date;
  /** The last moment allowed. */
  readonly max?: string | Date;
}

function toLimit(name: string, given: unknown): string {
  const iso = given instanceof Date ? given.toJSON() : given;
  checkOption(
    typeof iso === 'string' && isIsoDateTime(iso),
    'dateTime',
    `${name} must be 'YYYY-MM-DDTHH:MM' or a Date`,
  );
  return iso;
}

/** Unix time is wire format only: a person who types `202603042105` does not mean it. */
function readText(text: string, locale?: string, limit?: number, range?: DayRange): string | undefined {
  return readDateTime(text, locale, limit, range) ?? (locale ? undefined : readTimestamp(text)?.toJSON());
}

function sinceNow(iso: string): number {
  const shift = hasOffset(iso) ? 0 : new Date().getTimezoneOffset() * 60_000;
  return compareMoments(iso, new Date(Date.now() - shift).toJSON());
}

/**
 * A field for a date with a time. It reads them as the locale writes them, and gives `YYYY-MM-DDTHH:MM`. Seconds and a
 * UTC offset are kept if they were typed, and are never added. A `Date` gives its time in UTC.
 *
 * @example
 * f.validate(f.dateTime(), '4. März 2026 um 21:05', { locale: 'de' }); // value: '2026-03-04T21:05'
 */
export function dateTime(options: DateTimeOptions = {}): FieldSchema<Typed<Date | number>, string> {
  const { offset = 'optional', past, future } = options;
  const min = options.min === undefined ? undefined : toLimit('min', options.min);
  const max = options.max === undefined ? undefined : toLimit('max', options.max);
  checkOption(!(past && future), 'dateTime', 'past and future cannot both be set');
  checkOption(!min || !max || compareMoments(min, max) <= 0, 'dateTime', 'min must not be after max');
  const refuseOffset = offsetRule('dateTime', offset);
  const constraints = { offset, past, future, min, max };
  const read = (text: string, locale?: string, limit?: number) => readText(text, locale, limit, constraints);
  const traits = {
    kind: 'dateTime',
    constraints,
    spelling: defineSpelling(read, writeDateTime),
    example: fittingExample('2030-12-31T21:30'),
    checks: valueChecks((value, limit) => compareMoments(`${value}`, toLimit("an action's limit", limit))),
  };
  return defineField(traits, options, (input, { locale, limits }, strict) => {
    let iso: string | undefined;
    if (typeof input === 'string') iso = read(input, strict ? undefined : locale, limits?.spelling);
    else if (!strict && input instanceof Date) iso = input.toJSON();
    else if (!strict && typeof input === 'number') iso = readTimestamp(input)?.toJSON();
    else return new Refusal('datetime_type');
    if (!iso || !isIsoDateTime(iso) || (strict && iso !== input)) return new Refusal('datetime_parsing');
    const refusal = refuseOffset(iso);
    if (refusal) return refusal;
    if (past && sinceNow(iso) >= 0) return new Refusal('datetime_past');
    if (future && sinceNow(iso) <= 0) return new Refusal('datetime_future');
    if (min && compareMoments(iso, min) < 0) return new Refusal('greater_than_equal', { ge: min });
    return max && compareMoments(iso, max) > 0 ? new Refusal('less_than_equal', { le: max }) : iso;
  });
}
