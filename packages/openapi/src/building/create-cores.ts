import { type Node, toNode } from '@formglot/schema/internal.ts';
import * as v from 'valibot';
import type { Conversion } from '../conversion.ts';
import type { Fork } from '../reading/source.ts';
import { buildFork } from './build-fork.ts';
import { buildPlain } from './build-plain.ts';
import { passing } from './checks.ts';
import { type Conjunction, each, isVoid } from './conjunction.ts';
import type { Builder } from './create-builder.ts';
import { asSchema, nothing } from './steps.ts';

interface Core {
  /** The same node at every use, which is how `describe` tells recursion. */
  readonly lazy: Node;
  node?: Node | undefined;
  /** How many schemas it is when written out. Unknown while it is being built. */
  size?: number;
  isRecursive?: boolean;
}

export interface Cores {
  /** A `nested` use of a recursive schema costs nothing, since it is only entered as far as there is input. */
  readonly build: (conjunction: Conjunction, use: 'nested' | 'shared') => Node | undefined;
  readonly buildAnew: (conjunction: Conjunction) => Node | undefined;
}

/** Whether the branches differ in what a form would show, and not just in what they ask of it. */
function givesShape(fork: Fork, builder: Builder): boolean {
  if (fork.discriminator || fork.branches.length === 1) return true;
  return fork.branches.some((branch) => {
    const conjunction = builder.conjoin([branch]);
    const names = ['types', 'values', 'format', 'pattern', 'properties', 'items', 'prefixItems'] as const;
    return conjunction.forks.length || names.some((name) => each(conjunction, name).length);
  });
}

function buildCore(conjunction: Conjunction, builder: Builder): Node | undefined {
  if (isVoid(conjunction)) return undefined;
  const { parts, forks } = conjunction;
  const hasShape = parts.some(({ rules }) => rules.types ?? rules.properties);
  const fork = hasShape ? forks.find((one) => givesShape(one, builder)) : forks[0];
  if (fork) return buildFork(conjunction, fork, builder);
  const checks = forks.map((one) => builder.build({ pointer: one.pointer, parts: [], forks: [one] }) ?? nothing());
  return buildPlain(conjunction, builder, checks.map(passing));
}

/** Builds each conjunction once, and keeps count of how large the result would be if nothing were shared. */
export function createCores({ limit }: Conversion, builder: () => Builder): Cores {
  const cores = new Map<string, Core>();
  let depth = 0;
  let expansion = 0;
  let cycles = 0;

  function grow(size: number, { pointer }: Conjunction): void {
    expansion += size;
    limit('expansion', expansion, pointer);
  }

  function buildAnew(conjunction: Conjunction): Node | undefined {
    limit('depth', ++depth, conjunction.pointer);
    grow(1, conjunction);
    const node = buildCore(conjunction, builder());
    depth--;
    return node;
  }

  function build(conjunction: Conjunction, use: 'nested' | 'shared'): Node | undefined {
    const key = `${[...conjunction.parts, ...conjunction.forks].map(({ id }) => id).sort()}`;
    const known = cores.get(key);
    if (known) {
      const isLazy = known.size === undefined || (known.isRecursive && known.node);
      grow(isLazy && use === 'nested' ? 1 : (known.size ?? 1), conjunction);
      if (isLazy) cycles++;
      return isLazy ? known.lazy : known.node;
    }
    const none = nothing();
    const core: Core = { lazy: toNode(v.lazy(() => asSchema(core.node ?? none))) };
    const before = { expansion, cycles };
    cores.set(key, core);
    core.node = buildAnew(conjunction);
    core.size = expansion - before.expansion;
    core.isRecursive = cycles > before.cycles;
    return core.node;
  }

  return { build, buildAnew };
}
