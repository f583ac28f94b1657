import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import * as f from './index.ts';

const Order = v.pipe(
  v.object({
    name: v.pipe(f.text(), v.minLength(2)),
    rotation: f.choice([0, 90]),
    note: f.optional(f.text()),
    copies: f.optional(f.integer(), 1),
    start: f.date(),
    end: f.date(),
    items: v.pipe(f.list(v.object({ price: f.decimal() })), v.minLength(1)),
  }),
  f.rule(['start', 'end'], (o) => o.start <= o.end, { at: 'end', code: 'end_before_start' }),
  // @ts-expect-error: no such field
  f.rule(['begin'], () => true),
);

expectTypeOf<v.InferOutput<typeof Order>>().toEqualTypeOf<{
  name: string;
  rotation: 0 | 90;
  note?: string | undefined;
  copies: number;
  start: string;
  end: string;
  items: { price: string }[];
}>();

type Name = f.FieldName<{ a: { b: string }[]; 'x.y': number; d?: { e: Date } }>;
expectTypeOf<Name>().toEqualTypeOf<'a' | `a.${number}` | `a.${number}.b` | '["x.y"]' | 'd' | 'd.e'>();
expectTypeOf<f.FieldValue<{ a: { b: string }[] }, 'a.3.b'>>().toEqualTypeOf<string>();

const Async = v.objectAsync({
  tags: f.list(
    v.pipeAsync(
      f.text(),
      v.checkAsync(async () => true),
    ),
  ),
});
expectTypeOf(f.validateAsync(Async, {})).resolves.toEqualTypeOf<f.Result<{ tags: string[] }>>();
// @ts-expect-error: an async schema needs validateAsync
f.validate(Async, {});
