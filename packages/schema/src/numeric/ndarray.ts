import { ownConfig } from '../engine/language.ts';
import { isFields } from '../engine/object.ts';
import { type Config, createIssue, createSchema, type Dataset, type Node } from '../engine/valibot.ts';
import { checkOption } from '../fields/check-option.ts';
import { type FieldOptions, type FieldSchema, type FieldTraits, Refusal, type Typed } from '../fields/define-field.ts';
import { isBlank } from '../is-blank.ts';
import { DEFAULT_LIMITS } from '../limits.ts';
import type { JsonValue } from '../problem.ts';
import { CODECS, type Data, type DataByDtype, type Dtype, isDtype } from './codecs.ts';
import type { ComplexInput } from './complex.ts';
import { type Dimensions, indexPath, isRow, type Misfit, sizeOf } from './grid.ts';
import { type Demand, toGrid } from './to-grid.ts';

/** Options of `ndarray`: the type of its cells, and the shape that it must have. */
export interface NdArrayOptions<TDtype extends Dtype = Dtype, TShape extends Dimensions = Dimensions>
  extends FieldOptions {
  /** The type of the cells, which also picks the typed array that holds them. */
  readonly dtype: TDtype;
  /** The length of each dimension; `null` or -1 leaves one open. Without a shape, any number of dimensions is taken. */
  readonly shape?: TShape;
}

/**
 * The output of `ndarray`: a typed array with its shape. `JSON.stringify` writes `data` as a flat list, which the field
 * reads back.
 */
export interface NdArray<TDtype extends Dtype = Dtype, TShape extends readonly number[] = number[]> {
  dtype: TDtype;
  /** The length of each dimension: `[2, 3]` is two rows of three cells. */
  shape: TShape;
  /** The cells, row by row. A complex cell takes two places: its real part, then its imaginary part. */
  data: DataByDtype[TDtype];
}

type Rows = readonly unknown[] | Data | Uint8ClampedArray;
/** What `ndarray` accepts besides JSON text: nested arrays, a typed array, or an object with either as its `data`. */
export type NdArrayInput = Rows | { readonly dtype?: string; readonly shape?: Dimensions; readonly data: Rows };

type Lengths<TShape extends Dimensions> = {
  -readonly [TAxis in keyof TShape]: TShape[TAxis] extends number
    ? TShape[TAxis] extends -1
      ? number
      : TShape[TAxis]
    : number;
};

/** The schema that `ndarray` returns. Its output is an `NdArray` of this dtype and shape. */
export type NdArraySchema<TDtype extends Dtype, TShape extends Dimensions> = FieldSchema<
  Typed<NdArrayInput | (TShape extends readonly [] ? ComplexInput | bigint | boolean : never)>,
  NdArray<TDtype, Lengths<TShape>>
>;

/** Up to here, the cells that the author's own shape asks for are allowed whatever `limits.items` is. */
const MOST_FIXED_CELLS = 2 ** 25;

function toJSON(this: NdArray): JsonValue {
  const { dtype, shape, data } = this;
  const cells = Array.from({ length: sizeOf(shape) }, (_, index) => CODECS[dtype].dump(data, index));
  return { dtype, shape: [...shape], data: cells };
}

function read(input: unknown, demand: Demand, config: Config): NdArray | Misfit[] {
  const grid = isBlank(input) ? [{ code: 'missing' }] : toGrid(input, demand);
  if (Array.isArray(grid)) return grid;
  const { dtype, limits } = demand;
  const { shape, cells, isInferred } = grid;
  const { family, allocate, fill } = CODECS[dtype];
  // Bytes are how booleans are held, so reading them converts nothing.
  const strict = demand.strict && !(family === 'bool' && cells instanceof Uint8Array);
  const data = allocate(cells.length);
  const misfits: Misfit[] = [];
  // One past the limit tells `validate` that there are more.
  for (let index = 0; index < cells.length && misfits.length <= limits.problems; index++) {
    const cell = cells[index];
    let refusal: Refusal | undefined;
    if (isBlank(cell)) refusal = new Refusal('missing');
    else if (isInferred && family === 'complex' && isRow(cell)) refusal = new Refusal('complex_type');
    else refusal = fill(data, index, cell, config, strict);
    if (refusal) misfits.push({ ...refusal, path: indexPath(index, shape) });
  }
  // `JSON.stringify` would write a typed array as an object, and throw on a 64-bit one.
  return misfits.length ? misfits : Object.defineProperty({ dtype, shape, data }, 'toJSON', { value: toJSON });
}

/**
 * A field for a vector, a matrix or an array of more dimensions. It reads nested arrays, JSON text, a typed array or
 * `{ shape, dtype, data }`, checks the shape and each cell, and gives the cells in a typed array.
 *
 * @example
 * f.validate(f.ndarray({ dtype: 'uint8', shape: [null, 2] }), '[[1, 2], [3, 4]]');
 * // value: { dtype: 'uint8', shape: [2, 2], data: new Uint8Array([1, 2, 3, 4]) }
 */
export function ndarray<TDtype extends Dtype, const TShape extends Dimensions = Dimensions>(
  options: NdArrayOptions<TDtype, TShape>,
): NdArraySchema<TDtype, TShape> {
  checkOption(isDtype(options?.dtype), 'ndarray', `dtype must be one of ${Object.keys(CODECS).join(', ')}`);
  const { dtype, shape } = options;
  const isLength = (length: number | null) => length === null || (Number.isSafeInteger(length) && length >= -1);
  const isShape = shape === undefined || (Array.isArray(shape) && [...shape].every(isLength));
  checkOption(isShape, 'ndarray', 'shape must be a list of whole numbers, with null or -1 for an open dimension');
  const dimensions = shape?.map((length) => (length === -1 ? null : length));
  const fixed = dimensions ? sizeOf(dimensions) : 0;
  const field: FieldTraits = {
    kind: 'ndarray',
    constraints: { dtype, ...(dimensions && { shape: dimensions }) },
    dump: (value) => {
      const isOutput = isFields(value) && value.dtype === dtype && Array.isArray(value.shape) && isRow(value.data);
      // What is not this field's output, such as the fallback of a policy around it, is not its to change.
      return isOutput ? toJSON.call(value as unknown as NdArray) : value;
    },
  };
  // `defineField` has room for one problem only, and for no path.
  return createSchema({
    type: 'field',
    reference: ndarray,
    expects: field.kind,
    field,
    run(this: Node, dataset: Dataset, config: Config): Dataset {
      const input = dataset.value;
      const given = config.limits ?? DEFAULT_LIMITS;
      const limits = fixed > given.items && fixed <= MOST_FIXED_CELLS ? { ...given, items: fixed } : given;
      const strict = options.strict ?? config.strict ?? false;
      const result = read(input, { dtype, dimensions, limits, strict }, ownConfig(config, dataset));
      dataset.typed = !Array.isArray(result);
      if (Array.isArray(result))
        dataset.issues = result.map(({ code, params, path }) =>
          createIssue(this, input, config, { code, params }, path),
        );
      else dataset.value = result;
      return dataset;
    },
  });
}
