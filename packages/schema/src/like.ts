import type * as v from 'valibot';
import type { Schema } from './engine/valibot.ts';

/** A schema with these types, async exactly when `TInner` is. */
export type Like<TInner extends Schema, TInput, TOutput> = TInner extends v.GenericSchema
  ? v.BaseSchema<TInput, TOutput, v.BaseIssue<unknown>>
  : v.BaseSchemaAsync<TInput, TOutput, v.BaseIssue<unknown>>;
