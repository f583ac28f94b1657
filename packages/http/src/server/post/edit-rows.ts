import { toPath } from '@formglot/schema';
import { moveRows, valueAt } from '@formglot/schema/internal.ts';
import { type RowEdit, toRowOrder } from '../../form-notes.ts';
import type { Post } from './read-post.ts';

/** Adds, removes or moves a row. The values are changed in place, and the texts follow their rows. */
export function editRows(post: Post, edit: RowEdit): Post {
  const list = toPath(edit.list);
  const rows = valueAt(post.values, list);
  if (!Array.isArray(rows) || (edit.from ?? -1) >= rows.length) return post;
  const order = toRowOrder(edit, rows.length);
  rows.splice(0, rows.length, ...order.map((from) => (from === undefined ? edit.added : rows[from])));
  const move = moveRows(list, order);
  const texts = post.texts.flatMap(([path, text]) => {
    const to = move(path);
    return to ? [[to, text] as const] : [];
  });
  return { ...post, texts };
}
