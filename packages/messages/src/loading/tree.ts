import type { Catalog } from '../catalog.ts';
import type { Entry } from './entries.ts';

type Tree = Map<string, string | Tree>;

/** A name that has both a text and names below it, such as a list's label, makes the lower ones dotted. */
function plant(tree: Tree, [name = '', ...rest]: readonly string[], text: string): void {
  const found = tree.get(name);
  if (!rest.length) {
    if (found instanceof Map) for (const [below, inner] of found) tree.set(`${name}.${below}`, inner);
    tree.set(name, text);
  } else if (typeof found === 'string') {
    plant(tree, [`${name}.${rest[0]}`, ...rest.slice(1)], text);
  } else {
    const branch: Tree = found ?? new Map();
    tree.set(name, branch);
    plant(branch, rest, text);
  }
}

/** `fromEntries` defines its keys, so `__proto__` is a key like any other. */
function toObject(tree: Tree): Catalog {
  return Object.fromEntries(Array.from(tree, ([key, value]) => [key, value instanceof Map ? toObject(value) : value]));
}

/** Nests entries by their paths. */
export function treeOf(entries: readonly Entry[]): Catalog {
  const tree: Tree = new Map();
  for (const { path, text } of entries) plant(tree, path, text);
  return toObject(tree);
}
