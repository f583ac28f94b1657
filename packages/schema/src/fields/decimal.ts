import { readNumber } from '../spelling/read-number.ts';
import { toDecimal } from '../spelling/to-decimal.ts';
import { checkOption } from './check-option.ts';
import { compareDecimals, isMultipleOf } from './decimal-math.ts';
import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { NUMBER_SPELLING } from './number-spelling.ts';
import { valueChecks } from './value-checks.ts';

/** Limits are numbers, or wire text where a number would not be exact. */
export interface DecimalOptions extends FieldOptions {
  /** Digits in all. Zeros at the end of the decimals, and a lone zero before them, do not count. */
  readonly maxDigits?: number;
  /** Digits after the decimal mark. With `maxDigits`, it also limits those before the mark to the difference. */
  readonly places?: number;
  readonly min?: number | string;
  readonly max?: number | string;
  readonly gt?: number | string;
  readonly lt?: number | string;
  readonly multipleOf?: number | string;
}

/** A limit that is no number would refuse every value, and blame the person for it. */
function compare(value: unknown, limit: unknown): number {
  checkOption(!Number.isNaN(Number(limit)), 'decimal', "an action's limit must be a number, or text such as '0.01'");
  return compareDecimals(value, limit);
}

const CHECKS = /* @__PURE__ */ (() => ({ ...valueChecks(compare), multiple_of: isMultipleOf }))();

/** Each option with its check, code and parameter. */
const BOUNDS = [
  ['multipleOf', 'multiple_of', 'multiple_of', 'multiple_of'],
  ['min', 'min_value', 'greater_than_equal', 'ge'],
  ['max', 'max_value', 'less_than_equal', 'le'],
  ['gt', 'gt_value', 'greater_than', 'gt'],
  ['lt', 'lt_value', 'less_than', 'lt'],
] as const;

function checkOptions(options: DecimalOptions): void {
  const { maxDigits, places, min, max, gt, lt, multipleOf = 1 } = options;
  const isCount = (count: number | undefined, least: number) =>
    count === undefined || (Number.isInteger(count) && count >= least);
  checkOption(isCount(places, 0), 'decimal', 'places must be a whole number, 0 or more');
  checkOption(isCount(maxDigits, places || 1), 'decimal', 'maxDigits must be a whole number, at least 1 and places');
  for (const [name] of BOUNDS) {
    const limit = options[name];
    const isSound = limit === undefined || (typeof limit !== 'bigint' && toDecimal(limit));
    checkOption(isSound, 'decimal', `${name} must be a finite number, or text such as '0.01'`);
  }
  checkOption(compareDecimals(multipleOf, 0) > 0, 'decimal', 'multipleOf must be more than 0');
  const isEmpty =
    compareDecimals(min, max) > 0 ||
    [compareDecimals(min, lt), compareDecimals(gt, max), compareDecimals(gt, lt)].some((order) => order >= 0);
  checkOption(!isEmpty, 'decimal', 'the lower limit must be below the upper one');
}

function refuseDigits(wire: string, maxDigits = Infinity, places?: number): Refusal | undefined {
  const point = wire.indexOf('.');
  const start = wire[0] === '-' ? 1 : 0;
  const whole = wire[start] === '0' ? 0 : (point < 0 ? wire.length : point) - start;
  let decimals = point < 0 ? 0 : wire.length - point - 1;
  while (decimals && wire[point + decimals] === '0') decimals--;
  if (whole + decimals > maxDigits) return new Refusal('decimal_max_digits', { max_digits: maxDigits });
  if (places === undefined) return undefined;
  if (decimals > places) return new Refusal('decimal_max_places', { decimal_places: places });
  return whole > maxDigits - places
    ? new Refusal('decimal_whole_digits', { whole_digits: maxDigits - places })
    : undefined;
}

/**
 * An exact number as text, read by locale. It keeps its trailing zeros, and is never rounded.
 *
 * @example
 * f.validate(f.decimal({ places: 2, min: 0 }), '1.234,50', { locale: 'de' }); // '1234.50'
 */
export function decimal(options: DecimalOptions = {}): FieldSchema<Typed<number>, string> {
  checkOptions(options);
  const { strict: _, ...constraints } = options;
  const { maxDigits, places } = options;
  const bounds = BOUNDS.flatMap(([name, check, code, param]) => {
    const limit = options[name];
    return limit === undefined ? [] : [{ holds: CHECKS[check], limit, code, param }];
  });
  const traits = { kind: 'decimal', constraints, spelling: NUMBER_SPELLING, checks: CHECKS };
  return defineField(traits, options, (input, { locale, limits }, strict) => {
    const isText = typeof input === 'string';
    if (!isText && (strict || (typeof input !== 'number' && typeof input !== 'bigint')))
      return new Refusal('decimal_type');
    if (input === Infinity || input === -Infinity) return new Refusal('finite_number');
    const wire = isText && !strict ? readNumber(input, locale, limits?.spelling) : toDecimal(input, limits?.spelling);
    if (!wire || (strict && wire !== input)) return new Refusal('decimal_parsing');
    const refusal = refuseDigits(wire, maxDigits, places);
    if (refusal) return refusal;
    for (const { holds, limit, code, param } of bounds) {
      if (!holds(wire, limit)) return new Refusal(code, { [param]: limit });
    }
    return wire;
  });
}
