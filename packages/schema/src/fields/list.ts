import type * as v from 'valibot';
import { stepArray } from '../engine/array.ts';
import { defineStep } from '../engine/evaluate.ts';
import type { Schema } from '../engine/valibot.ts';
import { isBlank } from '../is-blank.ts';
import type { Like } from '../like.ts';
import type { FieldOptions } from './define-field.ts';

/** The schema that `list` returns: an array whose items are checked by `TItem`. */
export type ListSchema<TItem extends Schema> = Like<TItem, v.InferInput<TItem>[], v.InferOutput<TItem>[]> & {
  readonly type: 'array';
  readonly item: TItem;
};

function toItems(input: unknown): unknown {
  if (Array.isArray(input) || isBlank(input)) return input;
  const isCollection = input instanceof Set || (typeof FileList !== 'undefined' && input instanceof FileList);
  return isCollection ? Array.from<unknown>(input) : [input];
}

/**
 * An array whose items are checked by `item`. Unless it is strict, it also takes a single value as a list of one,
 * because that is how a form sends a single ticked checkbox.
 *
 * @example
 * f.validate(f.list(f.integer()), ['1', '2']); // value: [1, 2]
 * f.validate(f.list(f.integer()), '1'); // value: [1]
 */
export function list<TItem extends Schema>(item: TItem, options?: FieldOptions): ListSchema<TItem> {
  return defineStep(
    { type: 'array', reference: list, expects: 'Array', async: item.async, item },
    (node, input, context, previous) => {
      const items = (options?.strict ?? context.strict) ? input : toItems(input);
      const outcome = stepArray(node, items, context, previous);
      outcome.input = input;
      if (items !== input) outcome.coerced += 2;
      return outcome;
    },
  );
}
