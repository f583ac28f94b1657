// Fields that the app gives to react-hook-form by itself, through `register` or `Controller`.
import { type Path, toFieldName } from '@formglot/schema';
import { UNREADABLE } from '@formglot/schema/internal.ts';
import type { ChangeHandler, RegisterOptions } from 'react-hook-form';
import { currentEvent } from '../dom/watch-page.ts';
import { noteRendered } from '../html/server-html.ts';
import { isTextBox, readHandedOver } from '../inputs/app-inputs.ts';
import { createAppPlace } from '../inputs/app-place.ts';
import { isNativeInput, type NativeInput } from '../inputs/native-value.ts';
import type { Store } from '../state/store.ts';
import { heldAt, isHeld, isMounted, type Rhf, refsAt } from './internals.ts';
import { fromRhfName, fromRhfValue, toRhfName } from './names.ts';
import { createDisplay } from './registered-display.ts';

interface RegisteredField {
  /** It has been registered again, as it is on each render. */
  readonly registered: (options: RegisterOptions | undefined) => void;
  /** `send` hands the event to react-hook-form. */
  readonly handle: (event: Parameters<ChangeHandler>[0], send: () => void) => void;
}

/** `afterRender` gets work that needs what the app has rendered. */
function createField(store: Store, rhf: Rhf, path: Path, afterRender: (work: () => void) => void): RegisteredField {
  const { values } = store;
  const name = toFieldName(path);
  const held = () => heldAt(rhf.control, path);
  const refs = () => refsAt(rhf.control, path);
  let options: RegisterOptions = {};
  let [isController, hasWarned] = [false, false];
  let seededAt: number | undefined;
  /** A Controller registers in each render. Of other inputs, it is not known when they render. */
  let rendered: unknown;
  const readsItself = () => options.setValueAs || options.valueAsDate;

  /** For an input that was given to `register`. */
  function isOutOfStep(input: NativeInput): boolean {
    const text = held() ?? '';
    const isRead = isTextBox(input) || (input.type === 'select-one' && store.isSubmitting());
    if (typeof text !== 'string' || readsItself() || !isRead) return false;
    return input.value !== text || input.validity.badInput !== (values.peek(path) === UNREADABLE);
  }

  function warnIfNameless(): void {
    if (!isController || hasWarned || !field.isNameless?.()) return;
    hasWarned = true;
    console.warn(`formglot: cannot see what the Controller "${name}" shows. Give its control field.ref or field.name.`);
  }

  function reread(): void {
    if (process.env.NODE_ENV !== 'production' && store.isSubmitting()) warnIfNameless();
    const read = (input: NativeInput) => readHandedOver(store, path, input.value, input);
    const input = refs()[0]?.isConnected && field.elements().filter(isNativeInput).find(isOutOfStep);
    const edit = refs()[0]?.isConnected
      ? input && read(input)
      : store.ready()?.findUnnoticed(store, field, held(), isController ? rendered : held(), read);
    if (edit) store.edit(path, { ...edit, send: (next) => rhf.setValue(toRhfName(path), next, { shouldDirty: true }) });
  }

  /** It may have got a Controller's `defaultValue`, the value of its input, or a key with no value. */
  function takeFirstValue(): void {
    const isNew =
      held() === undefined ? seededAt !== values.resets() && isHeld(rhf.control, path) : !values.typedAt(name);
    seededAt = values.resets();
    if (isNew && values.peek(path) === undefined) values.seed(path, fromRhfValue(held()));
  }

  function look(): void {
    display.follow(!readsItself() && !options.valueAsNumber);
    const ready = store.ready();
    ready?.markMessage(ready, field);
  }

  function render(): void {
    display.keepBlank();
    // The app renders its message in its own time.
    setTimeout(() => afterRender(look));
  }

  const field = createAppPlace(store, { name, path, reread, render, onValue: () => afterRender(look) }, refs, () =>
    isMounted(rhf.control, path),
  );
  const display = createDisplay(store, rhf, field, afterRender);
  store.fields.add(field);
  noteRendered(store, name, { type: 'app' });

  return {
    registered(given = {}) {
      options = given;
      rendered = held();
      isController ||= 'value' in given;
      display.rendered();
      takeFirstValue();
      afterRender(look);
    },
    handle({ target, type }, send) {
      const input = isNativeInput(target) ? target : undefined;
      if (type === 'blur' && (!isTextBox(input) || input.value === held())) send();
      else if (input && (/checkbox|file|multiple/.test(input.type) || readsItself())) {
        send();
        if (values.follow(path)) store.edited(path);
      } else if (!display.isOnTrial() || (currentEvent()?.type ?? 'message') !== 'message') {
        const edit = readHandedOver(store, path, fromRhfValue(target.value), input);
        const asNumber = input &&
          options.valueAsNumber &&
          edit.typed && { ...edit.typed, echo: { held: +(input.value || Number.NaN) } };
        store.edit(path, { ...edit, typed: asNumber || edit.typed, send });
      }
      if (type !== 'blur') return;
      reread();
      store.left(path);
    },
  };
}

/** A `register` whose fields are read by locale, have a place on the page, and follow the form's mode. */
export function adaptRegister(store: Store, rhf: Rhf): Rhf['register'] {
  const fields = new Map<string, RegisteredField>();
  const due = new Set<() => void>();

  function afterRender(work: () => void): void {
    if (due.has(work) || due.add(work).size > 1 || !globalThis.document) return;
    queueMicrotask(() => {
      for (const each of due) if (!store.isClosed()) each();
      due.clear();
      store.refresh();
    });
  }

  function add(name: string): RegisteredField {
    const path = store.spellPath(fromRhfName(name));
    if (process.env.NODE_ENV !== 'production' && toRhfName(path) !== name)
      console.warn(`formglot: Controller cannot address "${name}". Use useControlledField.`);
    return createField(store, rhf, path, afterRender);
  }

  return (name, options) => {
    const props = rhf.register(name, options);
    const field = fields.get(name) ?? add(name);
    fields.set(name, field);
    field.registered(options);
    const handler: ChangeHandler = async (event) => {
      let done: unknown;
      // A Controller whose row has moved still has the handler of its old name.
      fields.get(event.target.name)?.handle(event, () => (done = props.onChange(event)));
      await done;
    };
    function ref(element: unknown): void {
      props.ref(element);
      if (element) field.registered(options);
    }
    return { ...props, ref, onChange: handler, onBlur: handler };
  };
}
