import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import * as f from '../index.ts';

const Plain = v.object({
  name: v.pipe(v.string(), v.brand('Name')),
  count: v.optional(v.number(), 1),
  day: v.nullable(v.date()),
  size: v.pipe(v.picklist(['s', 'm']), v.title('Size')),
  point: v.tuple([v.number(), v.boolean()]),
  items: v.array(v.object({ price: v.number() })),
});
const Coerced = f.coerce(Plain);
type Input = v.InferInput<typeof Coerced>;

expectTypeOf<v.InferOutput<typeof Coerced>>().toEqualTypeOf<v.InferOutput<typeof Plain>>();
expectTypeOf<v.InferInput<typeof Plain>>().toExtend<Input>();
expectTypeOf({ name: 5, day: '4.3.2026', size: 'S', items: [{ price: '1,5' }] }).toExtend<Partial<Input>>();
expectTypeOf<f.FieldName<Input>>().toEqualTypeOf<f.FieldName<v.InferInput<typeof Plain>>>();

// It is a schema wherever the plain one is.
const result = f.validate(Coerced, {});
if (result.ok) expectTypeOf(result.value.count).toEqualTypeOf<number>();
expectTypeOf(v.parse(v.pick(Coerced, ['count']), {})).toEqualTypeOf<{ count: number }>();
expectTypeOf(v.parse(Coerced.entries.day, '')).toEqualTypeOf<Date | null>();
expectTypeOf(v.parse(v.pipe(f.coerce(v.number()), v.minValue(1)), '')).toEqualTypeOf<number>();
expectTypeOf(v.parse(v.object({ a: f.coerce(v.optional(v.number())) }), {})).toEqualTypeOf<{
  a?: number | undefined;
}>();
expectTypeOf(v.parse(v.variant('by', [f.coerce(v.object({ by: v.literal(1) }))]), {})).toEqualTypeOf<{ by: 1 }>();

interface Tree {
  n: number;
  children: Tree[];
}
const Tree: v.GenericSchema<Tree> = v.object({ n: v.number(), children: v.array(v.lazy(() => Tree)) });
expectTypeOf(v.parse(f.coerce(Tree), {})).toEqualTypeOf<Tree>();
expectTypeOf<'children.0.children.1.n'>().toExtend<f.FieldName<v.InferInput<f.CoercedSchema<typeof Tree>>>>();

// @ts-expect-error An async schema stays async.
f.validate(f.coerce(v.objectAsync({})), {});
// @ts-expect-error There is no such option.
f.coerce(Plain, { trimming: false });
