'use client';
import { NOTES, type RowEdit } from '@formglot/http/internal.ts';
import { type FieldName, type FieldValue, FormglotError, type Path } from '@formglot/schema';
import { type ButtonHTMLAttributes, useEffect, useMemo, useState } from 'react';
import type { DeepPartial } from 'react-hook-form';
import { byPageOrder, focusElement } from '../dom/focus-element.ts';
import { htmlOf } from '../html/server-html.ts';
import { editRows } from '../rhf/set-values.ts';
import type { Store } from '../state/store.ts';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { useSubscription } from './use-subscription.ts';

/** The dotted names of the lists in a form's values, which are the names that `useList` accepts. */
export type ListName<TInput, TName = FieldName<TInput>> = TName extends string
  ? unknown extends FieldValue<TInput, TName>
    ? TName
    : [Extract<FieldValue<TInput, TName>, readonly unknown[]>] extends [never]
      ? never
      : TName
  : never;

type ItemOf<TList> = unknown extends TList
  ? unknown
  : TList extends readonly (infer TItem)[]
    ? DeepPartial<TItem>
    : never;

/** One of the `rows` of `useList`, with what is needed to render its fields. */
export interface Row<TName extends string> {
  /** For React's `key`. It stays with the row when rows move. */
  readonly key: number;
  /** `items.1`, so that a field in it is `${row.name}.price`. */
  readonly name: `${TName}.${number}`;
  readonly index: number;
}

/**
 * Props to spread on a `<button>` that adds, removes or moves a row. In a form that posts to a `formAction`, the button
 * also works without JavaScript.
 */
export type RowButtonProps = Pick<
  ButtonHTMLAttributes<HTMLButtonElement>,
  'name' | 'value' | 'formNoValidate' | 'autoFocus' | 'aria-disabled'
> & { readonly type: 'button' | 'submit'; readonly onClick?: () => void };

/** What `useList` returns: the rows, functions that edit them, and props for buttons that do the same. */
export interface UseListResult<TName extends string, TItem> {
  readonly rows: readonly Row<TName>[];
  /** Adds a row at the end, blank or with a value in wire format. It takes the focus unless `focus` is false. */
  readonly append: (value?: TItem, options?: { readonly focus?: boolean }) => void;
  /** Adds a row at this index, as `append` does at the end. */
  readonly insert: (index: number, value?: TItem, options?: { readonly focus?: boolean }) => void;
  /** Removes a row. If it had the focus, that goes to the nearest row left, else to the list's `Group`. */
  readonly remove: (index: number) => void;
  /** Moves the row at the index `from` to the index `to`. */
  readonly move: (from: number, to: number) => void;
  /** Props for a button that adds a row at the end. */
  readonly appendProps: (value?: TItem) => RowButtonProps;
  /** Props for a button that removes this row. */
  readonly removeProps: (index: number) => RowButtonProps;
  /** Props for a button that moves a row. If `to` is outside the list, the button is `aria-disabled`. */
  readonly moveProps: (from: number, to: number) => RowButtonProps;
}

interface ListState {
  keys: number[];
  /** What to do about the focus once an edit has been rendered. */
  afterEdit?: (() => void) | undefined;
}

let rowsMade = 0;

/** Focuses the first input at or below a path, and says whether there was one. */
function focusBelow({ fields }: Store, path: Path): boolean {
  const elements = fields.under(path).flatMap((field) => field.elements());
  return elements.sort(byPageOrder).some(focusElement);
}

/**
 * Gives the rows of a list field, and ways to add, remove and move them. Rows may be objects or plain values, and their
 * problems move with them. Put a `Group` around the rows to show the problems of the list itself.
 *
 * @example
 * const items = useList(form, 'items');
 * items.rows.map((row) => <Field key={row.key} form={form} name={`${row.name}.price`} />);
 */
