// Fields that the app gives to react-hook-form by itself, through `register` or `Controller`.
import { type Path, toFieldName } from '@formglot/schema';
import type { ChangeHandler, RegisterOptions } from 'react-hook-form';
import { findMessage, labelOf, namedIn, targetOfFocus, visibleControlOf } from '../dom/find-control.ts';
import { eventBox, findUnnoticed, isTextBox, readHandedOver } from '../inputs/app-inputs.ts';
import { isNativeInput, type NativeInput } from '../inputs/native-value.ts';
import type { FieldSubscription } from '../state/fields.ts';
import type { Store } from '../state/store.ts';
import { translateProblem } from '../state/translate-problem.ts';
import { textAt, toEdit } from '../state/typed-text.ts';
import { UNREADABLE } from '../text/read-text.ts';
import { heldAt, type Rhf, refsAt } from './internals.ts';
import { fromRhfName, fromRhfValue, toRhfName } from './names.ts';

/** How long a control has to show the text that it was given, in milliseconds. */
const TRIAL = 100;

interface RegisteredField extends FieldSubscription {
  /** Follows what the app has rendered. */
  readonly look: () => void;
  readonly handle: (event: Parameters<ChangeHandler>[0], send: () => void, options?: RegisterOptions) => void;
}

function createField(
  store: Store,
  rhf: Rhf,
  path: Path,
  schedule: () => void,
  unmarked: () => HTMLElement | undefined,
): RegisteredField {
  const { values, fields } = store;
  const [name, rhfName] = [toFieldName(path), toRhfName(path)];
  const held = () => heldAt(rhf.control, path);
  const refs = () => refsAt(rhf.control, path);
  let found: HTMLElement[] = [];
  let marked: Element | undefined;
  let trial: ReturnType<typeof setTimeout> | undefined;
  let formatsItself = false;

  /** The visible control, then the hidden inputs that stand for it. */
  function elements(): HTMLElement[] {
    const own = refs().filter((ref): ref is HTMLElement => !!ref.isConnected);
    if (own.length) return own;
    if (found[0]?.isConnected && (Object(found.at(-1)).name || name) === name) return found;
    const named = namedIn(fields.formElement(), name);
    const { focus } = refs()[0] ?? {};
    const control = (focus && targetOfFocus(focus)) ?? (named[0] && visibleControlOf(named[0])) ?? unmarked();
    found = control?.isConnected ? [...new Set([control, ...named])] : [];
    return found;
  }

  /**
   * A text box that shows the form's value as it is gets `1,5` for `1.5`. A mask would make `15` of that, and then
   * gets the wire format back. Dates stay as they are: ISO is read in every locale, and a picker may need it.
   */
  function respell(): void {
    const [shown, value, typed] = [`${held() ?? ''}`, values.peek(path), values.typedAt(name)];
    if (formatsItself || !(shown.includes('.') || (typed && shown !== `${value}`))) return;
    const text = textAt(store, path, 'text');
    const box = text === shown ? undefined : elements().find(isTextBox);
    if (!box || box.value !== shown || /^(number|range|date|time)/.test(box.type)) return;
    const send = (next: unknown) => rhf.setValue(rhfName, next);
    values.edit(path, { ...toEdit(store, path, { text, type: box.type, echo: { held: text } }), value, send });
    if (refs()[0] === box) return;
    trial = setTimeout(() => {
      trial = undefined;
      formatsItself = held() === text && box.isConnected && box.value !== text;
      if (formatsItself) values.edit(path, { value, send });
    }, TRIAL);
  }

  /** Its problems count as shown only if the page has their message. That gets the marks of a `Field`'s. */
  function findOwnMessage(): void {
    const [problem] = store.visibleProblems.at(name).filter(({ field }) => field === name);
    const control = problem && elements()[0];
    const title = labelOf(control) ?? field.naming?.title;
    const isRenamed = title !== field.naming?.title;
    field.naming = { title };
    for (const mark of ['for', 'code']) marked?.removeAttribute(`data-error-${mark}`);
    const message = problem && control && findMessage(control, translateProblem(store, problem).message);
    marked = message && !message.closest('[data-error-for]') ? message : undefined;
    marked?.setAttribute('data-error-for', name);
    marked?.setAttribute('data-error-code', `${problem?.code}`);
    if (!isRenamed && (!problem || field.showsProblems === !!message)) return;
    field.showsProblems = !!message;
    store.fieldsChanged();
  }

  /** For an input that was given to `register`. */
  function isOutOfStep(input: NativeInput): boolean {
    const text = held() ?? '';
    if (typeof text !== 'string' || !(isTextBox(input) || input.type === 'select-one')) return false;
    return input.value !== text || input.validity.badInput !== (values.peek(path) === UNREADABLE);
  }

  const field: RegisteredField = {
    name,
    path,
    elements,
    showsProblems: false,
    showsOwnOnly: true,
    // The app renders its message in its own time.
    render: () => void setTimeout(schedule),
    onValue: schedule,
    look() {
      // The ref of a `register` takes the value of its input.
      if (refs()[0]?.isConnected && values.peek(path) === undefined) values.seed(path, fromRhfValue(held()));
      respell();
      findOwnMessage();
    },
    reread() {
      const input = refs()[0]?.isConnected
        ? elements().filter(isNativeInput).find(isOutOfStep)
        : findUnnoticed(store, field, [held()]);
      const send = (next: unknown) => rhf.setValue(rhfName, next, { shouldDirty: true });
      if (input) store.edit(path, { ...readHandedOver(store, path, input.value, input), send });
    },
    handle({ target, type }, send, options) {
      const isElement = target instanceof Element;
      if (type === 'blur' && !isTextBox(target)) send();
      else if (
        isElement &&
        (/checkbox|file|multiple/.test(Object(target).type) || options?.setValueAs || options?.valueAsDate)
      ) {
        values.forgetTyped((at) => toFieldName(at) === name);
        send();
        if (values.follow(path)) store.edited(path);
      } else if (!trial || eventBox()) {
        const edit = readHandedOver(store, path, fromRhfValue(target.value), isTextBox(target) ? target : undefined);
        const echo = options?.valueAsNumber &&
          isElement && { held: Object(target).value ? +Object(target).value : Number.NaN };
        const isSeen = type === 'blur' && values.typedAt(name)?.text === Object(target).value;
        if (isSeen) send();
        else store.edit(path, { ...edit, typed: echo && edit.typed ? { ...edit.typed, echo } : edit.typed, send });
      }
      if (type !== 'blur') return;
      if (!isElement) field.reread?.();
      store.left(path);
    },
  };
  return field;
}

