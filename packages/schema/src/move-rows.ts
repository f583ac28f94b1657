import { type Path, startsWith, toFieldName, toPath } from './path.ts';

/** For each row of a list after an edit, its index before. A new row has none. */
export type RowOrder = readonly (number | undefined)[];

/** Gives a path after an edit to a list or a record, or `undefined` if its row is gone. */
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

/** The name after a move, or no name. */
export function moveName(name: string, move: Move): string[] {
  const path = move(toPath(name));
  return path ? [toFieldName(path)] : [];
}
