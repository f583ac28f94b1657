// Where a control that the app has registered by itself stands on the page, and whether it shows its own message.

import { isBlank, kindOf } from '@formglot/schema/internal.ts';
import { findMessage, labelOf, namedIn, targetOfFocus, visibleControlOf } from '../dom/find-control.ts';
import type { FieldSubscription } from '../state/fields.ts';
import type { Store } from '../state/store.ts';
import { translateProblem } from '../state/translate-problem.ts';

/** What the app gave as a field's ref: its inputs, or an object with `focus`. */
type Refs = () => Partial<HTMLElement>[];

export interface AppPlace {
  readonly field: FieldSubscription;
  /** It is rendered, but has neither a ref nor an input with its name. */
  readonly isNameless: () => boolean;
  /** Follows what the app has rendered. */
  readonly look: () => void;
}

const places = new WeakMap<FieldSubscription, AppPlace>();

/** A nameless field's control is one that is marked invalid and is no other field's. Several are paired by their order. */
function findByInvalid({ fields, visibleProblems }: Store, field: FieldSubscription): HTMLElement | undefined {
  const faulty = fields.under([]).filter(({ name }) => visibleProblems.at(name).length);
  const lost = faulty.filter((other) => places.get(other)?.isNameless());
  const taken = faulty.flatMap((other) => (lost.includes(other) ? [] : other.elements()));
  const marked = [...(fields.formElement()?.querySelectorAll<HTMLElement>('[aria-invalid=true]') ?? [])];
  const free = marked.filter(
    (control) =>
      !taken.some((other) => other.localName !== 'fieldset' && other.contains(control)) &&
      !marked.some((outer) => outer !== control && outer.contains(control)),
  );
  return lost.length === free.length ? free[lost.indexOf(field)] : undefined;
}

/** A blank boolean with no name could be a checkbox, or a question whose radio group has no name either. */
function findUnanswered({ fields, validation, values }: Store, { path }: FieldSubscription): HTMLElement | undefined {
  if (!isBlank(values.peek(path)) || kindOf(validation.schemaAt(path)) !== 'boolean') return undefined;
  const groups = [...(fields.formElement()?.querySelectorAll<HTMLElement>('[role=radiogroup]') ?? [])];
  return groups.find((group) => !group.querySelector('[name]:not([name=""]),[aria-checked=true]'));
}

export function createAppPlace(
  store: Store,
  own: Omit<FieldSubscription, 'elements' | 'showsProblems'>,
  refs: Refs,
  isMounted: () => boolean,
): AppPlace {
  const { name } = own;
  let found: { readonly ref: unknown; readonly elements: HTMLElement[] } | undefined;
  let marked: Element | undefined;

  /** The control that is seen, then the hidden inputs that stand for it. */
  function byRefOrName(): HTMLElement[] {
    const [ref] = refs();
    if (ref?.isConnected) return refs().filter((each): each is HTMLElement => !!each.isConnected);
    const last = found?.elements.at(-1);
    if (found && found.ref === ref && last?.isConnected && (last.getAttribute('name') ?? name) === name)
      return found.elements;
    const named = namedIn(store.fields.formElement(), name);
    const control = (ref?.focus && targetOfFocus(() => ref.focus?.())) ?? (named[0] && visibleControlOf(named[0]));
    found = { ref, elements: control?.isConnected ? [...new Set([control, ...named])] : [] };
    return found.elements;
  }

  function elements(): HTMLElement[] {
    const known = byRefOrName();
    if (known.length || !isMounted()) return known;
    const invalid = store.visibleProblems.at(name).length ? findByInvalid(store, field) : undefined;
    const control = invalid ?? findUnanswered(store, field);
    return control ? [control] : [];
  }

  const field: FieldSubscription = { ...own, elements, showsProblems: false, showsOwnOnly: true };
  const place: AppPlace = {
    field,
    isNameless: () => isMounted() && !byRefOrName().length,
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
  places.set(field, place);
  return place;
}
