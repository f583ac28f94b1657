import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as f from '../index.ts';
import { found } from '../testing/found.ts';
import { reading } from '../testing/reading.ts';
import { CODECS } from './codecs.ts';
import { ndarray } from './ndarray.ts';

const of = (dtype, shape) => ndarray({ dtype, shape });
const json = JSON.parse;
const SQUARE = { dtype: 'int16', shape: [2, 2], data: Int16Array.of(1, 2, 3, 4) };

describe('forms of input', () => {
  test.each([
    [json('[[1, 2], [3, "4"]]')],
    [' [[1, 2], [3, 4e0]] '],
    [Float64Array.of(1, 2, 3, 4)],
    [BigInt64Array.of(1n, 2n, 3n, 4n)],
    [[Uint8Array.of(1, 2), [3, 4]]],
    [SQUARE],
    [{ data: [1, 2, 3, 4] }],
    [{ shape: [2, -1], dtype: 'float64', data: [1, 2, 3, 4] }],
    ['{"shape": [2, 2], "data": [[1, 2], [3, 4]]}'],
  ])('form %#', (input) => {
    for (const open of [2, null, -1]) expect(found(of('int16', [open, 2]), input)).toStrictEqual(SQUARE);
  });

  test('the output shares nothing with the input', () => {
    const { shape, data } = found(of('int16'), SQUARE);
    expect(data.buffer).not.toBe(SQUARE.data.buffer);
    expect(shape).not.toBe(SQUARE.shape);
  });

  test.each([
    [undefined, [], [0]],
    [undefined, [[], []], [2, 0]],
    [undefined, [[[1, 2]]], [1, 1, 2]],
    [undefined, new Int8Array(3), [3]],
    [undefined, { shape: [0, 1000, 1000], data: [] }, [0, 1000, 1000]],
    [undefined, { shape: [], data: [5] }, []],
    [[null, 3], [], [0, 3]],
    [[null, null], [], [0, 0]],
    [[null, 0], new Int8Array(0), [0, 0]],
    [[], '5', []],
  ])('shape %j finds that %j is %j', (shape, input, expected) => {
    expect(found(of('int8', shape), input).shape).toEqual(expected);
  });

  test('JSON text keeps every digit', () => {
    expect(found(of('int64'), '[9007199254740993, -9223372036854775808, 9.007199254740993e15, "7"]').data).toEqual(
      BigInt64Array.of(9007199254740993n, -(2n ** 63n), 9007199254740993n, 7n),
    );
    expect(found(of('uint64'), '{"note": "\\" 1e5 [", "data": [18446744073709551615]}').data[0]).toBe(2n ** 64n - 1n);
    expect(found(of('int8'), '[1.00000000000000000001, 1e-400]')).toEqual(['0 int_parsing', '1 int_parsing']);
    expect(found(of('int64'), '[00000000000000000001]')).toEqual(['json_invalid']);
  });

  test('text cells follow the locale, and JSON numbers do not', () => {
    expect(found(of('float64'), '[1.234, "1.234"]', { locale: 'de' }).data).toEqual(Float64Array.of(1.234, 1234));
    expect(found(of('int32'), '[1.000, "1.000", 1.000e3]', { locale: 'de' }).data).toEqual(
      Int32Array.of(1, 1000, 1000),
    );
  });

  test('strict converts no text, cell or dtype', () => {
    const strict = { strict: true };
    expect(found(of('int16'), [1, '2'], strict)).toEqual(['1 int_type']);
    expect(found(of('bool'), [true, 1], strict)).toEqual(['1 bool_type']);
    expect(found(of('int16'), '[1]', strict)).toEqual(['list_type']);
    expect(found(ndarray({ dtype: 'int8', strict: true }), SQUARE)).toEqual(['dtype literal_error']);
    expect(found(ndarray({ dtype: 'int16', strict: false }), '[[1, 2], [3, 4]]', strict)).toEqual(SQUARE);
  });
});

