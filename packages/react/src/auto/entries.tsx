import { childName, isBlank } from '@formglot/schema/internal.ts';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Action } from './action.tsx';
import type { ContentsProps } from './contents.tsx';
import { useShared } from './context.ts';
import { textOf, toDraft } from './draft.ts';
import { newRowValue } from './first-value.ts';
import { focusFirst } from './focus-first.ts';
import { KeyField } from './key-field.tsx';
import { Part } from './part.tsx';
import { isGroup, type Shape } from './shape.ts';
import { useStructure } from './use-structure.ts';

interface Entry {
  /** It stays with the row when its key changes. */
  readonly id: number;
  /** What the value is held under: the text, or a draft of it. */
  readonly key: string;
}

/** Above the ids of the drafts that a record starts with. */
let lastId = 100;

/** The key for each text. A row keeps a key that it has, so the error goes to the row that came to repeat it. */
function assignKeys(entries: readonly (Entry & { text: string })[], reserved: readonly string[]): Entry[] {
  const held = new Set([...reserved, '__proto__', ...entries.flatMap(({ key, text }) => (key === text ? key : []))]);
  return entries.map(({ id, key, text }) => {
    const isFree = !isBlank(text) && !held.has(text);
    held.add(text);
    return { id, key: key === text || isFree ? text : toDraft(text, id) };
  });
}

/** Key and value rows, for a record or for the keys that an object does not name. */
export function Entries({
  name,
  shape,
  values,
  label,
  trail,
  taken = [],
}: ContentsProps & { values: Shape }): ReactNode {
  const { editor, words, join, resets } = useShared();
  const declared = Object.entries(shape.fields ?? {}).flatMap(([key, { alias }]) => [key, alias ?? key]);
  const reserved = [...taken, ...declared];
  const [keys, path] = useStructure(name, (at) =>
    Object.keys(Object(editor.peek(at))).filter((key) => !reserved.includes(key)),
  );
  // An object puts keys such as `404` first, so the order of the rows is kept here.
  const [held] = useState<{ entries: Entry[]; resets: number; focusAt?: number | undefined }>({ entries: [], resets });
  const known = new Map(held.entries.map((entry) => [entry.key, entry]));
  const present = new Set(keys);
  const order = held.resets === resets ? new Set([...known.keys(), ...keys]) : keys;
  const entries = [...order].filter((key) => present.has(key)).map((key) => known.get(key) ?? { id: ++lastId, key });
  Object.assign(held, { entries, resets });

  const add = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (held.focusAt === undefined) return;
    const siblings = [...(add.current?.parentElement?.children ?? [])];
    const row = siblings.filter((child) => child.matches('[data-part=entry]'))[held.focusAt];
    if (row instanceof HTMLElement) focusFirst(row);
    else add.current?.focus();
    held.focusAt = undefined;
  });

  function edit(next: readonly Entry[], renamed?: Entry, text = ''): void {
    const before: Record<string, unknown> = Object(editor.read(path));
    const texts = next.map((entry) => ({ ...entry, text: entry === renamed ? text : textOf(entry.key) }));
    held.entries = assignKeys(texts, reserved);
    const now = new Map(held.entries.map(({ id, key }) => [id, key]));
    const valueFor = (key: string) => (present.has(key) ? before[key] : newRowValue(values));
    const value = Object.fromEntries([
      ...Object.entries(before).filter(([key]) => !present.has(key)),
      ...next.map(({ id, key }) => [now.get(id), valueFor(key)]),
    ]);
    editor.replace(path, value, new Map(entries.map(({ id, key }) => [key, now.get(id)])));
  }

  function append(): void {
    const id = ++lastId;
    held.focusAt = entries.length;
    edit([...entries, { id, key: toDraft('', id) }]);
  }

  function remove(index: number): void {
    held.focusAt = Math.min(index, entries.length - 2);
    edit(entries.filter((_, at) => at !== index));
  }

  return (
    <>
      {entries.map((entry, index) => {
        const numbered = (text: string) => words('ui_item', { label: text || words('ui_value'), number: index + 1 });
        const text = textOf(entry.key);
        const own = isBlank(text) ? numbered(label) : join(label, text);
        return (
          // biome-ignore lint/a11y/useSemanticElements: a legend would repeat the key that is on screen
          <div key={entry.id} role="group" aria-label={numbered(label)} data-part="entry">
            <KeyField
              name={childName(name, entry.key)}
              text={text}
              label={join(numbered(label), words('ui_key'))}
              choices={shape.keys?.choices}
              onChange={(typed) => edit(entries, entry, typed)}
            />
            <Part
              name={childName(name, entry.key)}
              shape={values}
              label={own}
              caption={isGroup(values) ? own : words('ui_value')}
              trail={join(numbered(trail), words('ui_value'))}
              isOwned
            />
            <div data-part="actions">
              <Action does="remove" on={numbered(trail)} onClick={() => remove(index)} />
            </div>
          </div>
        );
      })}
      <Action buttonRef={add} does="add" on={trail} onClick={append} />
    </>
  );
}
