import type * as v from 'valibot';
import type { Schema } from '../engine/valibot.ts';
import type { Typed } from '../fields/define-field.ts';

type Opaque = Blob | FileList | ArrayBufferView | RegExp | Promise<unknown> | ((...parts: never) => unknown);

/** A list stays a list, though it takes one value too, so that its rows have one set of names. */
type Widened<TInput> = TInput extends string | number | bigint | boolean | Date
  ? Typed<TInput | number>
  : TInput extends Opaque
    ? TInput
    : TInput extends ReadonlySet<infer TItem>
      ? Set<Widened<TItem>> | Widened<TItem>[]
      : TInput extends ReadonlyMap<infer TKey, infer TValue>
        ? Map<Widened<TKey>, Widened<TValue>> | Record<string, Widened<TValue>>
        : TInput extends readonly (infer TItem)[]
          ? TItem[] extends TInput
            ? Widened<TItem>[]
            : { [TIndex in keyof TInput]: Widened<TInput[TIndex]> }
          : TInput extends object
            ? { [TKey in keyof TInput]: Widened<TInput[TKey]> }
            : TInput;

type Leaf = 'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'literal' | 'picklist' | 'enum';

type Changes<TSchema extends Schema> = {
  readonly type: TSchema['type'] extends Leaf ? 'field' : TSchema['type'];
  readonly '~standard': v.StandardProps<Widened<v.InferInput<TSchema>>, v.InferOutput<TSchema>>;
  readonly '~types'?:
    | {
        readonly input: Widened<v.InferInput<TSchema>>;
        readonly output: v.InferOutput<TSchema>;
        readonly issue: v.InferIssue<TSchema>;
      }
    | undefined;
};

type Entries<TSchema> = TSchema extends { readonly entries: infer TEntries extends Record<string, Schema> }
  ? { readonly entries: { readonly [TKey in keyof TEntries]: CoercedSchema<TEntries[TKey]> } }
  : unknown;

/** The schema that `coerce` returns. It has the output of `TSchema`, and also accepts the text that a form sends. */
export type CoercedSchema<TSchema extends Schema> = TSchema extends unknown
  ? Omit<TSchema, keyof Changes<TSchema> | 'entries'> & Changes<TSchema> & Entries<TSchema>
  : never;
