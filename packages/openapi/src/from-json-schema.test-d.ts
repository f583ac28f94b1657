import { type FieldName, validate } from '@formglot/schema';
import type * as v from 'valibot';
import { expectTypeOf, it } from 'vitest';
import { fromJsonSchema, fromOpenApi, listOperations, toRequest } from './index.ts';

it('allows any field name, unless a type is given', () => {
  const schema = fromJsonSchema({});
  expectTypeOf<'items.0.price'>().toExtend<FieldName<v.InferInput<typeof schema>>>();
  const typed = fromJsonSchema<{ name: string }>({});
  expectTypeOf<FieldName<v.InferOutput<typeof typed>>>().toEqualTypeOf<'name'>();
});

it('takes a listed operation, and gives what fetch takes', () => {
  for (const operation of listOperations({})) {
    const result = validate(fromOpenApi({}, operation), {});
    if (result.ok) expectTypeOf(toRequest({}, operation, result.value)).toExtend<RequestInit>();
  }
});