/** A `register` whose fields are read by locale, have a place on the page, and follow the form's mode. */
export function adaptRegister(store: Store, rhf: Rhf): Rhf['register'] {
  const registered = new Map<string, RegisteredField>();
  const due = new Set<RegisteredField>();

  function lookSoon(field: RegisteredField): void {
    if (!due.size) {
      queueMicrotask(() => {
        for (const each of due) each.look();
        due.clear();
        store.refresh();
      });
    }
    due.add(field);
  }

  /** A control with no ref and no name is one that is marked invalid and is no other field's, by their order. */
  function unmarked(field: RegisteredField): HTMLElement | undefined {
    const form = store.fields.formElement();
    if (!store.visibleProblems.at(field.name).length) return undefined;
    const faulty = [...registered.values()].filter(({ name }) => store.visibleProblems.at(name).length);
    const lost = faulty.filter(({ name, path }) => !refsAt(rhf.control, path)[0]?.focus && !namedIn(form, name).length);
    const taken = store.fields
      .under([])
      .flatMap((other) => (lost.some((each) => each === other) ? [] : other.elements()));
    const free = [...(form?.querySelectorAll<HTMLElement>('[aria-invalid=true]') ?? [])].filter(
      (control) =>
        !taken.some((other) => other === control || (other.localName !== 'fieldset' && other.contains(control))),
    );
    return lost.length === free.length ? free[lost.indexOf(field)] : undefined;
  }

  function fieldFor(name: string): RegisteredField {
    const known = registered.get(name);
    if (known) return known;
    const path = store.validation.spellPath(fromRhfName(name));
    if (process.env.NODE_ENV !== 'production' && toRhfName(path) !== name)
      console.warn(`formglot: Controller cannot address "${name}". Use useControlledField.`);
    const field = createField(
      store,
      rhf,
      path,
      () => lookSoon(field),
      () => unmarked(field),
    );
    registered.set(name, field);
    store.fields.add(field);
    return field;
  }

  return (name, options) => {
    const props = rhf.register(name, options);
    const field = fieldFor(name);
    // It may have got a Controller's `defaultValue`.
    if (store.values.peek(field.path) === undefined) {
      const value = heldAt(rhf.control, field.path);
      if (value !== undefined) store.values.seed(field.path, fromRhfValue(value));
    }
    if (globalThis.document) lookSoon(field);
    const handler: ChangeHandler = async (event) => {
      let done: unknown;
      field.handle(event, () => (done = props.onChange(event)), options);
      await done;
    };
    return { ...props, onChange: handler, onBlur: handler };
  };
}
