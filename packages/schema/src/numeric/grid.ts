import { isBlank } from '../is-blank.ts';
import type { Limits } from '../limits.ts';
import type { Path } from '../path.ts';
import type { Params } from '../problem.ts';

/** The length of each dimension; `null` is open. */
export type Dimensions = readonly (number | null)[];

/** Cells that are not read yet, row by row, with a shape that they fill exactly. */
export interface Grid {
  readonly shape: number[];
  readonly cells: ArrayLike<unknown>;
  /** The rank came from the nesting, so a list among the cells is a ragged row and not `[re, im]`. */
  readonly isInferred?: boolean;
}

export interface Misfit {
  readonly code: string;
  readonly params?: Params | undefined;
  readonly path?: Path;
}

/** An array, or a typed array. */
export function isRow(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** The product of the dimensions that are not open. */
export function sizeOf(dimensions: Dimensions): number {
  return dimensions.includes(0) ? 0 : dimensions.reduce<number>((size, length) => size * (length ?? 1), 1);
}

export function indexPath(index: number, shape: readonly number[]): number[] {
  let rest = index;
  return [...shape]
    .reverse()
    .map((length) => {
      const at = rest % length;
      rest = (rest - at) / length;
      return at;
    })
    .reverse();
}

function tooLong({ items }: Limits, path?: Path): Misfit[] {
  return [{ code: 'too_long', params: { max_length: items }, path }];
}

/** Gives flat cells the one shape that `dimensions` leave for them. */
export function fromFlat(cells: ArrayLike<unknown>, dimensions: Dimensions, limits: Limits): Grid | Misfit[] {
  const fixed = sizeOf(dimensions);
  const open = dimensions.filter((length) => length === null).length;
  if (cells.length > limits.items) return tooLong(limits);
  if (open > 1 && cells.length) return [{ code: 'list_type', path: [0] }];
  const shape = dimensions.map((length) => length ?? (fixed && Math.ceil(cells.length / fixed)));
  const length = sizeOf(shape);
  // An array with no cells is still walked down to its first empty dimension by whoever uses it.
  const rows = length || sizeOf(shape.slice(0, shape.indexOf(0)));
  if (Math.max(rows, ...shape) > limits.items) return tooLong(limits);
  return cells.length === length ? { shape, cells } : [{ code: 'list_length', params: { length } }];
}

/** As many open dimensions as the first cell is deep, and at least one. */
function inferDimensions(input: unknown, depth: number): Dimensions {
  const dimensions = [null];
  for (let row = isRow(input) && input[0]; isRow(row) && dimensions.length <= depth; row = row[0])
    dimensions.push(null);
  return dimensions;
}

/** Flattens nested rows, a level at a time. Each level is measured before it is copied, so shared rows cannot blow up. */
export function fromNested(input: unknown, given: Dimensions | undefined, limits: Limits): Grid | Misfit[] {
  const dimensions = given ?? inferDimensions(input, limits.depth);
  if (dimensions.length > limits.depth) return [{ code: 'recursion_loop' }];
  const shape: number[] = [];
  let level: unknown[] = [input];
  for (const wanted of dimensions) {
    const rows = level.filter(isRow);
    const length = wanted ?? rows[0]?.length ?? 0;
    if (wanted === null && length > limits.items) return tooLong(limits, indexPath(level.indexOf(rows[0]), shape));
    const misfits: Misfit[] = [];
    for (let index = 0; index < level.length && misfits.length <= limits.problems; index++) {
      const row = level[index];
      if (!isRow(row)) misfits.push({ code: isBlank(row) ? 'missing' : 'list_type', path: indexPath(index, shape) });
      else if (row.length !== length)
        misfits.push({ code: 'list_length', params: { length }, path: indexPath(index, shape) });
    }
    if (misfits.length) return misfits;
    if (rows.length * length > limits.items) return tooLong(limits);
    shape.push(length);
    level = [];
    for (const row of rows) for (let index = 0; index < length; index++) level.push(row[index]);
  }
  return { shape, cells: level, isInferred: !given };
}
