import { childName } from '@formglot/schema/internal.ts';
import type { ReactNode } from 'react';
import { useShared } from './context.ts';
import { Entries } from './entries.tsx';
import { Part, type PartProps } from './part.tsx';
import { Rows } from './rows.tsx';
import { keysOf } from './shape.ts';
import { Union } from './union.tsx';
import { Variant } from './variant.tsx';

export interface ContentsProps extends Omit<PartProps, 'caption' | 'isOwned' | 'onChange'> {
  /** Keys of the same object that are rendered elsewhere: a variant's tag, or another part of an intersection. */
  readonly taken?: readonly string[] | undefined;
}

function Fields(props: ContentsProps): ReactNode {
  const { name, shape, trail, taken } = props;
  const { editor, join } = useShared();
  const path = editor.pathOf(name);
  const fields = Object.entries(shape.fields ?? {}).filter(([key]) => !taken?.includes(key));
  const titles = new Map<string | undefined, number>();
  for (const [, { title }] of fields) titles.set(title, (titles.get(title) ?? 0) + 1);
  return (
    <>
      {fields.map(([key, field]) => {
        // A title that two fields share is their type's, and does not tell them apart.
        const label = editor.label([...path, key], titles.get(field.title) === 1 ? field.title : undefined);
        return <Part key={key} name={childName(name, key)} shape={field} label={label} trail={join(trail, label)} />;
      })}
      {shape.rest && <Entries {...props} values={shape.rest} />}
    </>
  );
}

/** A key that several parts name is rendered once: by the first part that always has it. */
function Intersection({ shape: { options = [] }, route = '', taken = [], ...props }: ContentsProps): ReactNode {
  const order = [...options].sort((a, b) => +!a.fields - +!b.fields);
  return options.map((shape, index) => {
    const others = order.slice(0, order.indexOf(shape));
    const at = `${route}/${index}`;
    return <Contents {...props} key={at} shape={shape} route={at} taken={[...taken, ...others.flatMap(keysOf)]} />;
  });
}

/** What is inside a group's fieldset. */
export function Contents(props: ContentsProps): ReactNode {
  const { kind } = props.shape;
  if (kind === 'union') return <Union {...props} isBare />;
  const Inside = { object: Fields, list: Rows, variant: Variant, intersection: Intersection }[kind];
  return Inside ? <Inside {...props} /> : null;
}
