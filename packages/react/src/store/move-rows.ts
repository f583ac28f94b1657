import { type Path, startsWith } from '@formglot/schema/path.ts';
import type { RowOrder } from '../rhf.ts';

/** Gives a path after an edit to a list, or `undefined` if its row is gone. */
export type Move = (path: Path) => Path | undefined;

export function moveRows(list: Path, order: RowOrder): Move {
  const places = new Map(order.map((from, to) => [from, to]));
  return (path) => {
    const row = path[list.length];
    if (typeof row !== 'number' || !startsWith(path, list)) return path;
    const to = places.get(row);
    return to === undefined ? undefined : [...list, to, ...path.slice(list.length + 1)];
  };
}
