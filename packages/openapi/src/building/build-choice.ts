import * as f from '@formglot/schema';
import { type Choice, isBlank, type Node, toNode } from '@formglot/schema/internal.ts';
import * as v from 'valibot';
import { alsoTaking, piped } from './steps.ts';

const listings = new WeakMap<Node, readonly Choice[]>();

export function isChoice(value: unknown): value is Choice {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** The values of a schema that `buildChoice` made. */
export function listedBy(node: Node): readonly Choice[] | undefined {
  return listings.get(node);
}

/** A blank is no choice to offer beside others, but strict mode takes it if it is listed. `labels` are titles, by value. */
export function buildChoice(values: readonly Choice[], labels?: Record<string, string>): Node | undefined {
  if (!values.length) return undefined;
  const offered = values.filter((value) => !isBlank(value));
  const blanks = values.filter(isBlank);
  const node =
    values.length === 1 && values[0] === true
      ? piped(toNode(f.boolean()), [v.value(true)])
      : alsoTaking(
          f.choice(offered.length ? offered : values),
          (text) => blanks.includes(text),
          { labels },
          !offered.length,
        );
  listings.set(node, values);
  return node;
}
