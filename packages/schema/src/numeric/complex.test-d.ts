import type * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { complex } from './complex.ts';

const schema = complex();

expectTypeOf<v.InferOutput<typeof schema>>().toEqualTypeOf<{ re: number; im: number }>();
expectTypeOf<[1, 2] | { real: 1; imag: 2 } | '1+2j'>().toExtend<v.InferInput<typeof schema>>();
expectTypeOf<[1, 2, 3]>().not.toExtend<v.InferInput<typeof schema>>();
