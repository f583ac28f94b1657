import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import * as f from '../index.ts';

const description = f.describe(v.objectAsync({ name: f.text() }));
expectTypeOf(description).toEqualTypeOf<f.Description>();
expectTypeOf(description.fields?.name?.constraints.maxLength).toEqualTypeOf<number | undefined>();
// @ts-expect-error An action is no schema.
f.describe(v.minLength(1));
