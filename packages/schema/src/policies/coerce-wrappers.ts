// How `coerce` gets inside `v.fallback`, `v.message`, `v.config` and `v.cache`.
import * as v from 'valibot';
import { withoutWrappers, wrappersOf } from '../engine/evaluate.ts';
import { createSchema, type Node, runOf } from '../engine/valibot.ts';
import { wrappingOf } from '../engine/wrappers.ts';
import { isPlainLeaf } from './coerce-leaf.ts';

/** The engine leaves a leaf's wrappers to valibot, but the conversion has to come before them. */
export function hasWrapper(node: Node): boolean {
  return (isPlainLeaf(node) && !node.pipe ? wrappingOf(node) : wrappersOf(node)) !== 'none';
}

/** A pipe copies the fallback of its first schema. */
export function hasOwnFallback(node: Node): boolean {
  return 'fallback' in node && !(node.pipe && 'fallback' in node.pipe[0] && node.fallback === node.pipe[0].fallback);
}

/** A pipe like `like`, with these items. */
export function toPipe(like: Node, items: readonly Node[]): Node {
  // valibot's overloads want to know each item's type.
  const pipe = (like.async ? v.pipeAsync : v.pipe) as (...parts: unknown[]) => object;
  return createSchema({ ...pipe(...items), ...(like.alias !== undefined && { alias: like.alias }) });
}

/** `withoutWrappers`, but for a plain leaf too. */
export function bareCopy(node: Node): Node {
  if (node.pipe || !isPlainLeaf(node)) return withoutWrappers(node);
  const { fallback: _, cache: __, ...parts } = node;
  // valibot's schemas read their parts from `this`, so one runner serves all of a type.
  const sample = node.reference([], []);
  return createSchema({ ...parts, async: sample.async, run: runOf(sample) });
}
