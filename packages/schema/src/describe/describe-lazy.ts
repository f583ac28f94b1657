import { type Node, toNode } from '../engine/valibot.ts';

/** The schema behind a lazy one, or `undefined` if that cannot be told without an input. */
export type Follow = (lazy: Node) => Node | undefined;

/** A getter can make a different schema for ever, so following stops after this many. */
const MAX_TARGETS = 1000;
const MAX_BUILT = 100;
/** How many lazy schemas deep two built schemas are compared. */
const LOOKAHEAD = 2;

function open(lazy: Node): Node | undefined {
  if (lazy.getter.length) return undefined;
  try {
    const target: unknown = lazy.getter(undefined);
    if (!(target instanceof Promise)) return toNode(target);
    target.catch(() => {});
  } catch {
    // It reads its input without naming it, as through a rest parameter.
  }
  return undefined;
}

function fingerprint(node: Node | undefined, lookahead: number): string {
  return JSON.stringify(node, (key, value) => {
    if (key[0] === '~' || key === 'reference') return undefined;
    if (value?.kind === 'schema' && value.type === 'lazy' && !value.pipe && lookahead)
      return fingerprint(open(value), lookahead - 1);
    return typeof value === 'function' || typeof value === 'bigint' || value instanceof RegExp ? `${value}` : value;
  });
}

/**
 * Follows lazy schemas to a finite set of targets, so that a walk can tell recursion by identity. Where a getter builds
 * a new schema on each call, the first one of that shape stands for the rest.
 */
export function describeLazy(): Follow {
  const byGetter = new Map<unknown, Node | undefined>();
  const byShape = new Map<string, Node>();
  const targets = new Set<Node>();

  function resolve(lazy: Node): Node | undefined {
    const target = open(lazy);
    if (!target || targets.has(target)) return target;
    if (target === open(lazy)) {
      if (targets.size < MAX_TARGETS) targets.add(target);
      return targets.has(target) ? target : undefined;
    }
    const shape = fingerprint(target, LOOKAHEAD);
    if (!byShape.has(shape) && byShape.size < MAX_BUILT) byShape.set(shape, target);
    return byShape.get(shape);
  }

  return (lazy) => {
    if (!byGetter.has(lazy.getter)) byGetter.set(lazy.getter, resolve(lazy));
    return byGetter.get(lazy.getter);
  };
}
