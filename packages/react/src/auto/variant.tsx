import type { Path } from '@formglot/schema';
import { childName, isBlank } from '@formglot/schema/internal.ts';
import { type ReactNode, useMemo } from 'react';
import { Contents, type ContentsProps } from './contents.tsx';
import { useShared } from './context.ts';
import { Part } from './part.tsx';
import { branchFor, fieldsAt, type Shape } from './shape.ts';
import { useBranchSwitch } from './use-branch-switch.ts';
import { useStructure } from './use-structure.ts';

/** The tag as one field, with the values of every branch. A branch's title names its value, if it has only one. */
function tagOf(variant: Shape, key: string): Shape | undefined {
  const tags = fieldsAt(variant, key);
  const first = tags.find((tag) => tag.default !== undefined) ?? tags[0];
  const choices = tags.every((tag) => tag.choices) ? [...new Set(tags.flatMap((tag) => tag.choices ?? []))] : undefined;
  const labels = Object.fromEntries(
    variant.options?.flatMap((branch) => {
      const [only, ...more] = fieldsAt(branch, key).flatMap((tag) => tag.choices ?? []);
      // The name of a class, such as `BulkAction[Task]`, says less than its tag.
      const isWords = !/[[<]|^\S*[a-z][A-Z]\S*[a-z][A-Z]/.test(`${branch.title}`);
      return branch.title && isWords && only !== undefined && !more.length ? [[only, branch.title] as const] : [];
    }) ?? [],
  );
  const kind = choices ? 'choice' : 'text';
  return first && { ...first, kind, choices, constraints: { labels }, source: { ...first.source, kind, choices } };
}

/** The tag, and the fields of the branch that it picks. */
export function Variant({ taken = [], route = '', ...props }: ContentsProps): ReactNode {
  const { name, shape, trail } = props;
  const { key = '', options = [] } = shape;
  const { editor, join } = useShared();
  const tag = useMemo(() => tagOf(shape, key), [shape, key]);
  const picked = (at: Path) => {
    const given = editor.peek([...at, key]);
    return branchFor(shape, isBlank(given) ? (tag?.default ?? undefined) : given);
  };
  const [index, path] = useStructure(name, (at) => options.indexOf(picked(at) ?? shape));
  const branch = options[index];
  const label = editor.label([...path, key], tag?.title);
  const switchBranch = useBranchSwitch();
  const inner = [...taken, key];
  const changed = () => {
    const next = picked(path);
    if (next !== branch) editor.replace(path, switchBranch(editor.read(path), branch, next, inner));
  };
  return (
    <>
      {tag && !taken.includes(key) && (
        <Part name={childName(name, key)} shape={tag} label={label} trail={join(trail, label)} onChange={changed} />
      )}
      {branch && <Contents {...props} key={index} shape={branch} taken={inner} route={`${route}/${index}`} />}
    </>
  );
}
