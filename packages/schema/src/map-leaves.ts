import { isPlainObject } from './is-same.ts';
import type { Path } from './path.ts';

/** A copy with each single value replaced. A key whose value becomes `undefined` is left out. */
export function mapLeaves(value: unknown, replace: (leaf: unknown, path: Path) => unknown, path: Path = []): unknown {
  if (Array.isArray(value)) return Array.from(value, (item, index) => mapLeaves(item, replace, [...path, index]));
  if (!isPlainObject(value)) return replace(value, path);
  const parts = Object.entries(value).map(([key, part]) => [key, mapLeaves(part, replace, [...path, key])]);
  return Object.fromEntries(parts.filter(([, part]) => part !== undefined));
}
