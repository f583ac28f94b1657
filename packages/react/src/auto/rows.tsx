import type { ReactNode } from 'react';
import { useList } from '../hooks/use-list.ts';
import { Action } from './action.tsx';
import type { ContentsProps } from './contents.tsx';
import { useShared } from './context.ts';
import { newRowValue } from './first-value.ts';
import { Part } from './part.tsx';

/** A tuple's items, then the rows that can be added, removed and moved. */
export function Rows({ name, shape: { items = [], rest }, label, trail }: ContentsProps): ReactNode {
  const { form, editor, words } = useShared();
  const { rows, appendProps, removeProps, moveProps } = useList(form, name);
  const path = editor.pathOf(name);
  const numbered = (text: string, index: number) => words('ui_item', { label: text, number: index + 1 });
  const naming = (index: number) => {
    const own = editor.label([...path, index], items[index]?.title ?? label);
    return { label: own, caption: items[index] && own !== label ? own : numbered(own, index) };
  };
  return (
    <>
      {items.map((item, index) => (
        <Part key={index} name={`${name}.${index}`} shape={item} {...naming(index)} trail={numbered(trail, index)} />
      ))}
      {rest &&
        rows.slice(items.length).map(({ key, name: row, index }, at, all) => {
          const title = numbered(trail, index);
          const moveTo = (to: number) => moveProps(index, all[to] ? to + items.length : -1);
          return (
            <div key={key} data-part="row">
              <Part name={row} shape={rest} {...naming(index)} trail={title} isOwned />
              <div data-part="actions">
                {all.length > 1 && <Action does="move_up" on={title} {...moveTo(at - 1)} />}
                {all.length > 1 && <Action does="move_down" on={title} {...moveTo(at + 1)} />}
                <Action does="remove" on={title} {...removeProps(index)} />
              </div>
            </div>
          );
        })}
      {rest && <Action does="add" on={trail} {...appendProps(newRowValue(rest))} />}
    </>
  );
}
