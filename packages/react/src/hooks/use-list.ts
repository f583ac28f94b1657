'use client';
import { type FieldName, type FieldValue, FormglotError, type Path } from '@formglot/schema';
import { useEffect, useMemo, useState } from 'react';
import type { DeepPartial } from 'react-hook-form';
import { byPageOrder, focusElement } from '../dom/focus-element.ts';
import type { Store } from '../state/store.ts';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { useSubscription } from './use-subscription.ts';

/** The names at which a form has a list. */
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

export interface Row<TName extends string> {
  /** For React's `key`. It stays with the row when rows move. */
  readonly key: number;
  /** `items.1`, so that a field in it is `${row.name}.price`. */
  readonly name: `${TName}.${number}`;
  readonly index: number;
}

export interface UseListResult<TName extends string, TItem> {
  readonly rows: readonly Row<TName>[];
  /** The value is in wire format; without one, the row is blank. The new row's first input takes the focus. */
  readonly append: (value?: TItem, options?: { readonly focus?: boolean }) => void;
  readonly insert: (index: number, value?: TItem, options?: { readonly focus?: boolean }) => void;
  /** If the focus was in the row, it goes to the row that takes its place, else to the list's `Group`. */
  readonly remove: (index: number) => void;
  readonly move: (from: number, to: number) => void;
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
 * The rows of a list, of objects or of plain values. Problems follow their rows. A `Group` shows the list's own.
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
    const read = (): unknown[] => [store.values.peek(list.path) ?? []].flat();
    const edit = (change: (order: (number | undefined)[]) => unknown, added?: unknown) => {
      const order: (number | undefined)[] = [...read().keys()];
      change(order);
      adapter.editRows(list.path, order, added);
    };
    const within = (index: number, slack = 0) => {
      if (Number.isInteger(index) && index >= 0 && index < read().length + slack) return index;
      throw new FormglotError('invalid_option', `The list "${list.name}" has no row ${index}`);
    };
    list.onValue = () => read().length === held.keys.length || list.render();
    list.onRows = (order) => {
      held.keys = order.map((from) => held.keys[from ?? -1] ?? ++rowsMade);
    };
    const actions: Omit<UseListResult<TName, unknown>, 'rows'> = {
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

  held.keys = current().map((_, index) => held.keys[index] ?? ++rowsMade);
  return { ...edits, rows: held.keys.map((key, index) => ({ key, index, name: `${name}.${index}` })) };
}
