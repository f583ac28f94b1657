import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import * as f from '../index.ts';

const Model = v.object({
  age: f.lenient(f.optional(f.integer())),
  count: f.lenient(f.integer(), 0),
  parent: f.nullable(f.text()),
  id: f.alias(f.text(), 'instance-id'),
  size: f.wrap(f.integer(), (value, handler) => (value === 'auto' ? ('auto' as const) : handler(value))),
  even: v.pipe(
    f.integer(),
    f.check((n) => n % 2 === 0),
  ),
  devices: f.byKey((key) => (key === 'a' ? f.integer() : f.boolean())),
});

expectTypeOf<v.InferOutput<typeof Model>>().toEqualTypeOf<{
  age?: number | undefined;
  count: number;
  parent: string | null;
  id: string;
  size: number | 'auto';
  even: number;
  devices: Record<string, number | boolean>;
}>();

v.pipeAsync(
  f.text(),
  f.remote(async (name) => name.length > 0),
);

const rotate = f.validated([f.choice([0, 90]), f.optional(f.integer(), 1)], (angle, times) => angle * times);
expectTypeOf(rotate('90')).toEqualTypeOf<number>();
rotate(90, 2);
// @ts-expect-error: the first argument is required
rotate();