describe('cells', () => {
  test('floats are rounded to their size, and dumped in the fewest digits', () => {
    const half = found(of('float16'), [0.1, 2049, 65504, -1e-30]);
    expect(half.data).toEqual(Float32Array.of(0.0999755859375, 2048, 65504, 0));
    expect(of('float16').field.dump(half).data).toEqual([0.1, 2048, 65504, 0]);
    expect(JSON.stringify(found(of('float32'), [0.1]))).toBe('{"dtype":"float32","shape":[1],"data":[0.1]}');
  });

  test('booleans are bytes', () => {
    expect(found(of('bool'), [true, 0, 'yes']).data).toEqual(Uint8Array.of(1, 0, 1));
    expect(found(of('bool'), [2, null, {}])).toEqual(['0 bool_parsing', '1 missing', '2 bool_type']);
  });

  test('a pair is a complex cell only where a shape says so', () => {
    const pairs = json('[[1, 2], [3, 4]]');
    const data = Float64Array.of(1, 2, 3, 4);
    expect(found(of('complex128', [null]), pairs)).toEqual({ dtype: 'complex128', shape: [2], data });
    expect(found(of('complex128'), { shape: [2, 1], data: pairs })).toMatchObject({ shape: [2, 1], data });
    expect(found(of('complex128'), ['1+2j', { real: 3, imag: 4 }]).data).toEqual(data);
    expect(found(of('complex128'), pairs).shape).toEqual([2, 2]);
    expect(found(of('complex128'), [1, [2, 3]])).toEqual(['1 complex_type']);
  });

  test('a typed array holds parts only under a complex dtype of its own', () => {
    const data = Float32Array.of(1, 2);
    expect(found(of('complex64'), data).data).toEqual(Float32Array.of(1, 0, 2, 0));
    expect(found(of('complex64'), { dtype: 'complex64', data }).data).toEqual(data);
    expect(found(of('complex64'), { dtype: 'complex64', data: Float32Array.of(1) })).toEqual(['0 complex_type']);
    expect(found(of('float32'), { dtype: 'complex64', data })).toEqual(['0 float_type']);
    expect(found(of('complex64'), ['1e39j'])).toEqual(['0 less_than_equal']);
  });

  test.each([[json('[[1, 256], [-1, 0.5]]')], [Float32Array.of(1, 256, -1, 0.5)], [{ data: [1, 256, -1, 0.5] }]])(
    'each bad one is reported at its index, in form %#',
    (image) => {
      const schema = v.object({ image: of('uint8', [2, 2]) });
      const lines = ['image.0.1 less_than_equal', 'image.1.0 greater_than_equal', 'image.1.1 int_from_float'];
      expect(found(schema, { image })).toEqual(lines);
      expect(v.safeParse(schema, { image }).issues.map(v.getDotPath)).toEqual(['image.0.1', 'image.1.0', 'image.1.1']);
    },
  );

  test('problems stop at the limit', () => {
    const limits = { problems: 2 };
    expect(found(of('int8'), Array(50), { limits })).toEqual(['0 missing', '1 missing', 'too_many_problems']);
    expect(found(of('int8', [null, 1]), Array(50), { limits })).toEqual([
      '0 missing',
      '1 missing',
      'too_many_problems',
    ]);
  });
});

describe('refusals', () => {
  test.each([
    [undefined, '', ['missing']],
    [undefined, 5, ['list_type']],
    [undefined, {}, ['list_type']],
    [undefined, new DataView(new ArrayBuffer(1)), ['list_type']],
    [undefined, '[1, 2', ['json_invalid']],
    [undefined, [[1, 2], [3], 4, [5, 6, 7]], ['1 list_length', '2 list_type', '3 list_length']],
    [undefined, [1, [2]], ['1 int_type']],
    [undefined, [[], [1]], ['1 list_length']],
    [[2, 2], [1, 2, 3, 4], ['list_length']],
    [[null, 2], [[1], [2, 3]], ['0 list_length']],
    [[null, null], new Int8Array(4), ['0 list_type']],
    [[null, 3], { shape: [1, 2], data: [1, 2] }, ['0 list_length']],
    [[null, 3], { shape: [3], data: [1, 2, 3] }, ['shape list_length']],
    [undefined, { shape: [2, 2], data: [1, 2, 3] }, ['list_length']],
    [undefined, { shape: [1, -2], data: [] }, ['shape.1 greater_than_equal']],
    [undefined, { shape: 1, data: [1] }, ['shape list_type']],
    [undefined, { dtype: 'toString', data: [1] }, ['dtype literal_error']],
  ])('shape %j refuses %j', (shape, input, lines) => {
    expect(found(of('int8', shape), input)).toEqual(lines);
  });

  test('a flat array that fills no whole row is told the next length that does', () => {
    expect(reading(of('int8', [null, 3]), new Int8Array(4))).toEqual({ code: 'list_length', length: 6 });
  });

  test('what is huge', () => {
    const shared = (cell) => Array(1e5).fill(Array(1e5).fill(cell));
    const inputs = [
      { shape: [1e9, 1e9], data: [] },
      { shape: [1e5, 1e5, 0], data: [] },
      { shape: [0, 1e15], data: [] },
      { dtype: 'complex64', data: new Float32Array(200_002) },
      shared(1),
      shared([]),
      Array(2 ** 32 - 1),
      new Int8Array(100_001),
      `[${'1,'.repeat(300_000)}`,
    ];
    for (const input of inputs) expect(reading(of('int8'), input)).toEqual({ code: 'too_long', max_length: 100_000 });
    expect(found(of('int8'), [Array(100_001)])).toEqual(['0 too_long']);
    expect(found(of('int8', [1e5, 1e5]), shared(1))).toEqual(['too_long']);
  });

  test('a fixed shape, or a higher limit, makes room', () => {
    const image = new Uint8Array(400 * 400);
    expect(found(of('uint8', [400, 400]), image).shape).toEqual([400, 400]);
    expect(found(of('uint8'), image, { limits: { items: 200_000 } }).shape).toEqual([160_000]);
  });

  test('what is deep or cyclic', () => {
    const cycle = [];
    cycle.push(cycle, cycle);
    for (const input of [cycle, '['.repeat(1e6), { shape: Array(129).fill(1), data: [1] }])
      expect(found(of('int8'), input)).toEqual(['recursion_loop']);
    expect(found(of('int8', [2]), cycle)).toEqual(['0 int_type', '1 int_type']);
  });

  test.each([[undefined], [{ dtype: 'int' }], [{ dtype: 'int8', shape: [1.5] }], [{ dtype: 'int8', shape: 2 }]])(
    'the options %j are misuse',
    (options) => {
      expect(() => ndarray(options)).toThrow(expect.objectContaining({ code: 'invalid_option' }));
    },
  );
});

