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

/** A whole number from -128 to 127, read by locale. */
export function int8(options?: FieldOptions): Narrow {
  return sizedInteger('int8', options);
}

/** A whole number from -32,768 to 32,767, read by locale. */
export function int16(options?: FieldOptions): Narrow {
  return sizedInteger('int16', options);
}

/** A whole number from -2³¹ to 2³¹ - 1, read by locale. */
export function int32(options?: FieldOptions): Narrow {
  return sizedInteger('int32', options);
}

/** A whole number from -2⁶³ to 2⁶³ - 1, never rounded: a number in the safe range, and its digits as text beyond. */
export function int64(options?: FieldOptions): Wide {
  return sizedInteger('int64', options);
}

/** A whole number from 0 to 255, read by locale. */
export function uint8(options?: FieldOptions): Narrow {
  return sizedInteger('uint8', options);
}

/** A whole number from 0 to 65,535, read by locale. */
export function uint16(options?: FieldOptions): Narrow {
  return sizedInteger('uint16', options);
}

/** A whole number from 0 to 2³² - 1, read by locale. */
export function uint32(options?: FieldOptions): Narrow {
  return sizedInteger('uint32', options);
}

/** A whole number from 0 to 2⁶⁴ - 1, never rounded: a number in the safe range, and its digits as text beyond. */
export function uint64(options?: FieldOptions): Wide {
  return sizedInteger('uint64', options);
}
