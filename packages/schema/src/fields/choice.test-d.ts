import type * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { choice } from './choice.ts';

const schema = choice([0, 'auto', true]);

expectTypeOf<v.InferOutput<typeof schema>>().toEqualTypeOf<0 | 'auto' | true>();
expectTypeOf<v.InferInput<typeof schema>>().toEqualTypeOf<0 | true | string | null | undefined>();
