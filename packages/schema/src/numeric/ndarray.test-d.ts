import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import type { FieldName } from '../field-name.ts';
import { type NdArray, ndarray } from './ndarray.ts';

const points = ndarray({ dtype: 'float32', shape: [null, -1, 3] });
const ids = ndarray({ dtype: 'uint64' });
const half = ndarray({ dtype: 'float16' });
const waves = ndarray({ dtype: 'complex128' });
const Scan = v.object({ points });

expectTypeOf<v.InferOutput<typeof points>>().toEqualTypeOf<NdArray<'float32', [number, number, 3]>>();
expectTypeOf<v.InferOutput<typeof points>>().toExtend<NdArray>();
expectTypeOf<v.InferOutput<typeof points>>().toExtend<v.InferInput<typeof points>>();
expectTypeOf<v.InferOutput<typeof ids>['shape']>().toEqualTypeOf<number[]>();
expectTypeOf<v.InferOutput<typeof ids>['data']>().toEqualTypeOf<BigUint64Array>();
expectTypeOf<v.InferOutput<typeof half>['data']>().toEqualTypeOf<Float32Array>();
expectTypeOf<v.InferOutput<typeof waves>['data']>().toEqualTypeOf<Float64Array>();
expectTypeOf<number>().not.toExtend<v.InferInput<typeof ids>>();
expectTypeOf<'points.0.1'>().toExtend<FieldName<v.InferInput<typeof Scan>>>();

// @ts-expect-error: no such dtype
ndarray({ dtype: 'int' });