export function useList<TInput, const TName extends ListName<TInput>>(
  form: FormHandle<TInput>,
  name: TName,
): UseListResult<TName, ItemOf<FieldValue<TInput, TName>>> {
  const [store, adapter] = partsOf(form as FormHandle);
  const list = useSubscription(store, name);
  // The keys outlive the subscription, which is replaced when the row that holds this list moves.
  const [held] = useState<ListState>({ keys: [] });
  const [current, edits] = useMemo(() => {
    const read = (from = store): unknown[] => [from.values.peek(list.path) ?? []].flat();
    const edit = (change: (order: (number | undefined)[]) => unknown, added?: unknown) => {
      const order: (number | undefined)[] = [...read().keys()];
      change(order);
      editRows(store, adapter, list.path, order, added);
    };
    const within = (index: number, slack = 0) => {
      if (Number.isInteger(index) && index >= 0 && index < read().length + slack) return index;
      throw new FormglotError('invalid_option', `The list "${list.name}" has no row ${index}`);
    };
    list.onValue = () => read().length === held.keys.length || list.render();
    list.onRows = (order) => {
      held.keys = order.map((from) => held.keys[from ?? -1] ?? ++rowsMade);
    };
    const actions: Pick<UseListResult<TName, unknown>, 'append' | 'insert' | 'remove' | 'move'> = {
      append: (value, options) => actions.insert(read().length, value, options),
      insert(index, value, { focus = true } = {}) {
        held.afterEdit = focus ? () => focusBelow(store, [...list.path, index]) : undefined;
        edit((order) => order.splice(within(index, 1), 0, undefined), value);
      },
      remove(index) {
        const focused = document.activeElement;
        const next = () => [...list.path, Math.min(index, read().length - 1)];
        held.afterEdit = () => focused?.isConnected || focusBelow(store, next()) || focusBelow(store, list.path);
        edit((order) => order.splice(within(index), 1));
      },
      move(from, to) {
        // The browser takes the focus from an element that is moved in the page.
        const focused = document.activeElement;
        held.afterEdit = () => focused instanceof HTMLElement && focused.focus();
        edit((order) => order.splice(within(to), 0, ...order.splice(within(from), 1)));
      },
    };
    return [read, actions] as const;
  }, [store, adapter, list, held]);
  useCommitEffect(() => {
    // A list with no rows is empty, not missing.
    if (store.values.peek(list.path) === undefined) store.values.seed(list.path, []);
    list.onValue?.();
  }, [store, list, store.values.resets()]);

  // Not a layout effect: rows that this component does not render itself have to be in place too.
  useEffect(() => {
    held.afterEdit?.();
    held.afterEdit = undefined;
  });

  // No effect runs on the server, and a post has to say that there is a list.
  if (htmlOf(store)?.isOnServer && list.isHydrating && store.values.peek(list.path) === undefined)
    store.values.seed(list.path, []);
  held.keys = current(list.shown).map((_, index) => held.keys[index] ?? ++rowsMade);
  const { length } = held.keys;
  const options = store.options();
  // Any other action would take the button for a submit, and save the form.
  const isPosting = list.isHydrating && 'result' in options;
  const button = (edit: Omit<RowEdit, 'list'>, onClick: () => void): RowButtonProps =>
    isPosting
      ? {
          type: 'submit',
          name: NOTES,
          value: JSON.stringify({ rows: { list: list.name, ...edit } }),
          formNoValidate: true,
        }
      : { type: 'button', onClick };
  return {
    ...edits,
    rows: held.keys.map((key, index) => ({ key, index, name: `${name}.${index}` })),
    appendProps: (added) => ({
      ...button({ to: length, added }, () => edits.append(added)),
      // The page that comes back would otherwise start at its top.
      ...(isPosting && Object(options.result).editedList === list.name && { autoFocus: true }),
    }),
    removeProps: (from) => button({ from }, () => edits.remove(from)),
    moveProps: (from, to) =>
      to >= 0 && to < length
        ? button({ from, to }, () => edits.move(from, to))
        : { type: 'button', 'aria-disabled': true },
  };
}
