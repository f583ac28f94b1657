import type * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import * as f from '../index.ts';

const fields = [f.time(), f.dateTime(), f.duration(), f.url(), f.uuid(), f.mac(), f.ip(), f.ipInterface()] as const;

expectTypeOf<v.InferOutput<(typeof fields)[number]>>().toEqualTypeOf<string>();
expectTypeOf<v.InferInput<(typeof fields)[0]>>().toEqualTypeOf<string | null | undefined>();
expectTypeOf<v.InferInput<(typeof fields)[1]>>().toEqualTypeOf<Date | number | string | null | undefined>();
expectTypeOf<v.InferInput<(typeof fields)[2]>>().toEqualTypeOf<number | string | null | undefined>();

// @ts-expect-error an offset is required, optional or forbidden
f.dateTime({ offset: true });
// @ts-expect-error there is no such version
f.uuid({ version: 9 });
// @ts-expect-error there is no such version
f.ip({ version: 5 });
