import { childName, type Inspection } from '@formglot/schema/internal.ts';
import type { ReactNode } from 'react';
import { useShared } from './context.ts';
import { Entries } from './entries.tsx';
import { Fold } from './fold.tsx';
import { Part, type PartProps } from './part.tsx';
import { Rows } from './rows.tsx';
import { keysOf, type Shape } from './shape.ts';
import { Union } from './union.tsx';
import { Variant } from './variant.tsx';

export interface ContentsProps extends Omit<PartProps, 'caption' | 'isOwned' | 'onChange'> {
  /** Keys of the same object that are rendered elsewhere: a variant's tag, or another part of an intersection. */
  readonly taken?: readonly string[] | undefined;
}

/** A group with this many fields or more folds its optional ones away. */
const LONG = 12;

/** A checkbox and a default are sent though nobody touches them, so they stay in sight. */
function mayFold(field: Shape, found: () => Inspection | undefined): boolean {
  return (
    field.default === undefined &&
    (field.kind === 'boolean' && !field.nullable ? !!found()?.isOptional : !field.required)
  );
}

function Fields(props: ContentsProps): ReactNode {
  const { name, shape, trail, taken } = props;
  const { store, editor, join } = useShared();
  const path = editor.pathOf(name);
  const fields = Object.entries(shape.fields ?? {}).filter(([key]) => !taken?.includes(key));
  const titles = new Map<string | undefined, number>();
  for (const [, { title }] of fields) titles.set(title, (titles.get(title) ?? 0) + 1);
  const parts = fields.map(([key, field]) => {
    // A title that two fields share is their type's, and does not tell them apart.
    const label = editor.label([...path, key], titles.get(field.title) === 1 ? field.title : undefined);
    const element = (
      <Part key={key} name={childName(name, key)} shape={field} label={label} trail={join(trail, label)} />
    );
    return { key, element, isMain: !mayFold(field, () => store.schemaAt([...path, key])) };
  });
  const isLong = parts.length >= LONG && parts.filter(({ isMain }) => !isMain).length > 2;
  return (
    <>
      {isLong ? <Fold name={name} parts={parts} /> : parts.map(({ element }) => element)}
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
