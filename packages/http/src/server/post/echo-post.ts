import { type Path, type Problem, problem, type Schema, toFieldName } from '@formglot/schema';
import { isBlank, locate, mapLeaves, toNode, valueAt } from '@formglot/schema/internal.ts';
import type { ActionResult } from '../../action-result.ts';
import { entryNameOf } from '../../form-notes.ts';
import { withoutPasswords } from '../../passwords.ts';
import { isSecret } from '../../secrets.ts';
import type { Post } from './read-post.ts';

/** A refusal that hands back what was entered. No secret is in it, neither as a value nor in a problem. */
export function echoPost(schema: Schema, post: Post, problems: readonly Problem[]): ActionResult<never> {
  const { inputs, apart, locale, rows } = post.notes;
  const [node, marked] = [toNode(schema), new Set(apart)];
  const secrets: string[] = [];
  const files = new Set<string>();
  const isMarked = (path: Path) => marked.has(toFieldName(path)) || valueAt(inputs, [toFieldName(path)]) === 'password';
  const values = mapLeaves(post.values, (leaf, path) => {
    if (leaf instanceof Blob) return void (isBlank(leaf) || files.add(entryNameOf(path)));
    if (typeof leaf !== 'string' && typeof leaf !== 'number') return leaf;
    if (!isMarked(path) && !isSecret(path, locate(node, path, (at) => valueAt(post.values, at))[0])) return leaf;
    secrets.push(`${leaf}`);
    return undefined;
  });
  const typed = post.texts.flatMap(([path, text]) => {
    const value = valueAt(values, path);
    return value === undefined || `${value ?? ''}` === text ? [] : [[toFieldName(path), text]];
  });
  // With no script, a new page comes back, whose file inputs are empty.
  const isFaulty = (name: string) => problems.some(({ field }) => field === name);
  const lost = inputs && !apart ? [...files].filter((name) => !isFaulty(name)) : [];
  return {
    ok: false,
    problems: [...withoutPasswords(problems, secrets), ...lost.map((name) => problem(name, 'file_lost'))],
    values,
    typed: Object.fromEntries(typed),
    ...(locale && { locale }),
    ...(rows && { editedList: rows.list }),
  };
}
