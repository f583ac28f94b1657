import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { int64, uint32 } from './sized-integers.ts';

const narrow = uint32();
const wide = v.pipe(int64(), v.minValue(1), v.maxValue('9007199254740993'));

expectTypeOf<v.InferOutput<typeof narrow>>().toEqualTypeOf<number>();
expectTypeOf<v.InferOutput<typeof wide>>().toEqualTypeOf<number | string>();
expectTypeOf<v.InferInput<typeof wide>>().toEqualTypeOf<number | bigint | string | null | undefined>();