test('its traits describe it, and dump leaves alone what it did not make', () => {
  const { field } = of('int8', [-1, 3]);
  expect(field).toMatchObject({ kind: 'ndarray', constraints: { dtype: 'int8', shape: [null, 3] } });
  expect(field.dump(null)).toBe(null);
});

function cellsOf(dtype) {
  const bits = BigInt(dtype.replace(/\D/g, ''));
  const max = { float16: 65504, float32: 3.4028235e38, complex64: 3.4028235e38 }[dtype] ?? Number.MAX_VALUE;
  const real = fc.oneof(
    fc.double({ min: -max, max, noNaN: true }),
    fc.integer().map((whole) => whole / 1e5),
  );
  if (dtype === 'bool') return fc.boolean();
  if (dtype.startsWith('float')) return real;
  if (dtype.startsWith('complex')) return fc.record({ re: real, im: real });
  const min = dtype.startsWith('u') ? 0n : -(2n ** (bits - 1n));
  return fc.bigInt({ min, max: min + 2n ** bits - 1n });
}

test.each(Object.keys(CODECS))('%s reads back its output and its dump', (dtype) => {
  const nest = ([length, ...rest]) =>
    length === undefined ? cellsOf(dtype) : fc.array(nest(rest), { minLength: length, maxLength: length });
  const arrays = fc.array(fc.nat(3), { maxLength: 3 }).chain((shape) => fc.tuple(fc.constant(shape), nest(shape)));
  fc.assert(
    fc.property(arrays, ([shape, rows]) => {
      const output = found(of(dtype, shape), rows);
      expect(output.shape).toEqual(shape);
      for (const schema of [of(dtype), of(dtype, shape), of(dtype, Array(shape.length).fill(null))]) {
        const text = JSON.stringify(schema.field.dump(structuredClone(output)));
        expect(JSON.stringify(output)).toBe(text);
        expect(found(schema, text, { locale: 'de' })).toEqual(output);
        expect(found(schema, json(text), { strict: true })).toEqual(output);
        expect(found(schema, output, { strict: true })).toEqual(output);
      }
    }),
    { seed: 9 },
  );
});

test('no JSON makes a numeric field throw, and validating an output changes nothing', () => {
  const dtypes = fc.constantFrom(...Object.keys(CODECS));
  const shapes = fc.array(fc.constantFrom(0, 1, 2, null, -1), { maxLength: 3 });
  const { rows } = fc.letrec((tie) => ({
    rows: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, '1', 0.5, '2j', 1e19),
      fc.array(tie('rows'), { maxLength: 2 }),
    ),
  }));
  const or = (usual) => fc.oneof({ arbitrary: usual, weight: 4 }, fc.jsonValue());
  const records = fc.record(
    { dtype: or(dtypes), shape: or(fc.array(or(fc.nat(2)))), data: or(rows) },
    { requiredKeys: ['data'] },
  );
  const values = fc.oneof(fc.jsonValue(), rows, records);
  const schemas = fc.oneof(
    fc.tuple(dtypes, fc.option(shapes, { nil: undefined })).map(([dtype, shape]) => of(dtype, shape)),
    fc.constantFrom(f.int8(), f.uint64(), f.float16(), f.complex()),
  );
  let accepted = 0;
  fc.assert(
    fc.property(
      schemas,
      fc.oneof(
        values,
        values.map((value) => JSON.stringify(value)),
      ),
      fc.boolean(),
      (schema, input, strict) => {
        const result = f.validate(schema, input, { strict });
        if (result.ok) accepted++;
        if (result.ok) expect(found(schema, result.value)).toEqual(result.value);
        else expect(json(JSON.stringify(result))).toEqual(result);
      },
    ),
    { seed: 3, numRuns: 10_000 },
  );
  expect(accepted).toBeGreaterThan(500);
});
