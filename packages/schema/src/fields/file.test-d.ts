import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { optional } from '../policies/optional.ts';
import { file } from './file.ts';

const schema = v.object({
  one: file({ maxSize: 1 }),
  many: v.pipe(file({ multiple: true }), v.maxLength(3)),
  either: file({ multiple: Math.random() < 0.5 }),
  maybe: optional(file()),
});
type Output = v.InferOutput<typeof schema>;

expectTypeOf<Output['one']>().toEqualTypeOf<File>();
expectTypeOf<Output['many']>().toEqualTypeOf<File[]>();
expectTypeOf<Output['either']>().toEqualTypeOf<File | File[]>();
expectTypeOf<Output['maybe']>().toEqualTypeOf<File | undefined>();
expectTypeOf<FileList>().toExtend<v.InferInput<typeof schema>['one']>();
