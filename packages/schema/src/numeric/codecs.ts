import { readBool } from '../fields/boolean.ts';
import { type FieldReader, Refusal } from '../fields/define-field.ts';
import type { JsonValue } from '../problem.ts';
import { complexReader } from './complex-reader.ts';
import { type FloatKind, floatReader } from './float-reader.ts';
import { type IntegerKind, integerReader, toJsonInteger } from './integer-reader.ts';
import { roundToHalf } from './round-to-half.ts';

/** The typed array that holds each dtype. A complex cell takes two places: its real part, then its imaginary one. */
export interface DataByDtype {
  bool: Uint8Array;
  int8: Int8Array;
  int16: Int16Array;
  int32: Int32Array;
  int64: BigInt64Array;
  uint8: Uint8Array;
  uint16: Uint16Array;
  uint32: Uint32Array;
  uint64: BigUint64Array;
  float16: Float32Array;
  float32: Float32Array;
  float64: Float64Array;
  complex: Float64Array;
  complex64: Float32Array;
  complex128: Float64Array;
}

/** The type of the cells of an `ndarray`, named as in NumPy, such as `'uint8'` or `'float32'`. */
export type Dtype = keyof DataByDtype;
export type Data = DataByDtype[Dtype];
type Storage<TData> = new (length: number) => TData;
type Places = { [index: number]: number | bigint };

/** How the cells of one dtype get into a typed array and out of it. Indexes count cells, not places. */
export interface Codec<TData = Data> {
  readonly family: 'bool' | 'integer' | 'float' | 'complex';
  readonly allocate: (cells: number) => TData;
  /** Reads one cell and stores it, or says why not. */
  readonly fill: (data: Places, index: number, ...cell: Parameters<FieldReader<unknown>>) => Refusal | undefined;
  readonly dump: (data: Places, index: number) => JsonValue;
}

const ROUNDING = { float16: roundToHalf, float32: (value: number) => Math.fround(value), float64: Number };

/** What is too small for the size must not become a negative zero, which JSON lacks. */
function round(kind: FloatKind, value: number): number {
  return ROUNDING[kind](value) || 0;
}

/** The fewest digits that are stored as this same value: 0.1, not 0.10000000149011612. */
function shorten(kind: FloatKind, value: number): number {
  if (kind === 'float64' || Number.isSafeInteger(value) || !Number.isFinite(value)) return value;
  for (let digits = 1; digits <= 9; digits++) {
    const short = +value.toPrecision(digits);
    if (round(kind, short) === value) return short;
  }
  return value;
}

function filler<TCell>(
  read: FieldReader<TCell>,
  store: (data: Places, index: number, cell: TCell) => void,
): Codec['fill'] {
  return (data, index, input, config, strict) => {
    const cell = read(input, config, strict);
    if (cell instanceof Refusal) return cell;
    store(data, index, cell);
    return undefined;
  };
}

function booleans(): Codec<Uint8Array> {
  return {
    family: 'bool',
    allocate: (cells) => new Uint8Array(cells),
    fill: filler(readBool, (data, index, cell) => {
      data[index] = +cell;
    }),
    dump: (data, index) => !!data[index],
  };
}

function integers<TData>(kind: IntegerKind, Type: Storage<TData>): Codec<TData> {
  const convert = kind.endsWith('64') ? BigInt : Number;
  return {
    family: 'integer',
    allocate: (cells) => new Type(cells),
    fill: filler(integerReader(kind), (data, index, cell) => {
      data[index] = convert(cell);
    }),
    dump: (data, index) => toJsonInteger(data[index] ?? 0),
  };
}

function floats<TData>(kind: FloatKind, Type: Storage<TData>): Codec<TData> {
  return {
    family: 'float',
    allocate: (cells) => new Type(cells),
    fill: filler(floatReader(kind), (data, index, cell) => {
      data[index] = round(kind, cell);
    }),
    dump: (data, index) => shorten(kind, Number(data[index])),
  };
}

function complexes<TData>(kind: FloatKind, Type: Storage<TData>): Codec<TData> {
  return {
    family: 'complex',
    allocate: (cells) => new Type(2 * cells),
    fill: filler(complexReader(kind), (data, index, { re, im }) => {
      data[2 * index] = round(kind, re);
      data[2 * index + 1] = round(kind, im);
    }),
    dump: (data, index) => ({
      re: shorten(kind, Number(data[2 * index])),
      im: shorten(kind, Number(data[2 * index + 1])),
    }),
  };
}

export const CODECS: { readonly [TDtype in Dtype]: Codec<DataByDtype[TDtype]> } = /* @__PURE__ */ (() => ({
  bool: booleans(),
  int8: integers('int8', Int8Array),
  int16: integers('int16', Int16Array),
  int32: integers('int32', Int32Array),
  int64: integers('int64', BigInt64Array),
  uint8: integers('uint8', Uint8Array),
  uint16: integers('uint16', Uint16Array),
  uint32: integers('uint32', Uint32Array),
  uint64: integers('uint64', BigUint64Array),
  float16: floats('float16', Float32Array),
  float32: floats('float32', Float32Array),
  float64: floats('float64', Float64Array),
  complex: complexes('float64', Float64Array),
  complex64: complexes('float32', Float32Array),
  complex128: complexes('float64', Float64Array),
}))();

export function isDtype(name: unknown): name is Dtype {
  return typeof name === 'string' && Object.hasOwn(CODECS, name);
}
