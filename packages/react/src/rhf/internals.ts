// All contact with react-hook-form's private parts, but for its `formState`: that is in `internal-state.ts`.

import { type Path, toPath } from '@formglot/schema';
import { type RowOrder, valueAt } from '@formglot/schema/internal.ts';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import { disguise, toRhfName } from './names.ts';

export type Rhf = UseFormReturn<FieldValues, unknown, unknown>;
export type Control = Rhf['control'];

/** What is used of `control`, and why the public API does not serve. */
const PRIVATE_USES = {
  _formValues: '`getValues` gives the defaults until the form has mounted, and `setValue` cannot be called in a render',
  _defaultValues: "only `resetField` sets one field's default, and it also sets the value and renders the form",
  _fields: "a registered input's element, and a Controller's ref, cannot be asked for",
  _setFieldArray:
    '`useFieldArray` does not say where rows went, and cannot hold plain values; `setValue` moves no touched state',
  '_state.action': '`_setFieldArray` sets it, and only `useFieldArray` would clear it',
  '_subjects.state':
    '`setError` renders once for each error, and turns `isValid` off; only `reset` works out what is dirty',
  _formState: 'older releases keep a change of state only while a component subscribes',
  _proxyFormState: 'nothing tells whether a component reads `errors`, which cost the size of the form to build',
  _setValid: '`trigger` would also show the errors',
};

/** In development, a release that lacks one of them is reported at once, and not by what then goes wrong. */
export function checkInternals(control: object): void {
  const missing = Object.entries(PRIVATE_USES).filter(([name]) => valueAt(control, toPath(name)) === undefined);
  if (missing.length) {
    const list = missing.map(([name, reason]) => `control.${name} (${reason})`).join('; ');
    throw new Error(`formglot: this release of react-hook-form is not supported. It has no ${list}.`);
  }
}

/** react-hook-form changes this in place, and its keys are in disguise. */
export function heldAt(control: Control, path: Path): unknown {
  return valueAt(control._formValues, path.map(disguise));
}

/** Also with `undefined` for its value. */
export function isHeld(control: Control, path: Path): boolean {
  return Object.hasOwn(Object(heldAt(control, path.slice(0, -1))), disguise(path.at(-1) ?? ''));
}

export function putValue(control: Control, path: Path, value: unknown): void {
  put(control._formValues, path, value, true);
}

export function putDefault(control: Control, path: Path, value: unknown): void {
  put(control._defaultValues, path, value, false);
}

/** A new row makes its list dirty, so it gets no place among the defaults. */
function put(root: FieldValues, path: Path, value: unknown, addsRows: boolean): void {
  if (
    !addsRows &&
    path.some(
      (key, at) => typeof key === 'number' && !(key < Object(valueAt(root, path.slice(0, at).map(disguise))).length),
    )
  )
    return;
  if (!path.length) {
    for (const key of Object.keys(root)) delete root[key];
    Object.assign(root, value);
  }
  let parent = root;
  path.forEach((key, index) => {
    const [name, next] = [disguise(key), path[index + 1]];
    const held = valueAt(parent, [name]);
    if (next === undefined) parent[name] = value;
    else parent[name] = typeof held === 'object' && held ? held : typeof next === 'number' ? [] : {};
    parent = parent[name];
  });
}

/** What the app gave as a field's ref: its inputs, or for a Controller an object with `focus`. */
export function refsAt(control: Control, path: Path): Partial<HTMLElement>[] {
  const { ref, refs } = Object(valueAt(control._fields, [...path.map(disguise), '_f']));
  return refs ?? (ref && ref.type !== 'custom' ? [ref] : []);
}

export function isMounted(control: Control, path: Path): boolean {
  return !!valueAt(control._fields, [...path.map(disguise), '_f', 'mount']);
}

/** Makes a field known as `Controller` does: react-hook-form gets no element, and never writes to the page itself. */
export function registerCustom(control: Control, path: Path, ref: object): void {
  const [name, value] = [toRhfName(path), heldAt(control, path)];
  // `ref` is a field's property that `register` passes through, though its options do not list it.
  control.register(name, { ref: { name, type: 'custom', ...ref } } as object);
  // `register` gives a new row the default of the row that once had its index.
  if (value === undefined) putValue(control, path, value);
}

export interface RowListener {
  /** A list is about to be set. With `isEdit`, `after` follows. */
  readonly before: (name: string, isEdit: boolean) => void;
  readonly after: (name: string, reorder: (length: number) => RowOrder) => void;
}

/** The part of a `control` that tells of the edits that `useFieldArray` makes. */
export function watchRows(control: Control, { before, after }: RowListener): Partial<Control> {
  return {
    _setFieldArray(name, rows, method, args, ...rest) {
      if (!method) before(name, !!rows);
      control._setFieldArray(name, rows, method, args, ...rest);
      if (!method || !args) return;
      // The edit is replayed on tokens, to learn where each row went.
      after(name, (length) => {
        const tokens = Array.from({ length }, (_, index) => ({ index }));
        const moved: typeof tokens = method(tokens, args.argA, args.argB) ?? tokens;
        // An edit that keeps the length adds no row: `update` only takes the token from the row that it changes.
        return Array.from(rows ?? [], (_, at) => moved[at]?.index ?? (rows?.length === length ? at : undefined));
      });
    },
  };
}

/** Renders the components that read `formState`. */
export function renderState(control: Control): void {
  control._subjects.state.next({});
}
