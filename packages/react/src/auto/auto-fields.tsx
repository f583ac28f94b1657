'use client';
import { describe, type FieldName, FormglotError } from '@formglot/schema';
import { isSame } from '@formglot/schema/internal.ts';
import { type HTMLAttributes, type ReactNode, useMemo, useRef, useSyncExternalStore } from 'react';
import { type FormHandle, partsOf } from '../hooks/form-handle.ts';
import { useCommitEffect } from '../hooks/use-commit-effect.ts';
import { useWords } from '../hooks/use-words.ts';
import { Contents } from './contents.tsx';
import { type Components, type Shared, SharedContext } from './context.ts';
import { editorOf } from './editor.ts';
import { focusFirst } from './focus-first.ts';
import { Part } from './part.tsx';
import { isGroup, type Shape, shapeAt, toShape } from './shape.ts';

/** Props of `AutoFields`. Any other prop goes to the `<div>` around the fields. */
export interface AutoFieldsProps<TInput> extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  readonly form: FormHandle<TInput>;
  /** Renders only this field or group. */
  readonly name?: NoInfer<FieldName<TInput>>;
  /** The app's own components by name, with `*` for any row or key: `items.*.price`. */
  readonly fields?: Components;
  /** The app's own components by the `kind` that `describe` gives: `date`. */
  readonly kinds?: Components;
  /** Renders a description in place of the built-in Markdown. The text is the document's, so do not trust it. */
  readonly renderDescription?: (markdown: string) => ReactNode;
}

const shapes = new WeakMap<object, Shape>();

function holdsKeys(shape: Shape): boolean {
  // A document whose rules contradict each other gives this. Its form has no fields, and is refused.
  if (shape.kind === 'never') return true;
  return shape.kind === 'union' ? !!shape.options?.every(holdsKeys) : isGroup(shape) && shape.kind !== 'list';
}

/**
 * Renders an unstyled input for every field in the form's schema, with fieldsets for groups and buttons for rows. Put
 * it inside `Form`.
 *
 * @example
 * <AutoFields form={form} fields={{ 'items.*.price': Price }} kinds={{ date: DatePicker }} />
 */
export function AutoFields<TInput>({
  form,
  name,
  fields,
  kinds,
  renderDescription,
  ...attributes
}: AutoFieldsProps<TInput>): ReactNode {
  // Generated fields take their names from the schema at run time, so the type of the values is of no use to them.
  const handle = form as FormHandle;
  const [store] = partsOf(handle);
  const editor = editorOf(handle);
  const readSchema = () => store.options().schema;
  const schema = useSyncExternalStore(store.changes.subscribe, readSchema, readSchema);
  const root = shapes.get(schema) ?? toShape(describe(schema));
  shapes.set(schema, root);
  const path = editor.pathOf(name ?? '');
  const shape = shapeAt(root, path, editor.peek);
  if (!shape) throw new FormglotError('invalid_option', `The schema has no field "${name}"`);
  if (!holdsKeys(root))
    throw new FormglotError(
      'unsupported_schema',
      `A form's values are an object, so put this ${root.source.kind} in one`,
    );
  editor.generate(path);

  const words = useWords(handle);
  const { values, language } = store;
  const resets = values.resets();
  // Written inline, these are new on every render, so the last ones are kept while they are equal.
  const given = { fields, kinds, renderDescription };
  const own = useRef(given);
  const components = isSame(own.current, given) ? own.current : given;
  const shared = useMemo<Shared>(() => {
    const join = (label: string, message: string) => (label ? words('ui_full', { label, message }) : message);
    return { form: handle, store, editor, words, join, resets, ...components };
  }, [handle, editor, resets, components, language.ofMessages(), language.locales(), language.words()]);

  const box = useRef<HTMLDivElement>(null);
  // A reset can take away the row that has the focus.
  const focused = box.current?.contains(document.activeElement) ? document.activeElement : undefined;
  useCommitEffect(() => {
    own.current = components;
    if (focused && !focused.isConnected) focusFirst(box.current);
  });

  const label = editor.label(path, shape.title);
  return (
    <SharedContext.Provider value={shared}>
      <div {...attributes} ref={box} data-formglot="" data-part="fields">
        {name ? (
          <Part name={name} shape={shape} label={label} trail={label} />
        ) : (
          <Contents name="" shape={shape} label="" trail="" />
        )}
      </div>
    </SharedContext.Provider>
  );
}
