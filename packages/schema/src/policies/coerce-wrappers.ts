// `v.fallback`, `v.message`, `v.config` and `v.cache` copy a schema and replace its `~run`. This tells and undoes that.
import * as v from 'valibot';
import { defineStep } from '../engine/evaluate.ts';
import { stepObject } from '../engine/object.ts';
import { createSchema, isWrapped, type Node, toNode } from '../engine/valibot.ts';

export function hasWrapper(node: Node): boolean {
  if (node['~step'] && !node.pipe) return node['~run'] !== defineStep<Node>({}, stepObject)['~run'];
  return isWrapped(node);
}

/** Whether the outermost wrapper is `v.fallback`. The property alone does not say, since a pipe copies it. */
export function isFallback(node: Node): boolean {
  return [v.fallback(v.any(), 0), v.fallbackAsync(v.any(), 0)].some(
    (sample) => `${sample['~run']}` === `${node['~run']}`,
  );
}

/** A pipe like `like`, with these items. */
export function toPipe(like: Node, items: readonly Node[]): Node {
  // valibot's overloads want to know each item's type.
  const pipe = (like.async ? v.pipeAsync : v.pipe) as (...parts: unknown[]) => object;
  return createSchema({ ...pipe(...items), ...(like.alias !== undefined && { alias: like.alias }) });
}

/** The schema as it was before any wrapper. */
export function withoutWrapper(node: Node): Node {
  if (node.pipe) return toPipe(toNode({ ...node, async: node.pipe.some((item) => item.async) }), node.pipe);
  const { fallback: _, ...parts } = node;
  if (node['~step']) return defineStep(parts, node['~step']);
  // valibot's schemas read their parts from `this`, so one `~run` serves all of a type.
  const sample = node.reference([], []);
  return createSchema({ ...parts, async: sample.async, '~run': sample['~run'] });
}
