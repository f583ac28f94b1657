import { checkOption } from '../fields/check-option.ts';
import { compareDecimals, isMultipleOf } from '../fields/decimal-math.ts';
import type { ExactTest } from '../fields/define-field.ts';
import { defineField, type FieldOptions, type FieldSchema, type Typed } from '../fields/define-field.ts';
import { INTEGER_SPELLING } from '../fields/integer-spelling.ts';
import { valueChecks } from '../fields/value-checks.ts';
import { INTEGER_RANGES, type IntegerKind, integerReader } from './integer-reader.ts';

type Narrow = FieldSchema<Typed<number | bigint>, number>;
type Wide = FieldSchema<Typed<number | bigint>, number | string>;

/** valibot would compare two texts by alphabet, and a text with a number after rounding it. */
function exactChecks(kind: IntegerKind): Record<string, ExactTest> {
  const compare = (value: unknown, limit: unknown) => {
    checkOption(!Number.isNaN(Number(limit)), kind, "an action's limit must be a number, or its digits as text");
    return compareDecimals(value, limit);
  };
  return { ...valueChecks(compare), multiple_of: isMultipleOf };
}

function sizedInteger(kind: IntegerKind & `${string}64`, options?: FieldOptions): Wide;
function sizedInteger(kind: IntegerKind, options?: FieldOptions): Narrow;
function sizedInteger(kind: IntegerKind, options?: FieldOptions): Wide {
  const traits = { kind, constraints: INTEGER_RANGES[kind], spelling: INTEGER_SPELLING, checks: exactChecks(kind) };
  return defineField(traits, options, integerReader(kind));
}

/**
 * A field for a whole number from -128 to 127, read as the locale writes it.
 *
 * @example
 * f.validate(f.int8(), '-128'); // value: -128
 */
export function int8(options?: FieldOptions): Narrow {
  return sizedInteger('int8', options);
}

/**
 * A field for a whole number from -32,768 to 32,767, read as the locale writes it.
 *
 * @example
 * f.validate(f.int16(), '-1,200', { locale: 'en' }); // value: -1200
 */
export function int16(options?: FieldOptions): Narrow {
  return sizedInteger('int16', options);
}

/**
 * A field for a whole number from -2³¹ to 2³¹ - 1, read as the locale writes it.
 *
 * @example
 * f.validate(f.int32(), '-1.200.000', { locale: 'de' }); // value: -1200000
 */
export function int32(options?: FieldOptions): Narrow {
  return sizedInteger('int32', options);
}

/**
 * A field for a whole number from -2⁶³ to 2⁶³ - 1. It gives a number if that is a safe integer, and otherwise a string
 * of digits, so nothing is rounded.
 *
 * @example
 * f.validate(f.int64(), '42'); // value: 42
 * f.validate(f.int64(), '9007199254740993'); // value: '9007199254740993'
 */
export function int64(options?: FieldOptions): Wide {
  return sizedInteger('int64', options);
}

/**
 * A field for a whole number from 0 to 255, read as the locale writes it.
 *
 * @example
 * f.validate(f.uint8(), '255'); // value: 255
 */
export function uint8(options?: FieldOptions): Narrow {
  return sizedInteger('uint8', options);
}

/**
 * A field for a whole number from 0 to 65,535, read as the locale writes it.
 *
 * @example
 * f.validate(f.uint16(), '8080'); // value: 8080
 */
export function uint16(options?: FieldOptions): Narrow {
  return sizedInteger('uint16', options);
}

/**
 * A field for a whole number from 0 to 2³² - 1, read as the locale writes it.
 *
 * @example
 * f.validate(f.uint32(), '4,000,000,000', { locale: 'en' }); // value: 4000000000
 */
export function uint32(options?: FieldOptions): Narrow {
  return sizedInteger('uint32', options);
}

/**
 * A field for a whole number from 0 to 2⁶⁴ - 1. It gives a number if that is a safe integer, and otherwise a string of
 * digits, so nothing is rounded.
 *
 * @example
 * f.validate(f.uint64(), '18446744073709551615'); // value: '18446744073709551615'
 */
export function uint64(options?: FieldOptions): Wide {
  return sizedInteger('uint64', options);
}
