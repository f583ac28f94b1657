// All contact with react-hook-form's internals.
import { isPlainObject, isSame } from '@formglot/schema/is-same.ts';
import { type Key, type Path, toPath, valueAt } from '@formglot/schema/path.ts';
import type { FieldErrors, FieldValues, UseFormReturn } from 'react-hook-form';

export type Rhf = UseFormReturn<FieldValues, unknown, unknown>;

/** For each row of a list after an edit, its index before. A new row has none. */
export type RowOrder = readonly (number | undefined)[];

// react-hook-form splits names at dots and brackets, makes a list for a numeric key, refuses `constructor`, and keeps
// its own data in `_f`. It holds such keys in a disguise. A disguised key needs no disguise, so doing it twice is safe.
const MARK = '\ue000';
const AWKWARD = /[.[\]'"|,]|^(constructor|prototype|__proto__|_f)$/;

function disguise(key: Key): Key {
  if (typeof key === 'number' || (Number.isNaN(+key) && !AWKWARD.test(key))) return key;
  return MARK + key.replace(/[.[\]'"|,%]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
}

export function undisguise(key: string): string {
  return key[0] === MARK ? key.slice(1).replace(/%../g, decodeURIComponent) : key;
}

export function mapKeys(value: unknown, rename: (key: string) => Key = disguise): unknown {
  if (Array.isArray(value)) return value.map((item) => mapKeys(item, rename));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [rename(key), mapKeys(part, rename)]));
}

export function toRhfName(path: Path): string {
  return path.map(disguise).join('.');
}

function fromRhfName(name: string): Path {
  return toPath(name).map((key) => (typeof key === 'string' ? undisguise(key) : key));
}

/** The value that react-hook-form holds now. It changes this in place, and its keys are in disguise. */
export function liveValue({ control }: Rhf, path: Path): unknown {
  return valueAt(control._formValues, path.map(disguise));
}

export function defaultsOf({ control }: Rhf): unknown {
  return control._defaultValues;
}

/** Makes a field known, as `Controller` does: react-hook-form gets no element, and never writes to the page itself. */
export function enlist(rhf: Rhf, path: Path, value: unknown, focus: () => void): void {
  const name = toRhfName(path);
  putValue(rhf, path, value);
  // `ref` is a field's property that `register` passes through, though its options do not list it.
  rhf.control.register(name, { ref: { name, type: 'custom', focus } } as object);
  // `register` gives a new row the default of the row that once had its index.
  if (value === undefined) putValue(rhf, path, value);
}

/** Gives a field its first value, with no event. A blank input that has no default is then not dirty. */
export function putValue(rhf: Rhf, path: Path, value: unknown): void {
  const isNew = liveValue(rhf, path) === undefined;
  put(rhf.control._formValues, path, value);
  if (isNew && path.every((key) => typeof key === 'string'))
    put(rhf.control._defaultValues, path, mapKeys(value), true);
}

function put(root: FieldValues, path: Path, value: unknown, onlyIfAbsent = false): void {
  let parent = root;
  path.forEach((key, index) => {
    const name = disguise(key);
    const next = path[index + 1];
    const held = Object.hasOwn(parent, name) ? parent[name] : undefined;
    if (next === undefined) parent[name] = onlyIfAbsent ? (held ?? value) : value;
    else parent[name] = typeof held === 'object' && held ? held : typeof next === 'number' ? [] : {};
    parent = parent[name];
  });
}

/** Tells react-hook-form what the person did, so that it keeps its values, dirty and touched state. */
export function report(rhf: Rhf, path: Path, type: 'change' | 'blur', value: unknown): void {
  const name = toRhfName(path);
  rhf.control.register(name)[type === 'blur' ? 'onBlur' : 'onChange']({ type, target: { name, value } });
}

/** The kind of input that the app registered by itself, if it gave react-hook-form an element. */
export function registeredType({ control }: Rhf, path: Path): unknown {
  return valueAt(control._fields, [...path.map(disguise), '_f', 'ref', 'type']);
}

/** Replaces a list's rows as `useFieldArray` does, which cannot hold rows that are plain values. */
export function setRows({ control }: Rhf, path: Path, rows: unknown[], order: RowOrder): void {
  const name = toRhfName(path);
  control._setFieldArray(name, rows as FieldValues[]);
  control._setFieldArray(name, rows as FieldValues[], (old: unknown[]) => order.map((index) => old[index ?? -1]), {});
  control._state.action = false;
  control._state.actionArrayLengths.delete(name);
  control._subjects.state.next({ name, values: { ...control._formValues } });
  control._setValid();
}

/** Has `formState.isValid` worked out again, if any component has read it. */
export function updateValidity({ control }: Rhf): void {
  control._setValid();
}

/** Whether any component has read `formState.errors`. */
export function watchesErrors({ control }: Rhf): boolean {
  return !!control._proxyFormState.errors;
}

export function mirrorErrors({ control }: Rhf, next: FieldErrors): void {
  // Only a change is sent: it renders the app's component, whose render may well lead back here.
  if (!isSame(next, control._formState.errors)) control._subjects.state.next({ errors: next });
}

export interface RhfListener {
  /** `path` is empty when anything may have changed. `byUser` is false for `setValue`. */
  readonly change: (path: Path, byUser: boolean) => void;
  readonly blur: (path: Path) => void;
  readonly rows: (path: Path, reorder: (length: number) => RowOrder) => void;
  readonly reset: (keepErrors: boolean) => void;
}

/** Listens for the life of the form. The public `subscribe` would copy all values on every keystroke. */
export function listen(rhf: Rhf, listener: RhfListener): void {
  const { control } = rhf;
  let names = control._names;
  control._subjects.state.subscribe({
    next(event) {
      // `setValues` and `unregister` send no values unless someone has asked for them, only the whole state.
      if (event.type || 'values' in event || 'submitCount' in event)
        listener.change(fromRhfName(event.name ?? ''), !!event.type);
      // A reset has no event of its own, but it starts a new set of names.
      if (names === control._names) return;
      names = control._names;
      listener.reset(!!Object.keys(event.errors ?? {}).length);
    },
  });

  const setFieldArray = control._setFieldArray;
  control._setFieldArray = (name, values, method, args, ...rest) => {
    setFieldArray(name, values, method, args, ...rest);
    if (!method || !args) return;
    // The edit is replayed on tokens, to learn where each row went.
    listener.rows(fromRhfName(name), (length) => {
      const tokens = Array.from({ length }, (_, index) => ({ index }));
      const moved: typeof tokens = method(tokens, args.argA, args.argB) ?? tokens;
      // An edit that keeps the length adds no row: `update` only takes the token from the row that it changes.
      return Array.from(values ?? [], (_, at) => moved[at]?.index ?? (values?.length === length ? at : undefined));
    });
  };

  // `Controller` reaches `register` through `control`, and the app through the form.
  const register = control.register;
  control.register = rhf.register = (name, options) => {
    const props = register(name, options);
    const onBlur: typeof props.onBlur = (event) => {
      const done = props.onBlur(event);
      listener.blur(fromRhfName(name));
      return done;
    };
    return { ...props, onBlur };
  };
}
