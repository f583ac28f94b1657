// Finds what the app has rendered for a `Controller` or a `register` that has a problem.
import { isBlank, kindOf } from '@formglot/schema/internal.ts';
import { labelOf } from '../dom/find-control.ts';
import { findMessage } from '../dom/find-message.ts';
import type { ReadyStore } from '../late/ready-store.ts';
import type { FieldSubscription } from '../state/fields.ts';
import type { Store } from '../state/store.ts';
import { translateProblem } from '../state/translate-problem.ts';

/** A nameless field's control is one that is marked invalid and is no other field's. Several are paired by their order. */
function findByInvalid({ fields, visibleProblems }: ReadyStore, field: FieldSubscription): HTMLElement | undefined {
  const faulty = fields.under([]).filter(({ name }) => visibleProblems.at(name).length);
  const lost = faulty.filter((other) => other.isNameless?.());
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
function findUnanswered({ fields, schemaAt, values }: Store, { path }: FieldSubscription): HTMLElement | undefined {
  if (!isBlank(values.peek(path)) || kindOf(schemaAt(path)) !== 'boolean') return undefined;
  const groups = [...(fields.formElement()?.querySelectorAll<HTMLElement>('[role=radiogroup]') ?? [])];
  return groups.find((group) => !group.querySelector('[name]:not([name=""]),[aria-checked=true]'));
}

/** The control of a field that has neither a ref nor an input with its name, as far as the page tells. */
export function findNameless(store: ReadyStore, field: FieldSubscription): HTMLElement | undefined {
  const invalid = store.visibleProblems.at(field.name).length ? findByInvalid(store, field) : undefined;
  return invalid ?? findUnanswered(store, field);
}

const marks = new WeakMap<FieldSubscription, Element>();

/** Notes the field's label, and whether the app shows its message. That gets a `Field`'s marks, for styles and tests. */
export function markMessage(store: ReadyStore, field: FieldSubscription): void {
  const { name } = field;
  const [problem] = store.visibleProblems.at(name);
  for (const mark of ['for', 'code']) marks.get(field)?.removeAttribute(`data-error-${mark}`);
  marks.delete(field);
  if (problem?.field !== name) return;
  const [control] = field.elements();
  const [title, before] = [labelOf(control), field.naming?.title];
  field.naming = { title };
  const message = control && findMessage(control, translateProblem(store, problem).message);
  if (message && !message.closest('[data-error-for]')) {
    marks.set(field, message);
    message.setAttribute('data-error-for', name);
    message.setAttribute('data-error-code', problem.code);
  }
  if (title === before && field.showsProblems === !!message) return;
  field.showsProblems = !!message;
  store.fieldsChanged();
}
