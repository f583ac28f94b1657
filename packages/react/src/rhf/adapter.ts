import type { Path } from '@formglot/schema';
import type { Store } from '../state/store.ts';
import type { Edit } from '../state/values.ts';
import { report } from './host.ts';
import { checkInternals, heldAt, type Rhf, renderState, watchRows } from './internals.ts';
import { adaptMethods } from './methods.ts';
import { fromRhfName, toRhfName, toRhfValue } from './names.ts';
import { adaptRegister } from './registered-fields.ts';
import { createRegistry, type Registry } from './registry.ts';
import { createResolving, type Resolving } from './resolving.ts';

/** All that the hooks need of react-hook-form. */
export interface Adapter {
  /** `form.rhf` */
  readonly rhf: Rhf;
  /** What `useForm` has returned. */
  readonly own: Rhf;
  readonly resolve: Resolving['resolve'];
  /** Starts to follow the changes that do not pass through `form.rhf`, for the life of the form. */
  readonly listen: () => void;
  /** For a layout effect. While a form is hidden, older releases miss the changes to `formState`. */
  readonly show: () => () => void;
  /** An edit that did not come through the field's own handlers, so that a `register`'s input has to be set. */
  readonly edit: (path: Path, edit: Edit) => void;
  readonly registry: Registry;
  /** The person has left a field. */
  readonly blur: (path: Path) => void;
}

export function createAdapter(store: Store, own: Rhf): Adapter {
  if (process.env.NODE_ENV !== 'production') checkInternals(own.control);
  const { values } = store;
  const resolving = createResolving(store);
  const registry = createRegistry(own);
  const register = adaptRegister(store, own);
  const methods = adaptMethods(store, own, resolving, register, registry);
  const pathOf = (name: string) => store.spellPath(fromRhfName(name));
  const rows = watchRows(own.control, {
    before(name, isEdit) {
      registry.start();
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
  let [isListening, wasHidden] = [false, false];

  return {
    rhf,
    own,
    resolve: resolving.resolve,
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
    registry,
    blur(path) {
      report(own, path, 'blur', heldAt(own.control, path));
      store.left(path);
    },
  };
}
