import { hasField, isFields } from '../engine/object.ts';
import { Refusal } from '../fields/define-field.ts';
import type { Limits } from '../limits.ts';
import { CODECS, type Dtype, isDtype } from './codecs.ts';
import { type Dimensions, fromFlat, fromNested, type Grid, isRow, type Misfit, sizeOf } from './grid.ts';
import { integerReader } from './integer-reader.ts';
import { parseJson } from './parse-json.ts';

/** What the field asks of its input. `limits.items` counts the cells of the whole array. */
export interface Demand {
  readonly dtype: Dtype;
  readonly dimensions: Dimensions | undefined;
  readonly limits: Limits;
  readonly strict: boolean;
}

/** The input's own shape, with its open dimensions filled from the field's. */
function readShape(shape: unknown, { dimensions, limits, strict }: Demand): { dimensions: Dimensions } | Misfit {
  if (!isRow(shape)) return { code: 'list_type', path: ['shape'] };
  if (shape.length > limits.depth) return { code: 'recursion_loop' };
  if (dimensions && shape.length !== dimensions.length)
    return { code: 'list_length', params: { length: dimensions.length }, path: ['shape'] };
  const readLength = integerReader('uint64');
  const lengths: (number | null)[] = [];
  for (const [axis, given] of Array.from(shape).entries()) {
    const wanted = dimensions?.[axis] ?? null;
    const length = given === null || given === -1 ? wanted : readLength(given, { limits }, strict);
    if (length instanceof Refusal) return { ...length, path: ['shape', axis] };
    if (wanted !== null && length !== wanted)
      return { code: 'list_length', params: { length: wanted }, path: lengths.map(() => 0) };
    lengths.push(length === null ? null : Number(length));
  }
  return { dimensions: lengths };
}

/** Whether `data` lists cells and not rows. Rows that are as many as the cells hold one each, so a pair is no row. */
function isFlat(data: ArrayLike<unknown>, dimensions: Dimensions, dtype: Dtype): boolean {
  const first = data[0];
  if (!isRow(first)) return true;
  const hasPairs = CODECS[dtype].family === 'complex' && first.length === 2;
  return hasPairs && !dimensions.includes(null) && data.length === sizeOf(dimensions);
}

/** A typed array of real and imaginary parts in turn. */
function fromInterleaved(parts: ArrayLike<unknown>, dimensions: Dimensions, limits: Limits): Grid | Misfit[] {
  const length = Math.ceil(parts.length / 2);
  if (length > limits.items) return [{ code: 'too_long', params: { max_length: limits.items } }];
  const cells = Array.from({ length }, (_, index) => ({ re: parts[2 * index], im: parts[2 * index + 1] }));
  return fromFlat(cells, dimensions, limits);
}

function fromRecord({ dtype, shape, data }: Record<string, unknown>, demand: Demand): Grid | Misfit[] {
  const { limits, strict } = demand;
  const named = dtype ?? demand.dtype;
  if (!isDtype(named) || (strict && named.replace('128', '') !== demand.dtype.replace('128', '')))
    return [{ code: 'literal_error', params: { expected: [demand.dtype] }, path: ['dtype'] }];
  const found = shape === undefined || shape === null ? demand : readShape(shape, demand);
  if ('code' in found) return [found];
  const { dimensions } = found;
  if (!isRow(data)) return fromNested(data, dimensions, limits);
  if (Array.isArray(data))
    return dimensions && isFlat(data, dimensions, demand.dtype)
      ? fromFlat(data, dimensions, limits)
      : fromNested(data, dimensions, limits);
  const isInterleaved = isDtype(dtype) && CODECS[dtype].family === 'complex';
  return (isInterleaved ? fromInterleaved : fromFlat)(data, dimensions ?? [null], limits);
}

/** Finds the shape and the cells in nested arrays, JSON text, a typed array or `{ shape, dtype, data }`. */
export function toGrid(input: unknown, demand: Demand): Grid | Misfit[] {
  const { dtype, dimensions, limits, strict } = demand;
  const isJson = typeof input === 'string' && !strict && /^\s*[[{]/.test(input);
  const value = isJson
    ? parseJson(input, { depth: limits.depth, cells: limits.items, exact: CODECS[dtype].family === 'integer' })
    : input;
  if (value instanceof Refusal) return [value];
  if (isRow(value) && !Array.isArray(value)) return fromFlat(value, dimensions ?? [null], limits);
  return isFields(value) && hasField(value, 'data') ? fromRecord(value, demand) : fromNested(value, dimensions, limits);
}
