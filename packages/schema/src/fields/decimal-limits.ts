import { toDecimal } from '../spelling/to-decimal.ts';
import { checkOption } from './check-option.ts';
import { compareDecimals, isMultipleOf } from './decimal-math.ts';
import { type FieldOptions, type FieldTraits, Refusal } from './define-field.ts';
import { valueChecks } from './value-checks.ts';

/** Options of `decimal` and `money`. Give a limit as text, such as `'0.01'`, where a number would not be exact. */
export interface DecimalOptions extends FieldOptions {
  /** The most digits in all. Trailing zeros in the decimals do not count, nor does the zero in `0.5`. */
  readonly maxDigits?: number;
  /** The most decimal places. With `maxDigits`, the whole part may have `maxDigits - places` digits. */
  readonly places?: number;
  /** The lowest value allowed. */
  readonly min?: number | string;
  /** The highest value allowed. */
  readonly max?: number | string;
  /** The value must be greater than this. */
  readonly gt?: number | string;
  /** The value must be less than this. */
  readonly lt?: number | string;
  /** The step that the value must be a multiple of, such as `'0.05'`. */
  readonly multipleOf?: number | string;
}

interface DecimalLimits {
  readonly checks: FieldTraits['checks'];
  /** The refusal for the first limit that a wire value breaks. */
  readonly refuse: (wire: string) => Refusal | undefined;
}

/** Each option with its check, code and parameter. */
const BOUNDS = [
  ['multipleOf', 'multiple_of', 'multiple_of', 'multiple_of'],
  ['min', 'min_value', 'greater_than_equal', 'ge'],
  ['max', 'max_value', 'less_than_equal', 'le'],
  ['gt', 'gt_value', 'greater_than', 'gt'],
  ['lt', 'lt_value', 'less_than', 'lt'],
] as const;

function checkOptions(kind: string, options: DecimalOptions): void {
  const { maxDigits, places, min, max, gt, lt, multipleOf = 1 } = options;
  const isCount = (count: number | undefined, least: number) =>
    count === undefined || (Number.isInteger(count) && count >= least);
  checkOption(isCount(places, 0), kind, 'places must be a whole number, 0 or more');
  checkOption(isCount(maxDigits, places || 1), kind, 'maxDigits must be a whole number, at least 1 and places');
  for (const [name] of BOUNDS) {
    const limit = options[name];
    const isSound = limit === undefined || (typeof limit !== 'bigint' && toDecimal(limit));
    checkOption(isSound, kind, `${name} must be a finite number, or text such as '0.01'`);
  }
  checkOption(compareDecimals(multipleOf, 0) > 0, kind, 'multipleOf must be more than 0');
  const isEmpty =
    compareDecimals(min, max) > 0 ||
    [compareDecimals(min, lt), compareDecimals(gt, max), compareDecimals(gt, lt)].some((order) => order >= 0);
  checkOption(!isEmpty, kind, 'the lower limit must be below the upper one');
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

/** The limits of a field whose value is an exact number as text. `kind` names the field when an option is wrong. */
export function decimalLimits(kind: string, options: DecimalOptions): DecimalLimits {
  checkOptions(kind, options);
  const { maxDigits, places } = options;
  const compare = (value: unknown, limit: unknown) => {
    // A limit that is no number would refuse every value, and blame the person for it.
    checkOption(!Number.isNaN(Number(limit)), kind, "an action's limit must be a number, or text such as '0.01'");
    return compareDecimals(value, limit);
  };
  const checks = { ...valueChecks(compare), multiple_of: isMultipleOf };
  const bounds = BOUNDS.flatMap(([name, check, code, param]) => {
    const limit = options[name];
    return limit === undefined ? [] : [{ holds: checks[check], limit, code, param }];
  });
  function refuse(wire: string): Refusal | undefined {
    const refusal = refuseDigits(wire, maxDigits, places);
    if (refusal) return refusal;
    const broken = bounds.find(({ holds, limit }) => !holds(wire, limit));
    return broken && new Refusal(broken.code, { [broken.param]: broken.limit });
  }
  return { checks, refuse };
}
