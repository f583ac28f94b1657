import * as v from 'valibot';
import { defineStep } from '../engine/evaluate.ts';
import { stepObject } from '../engine/object.ts';
import type { Schema } from '../engine/valibot.ts';

type Values<TInput, TOutput> = v.BaseSchema<Record<string, TInput>, Record<string, TOutput>, v.BaseIssue<unknown>>;

/** The schema that `byKey` returns: a record whose values are checked by one of the `TPicked` schemas. */
export type ByKeySchema<TPicked extends Schema> = Values<v.InferInput<TPicked>, v.InferOutput<TPicked>>;

/**
 * A record in which the schema of each value depends on its key. `pick` returns the schema for a key, or `undefined` to
 * refuse that key.
 *
 * @example
 * const Settings = f.byKey((key) => (key.startsWith('max') ? f.integer() : f.text()));
 * f.validate(Settings, { maxUsers: '5', title: 'Team' }); // value: { maxUsers: 5, title: 'Team' }
 */
export function byKey<TPicked extends Schema>(pick: (key: string) => TPicked | undefined): ByKeySchema<TPicked> {
  return defineStep(
    { type: 'record', reference: byKey, expects: 'Object', key: v.string(), value: { ...v.unknown(), pick } },
    stepObject,
  );
}
