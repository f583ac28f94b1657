import type { Path } from '@formglot/schema';
import { isSame, type RowOrder, valueAt } from '@formglot/schema/internal.ts';
import { focusElement } from '../dom/focus-element.ts';
import { differences } from '../state/compare.ts';
import type { FieldSubscription } from '../state/fields.ts';
import { withValue } from '../state/snapshot.ts';
import type { Store } from '../state/store.ts';
import type { SubmitRoute } from '../state/submission.ts';
import type { Edit } from '../state/values.ts';
import { connectErrors, type Errors } from './errors.ts';
import { report } from './host.ts';
import {
  checkInternals,
  heldAt,
  putDefault,
  putValue,
  type Rhf,
  registerCustom,
  renderState,
  setDirty,
  setRows,
  watchRows,
} from './internals.ts';
import { adaptMethods } from './methods.ts';
import { fromRhfName, fromRhfValue, toRhfName, toRhfValue } from './names.ts';
import { adaptRegister } from './registered-fields.ts';

/** All that the hooks need of react-hook-form. */
export interface Adapter {
  /** `form.rhf` */
  readonly rhf: Rhf;
  readonly resolve: Errors['resolve'];
  /** Starts to follow the changes that do not pass through `form.rhf`, for the life of the form. */
  readonly listen: () => void;
  /** For a layout effect. While a form is hidden, older releases miss the changes to `formState`. */
  readonly show: () => () => void;
  readonly submit: (route: SubmitRoute) => Promise<void>;
  /** An edit that did not come through the field's own handlers, so that a `register`'s input has to be set. */
  readonly edit: (path: Path, edit: Edit) => void;
  /** Makes a field known, for `setFocus`, `resetField` and the like. */
  readonly register: (field: FieldSubscription) => void;
  /** The person has left a field. */
  readonly blur: (path: Path) => void;
  /** Rearranges a list. `added` is the value of a row that is new. */
  readonly editRows: (path: Path, order: RowOrder, added?: unknown) => void;
  /** Replaces a whole value, as an edit. */
  readonly replace: (path: Path, value: unknown) => void;
  /** Sets a value, and that is no edit. The store takes it in at its next `follow`. */
  readonly put: (path: Path, value: unknown) => void;
  /** Makes these the defaults. The values stay, and are dirty where they differ. */
  readonly rebase: (defaults: unknown) => void;
}

const REFUSED = Symbol();

export function createAdapter(store: Store, own: Rhf): Adapter {
  if (process.env.NODE_ENV !== 'production') checkInternals(own.control);
  const { values } = store;
  const errors = connectErrors(store, own);
  const register = adaptRegister(store, own);
  const methods = adaptMethods(store, own, errors, register);
  const pathOf = (name: string) => store.validation.spellPath(fromRhfName(name));
  const rows = watchRows(own.control, {
    before(name, isEdit) {
      if (isEdit) store.reread(pathOf(name));
      else values.seed(pathOf(name), []);
    },
    after: (name, reorder) => store.rowsMoved(pathOf(name), reorder(Object(values.peek(pathOf(name))).length ?? 0)),
  });
  const { unregister, getFieldState, handleSubmit, setError } = methods;
  // `Controller` and `useFieldArray` reach the form through `control`.
  const overrides = { ...rows, register, unregister, getFieldState, handleSubmit, setError };
  const rhf: Rhf = {
    ...own,
    ...Object.fromEntries(Object.entries(methods).filter(([name]) => name in own)),
    control: Object.assign(Object.create(own.control), overrides),
    get formState() {
      return own.formState;
    },
  };
  // A Controller that is rendered on the server reads its error from here.
  if (store.visibleProblems.hasFailed()) errors.catchUp();
  let [isListening, wasHidden] = [false, false];

  return {
    rhf,
    resolve: errors.resolve,
    listen() {
      if (isListening) return;
      isListening = true;
      // An input with `shouldUnregister` takes its value along, and that event has the whole state. Asking for `values`
      // would have each keystroke copy them all.
      own.subscribe({ name: '\0', exact: true, formState: { isReady: true } as object, callback: store.hostChanged });
    },
    show() {
      if (wasHidden) renderState(own.control);
      return () => {
        wasHidden = true;
      };
    },
    edit: (path, edit) =>
      store.edit(path, {
        ...edit,
        send: (held) => own.setValue(toRhfName(path), toRhfValue(held), { shouldDirty: true }),
      }),
    submit: (route) =>
      store.submission.submit(route, (send) =>
        // Throwing is the only way to tell react-hook-form that a submit was not successful.
        rhf
          .handleSubmit(async (value) => (await send(value)) || Promise.reject(REFUSED))()
          .catch((error) => error === REFUSED || Promise.reject(error)),
      ),
    register: ({ path, elements }) =>
      registerCustom(own.control, path, {
        focus: () => focusElement(elements()[0]),
        select: () => Object(elements()[0]).select?.(),
      }),
    blur(path) {
      report(own, path, 'blur', heldAt(own.control, path));
      store.left(path);
    },
    editRows(path, order, added) {
      store.reread(path);
      const held = [heldAt(own.control, path) ?? []].flat();
      setRows(
        own.control,
        path,
        order.map((from) => (from === undefined ? toRhfValue(added) : held[from])),
        order,
      );
      store.rowsMoved(path, order);
    },
    put: (path, value) => own.setValue(toRhfName(path), toRhfValue(value)),
    rebase(defaults) {
      const dirty = [...differences(store, values.at([]), defaults)];
      // Where a value means the same as its default, it is that default from now on, however it is spelled.
      const over = (all: unknown) => dirty.reduce((left, path) => withValue(left, path, valueAt(defaults, path)), all);
      values.setDefault([], over(values.at([])));
      putDefault(own.control, [], toRhfValue(over(fromRhfValue(heldAt(own.control, [])))));
      setDirty(own.control, Object(toRhfValue(dirty.reduce((all: unknown, path) => withValue(all, path, true), {}))));
      store.changes.emit();
    },
    replace(path, value) {
      values.restoreClean(path);
      // react-hook-form has no name for all values, and `reset` would end the form's state.
      if (!path.length) putValue(own.control, path, toRhfValue(value));
      const edits = path.length
        ? [[path, value] as const]
        : Object.entries(Object(value)).map(([key, part]) => [[key], part] as const);
      for (const [at, part] of edits) {
        // Older releases work out what is dirty only for the values in a group, and so not for an empty one.
        if (isSame(part, {}) || isSame(part, [])) own.setValue(toRhfName(at), undefined, { shouldDirty: true });
        own.setValue(toRhfName(at), toRhfValue(part), { shouldDirty: true });
      }
      values.follow(path);
      store.refresh();
    },
  };
}
