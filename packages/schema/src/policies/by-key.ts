import * as v from 'valibot';
import { defineStep } from '../engine/evaluate.ts';
import { stepObject } from '../engine/object.ts';
import type { Schema } from '../engine/valibot.ts';

type Values<TInput, TOutput> = v.BaseSchema<Record<string, TInput>, Record<string, TOutput>, v.BaseIssue<unknown>>;

export type ByKeySchema<TPicked extends Schema> = Values<v.InferInput<TPicked>, v.InferOutput<TPicked>>;

/**
 * A record whose keys pick their values' schemas. A key for which `pick` gives nothing is refused.
 *
 * @example
 * f.byKey((key) => (key.startsWith('rtr') ? Router : key.startsWith('switch') ? Switch : undefined));
 */
export function byKey<TPicked extends Schema>(pick: (key: string) => TPicked | undefined): ByKeySchema<TPicked> {
  return defineStep(
    { type: 'record', reference: byKey, expects: 'Object', key: v.string(), value: { ...v.unknown(), pick } },
    stepObject,
  );
}
