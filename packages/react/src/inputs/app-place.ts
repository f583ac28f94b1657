// Where a control that the app has registered by itself stands on the page, and whether it shows its own message.
import { findMessage, labelOf, namedIn, targetOfFocus, visibleControlOf } from '../dom/find-control.ts';
import type { FieldSubscription } from '../state/fields.ts';
import type { Store } from '../state/store.ts';
import { translateProblem } from '../state/translate-problem.ts';

/** What the app gave as a field's ref: its inputs, or an object with `focus`. */
export type Refs = () => Partial<HTMLElement>[];

export interface AppPlace {
  readonly field: FieldSubscription;
  /** Follows what the app has rendered. */
  readonly look: () => void;
}

/** The fields that have neither a ref nor an input with their name. */
const nameless = new WeakSet<FieldSubscription>();

/** Such a field's control is one that is marked invalid and is no other field's. Several are paired by their order. */
function findByInvalid({ fields, visibleProblems }: Store, field: FieldSubscription): HTMLElement | undefined {
  const faulty = fields.under([]).filter(({ name }) => visibleProblems.at(name).length);
  const taken = faulty.flatMap((other) => (nameless.has(other) ? [] : other.elements()));
  const lost = faulty.filter((other) => nameless.has(other));
  const free = [...(fields.formElement()?.querySelectorAll<HTMLElement>('[aria-invalid=true]') ?? [])].filter(
    (control) => !taken.some((other) => other.localName !== 'fieldset' && other.contains(control)),
  );
  return lost.length === free.length ? free[lost.indexOf(field)] : undefined;
}

export function createAppPlace(
  store: Store,
  own: Omit<FieldSubscription, 'elements' | 'showsProblems'>,
  refs: Refs,
): AppPlace {
  const { name } = own;
  let found: { readonly ref: unknown; readonly elements: HTMLElement[] } | undefined;
  let marked: Element | undefined;

  /** The control that is seen, then the hidden inputs that stand for it. */
  function elements(): HTMLElement[] {
    const [ref] = refs();
    if (ref?.isConnected) return refs().filter((each): each is HTMLElement => !!each.isConnected);
    const last = found?.elements.at(-1);
    if (found && found.ref === ref && last?.isConnected && (last.getAttribute('name') ?? name) === name)
      return found.elements;
    const named = namedIn(store.fields.formElement(), name);
    const control = (ref?.focus && targetOfFocus(() => ref.focus?.())) ?? (named[0] && visibleControlOf(named[0]));
    nameless[control ? 'delete' : 'add'](field);
    found = control?.isConnected ? { ref, elements: [...new Set([control, ...named])] } : undefined;
    return (
      found?.elements ??
      [(!control && store.visibleProblems.at(name).length && findByInvalid(store, field)) || []].flat()
    );
  }

  const field: FieldSubscription = { ...own, elements, showsProblems: false, showsOwnOnly: true };
  return {
    field,
    look() {
      const [problem] = store.visibleProblems.at(name);
      for (const mark of ['for', 'code']) marked?.removeAttribute(`data-error-${mark}`);
      marked = undefined;
      if (problem?.field !== name) return;
      const [control] = elements();
      const [title, before] = [labelOf(control), field.naming?.title];
      field.naming = { title };
      const message = control && findMessage(control, translateProblem(store, problem).message);
      // It gets the marks of a `Field`'s message, for styles and tests.
      marked = message?.closest('[data-error-for]') ? undefined : message;
      marked?.setAttribute('data-error-for', name);
      marked?.setAttribute('data-error-code', problem.code);
      if (title === before && field.showsProblems === !!message) return;
      field.showsProblems = !!message;
      store.fieldsChanged();
    },
  };
}
