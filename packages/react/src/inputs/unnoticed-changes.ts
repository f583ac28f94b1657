// What has changed in a controlled field with no event: half a date, an option that has gone, autofill.
import { isBlank } from '@formglot/schema/internal.ts';
import { namedIn } from '../dom/find-control.ts';
import type { FieldSubscription } from '../state/fields.ts';
import type { Store } from '../state/store.ts';
import { textAt } from '../state/typed-text.ts';
import type { Edit } from '../state/values.ts';
import { kindOf } from '../text/field-kind.ts';
import { readText, UNREADABLE } from '../text/read-text.ts';
import { spell } from '../text/write-text.ts';
import { isTextBox, unreadableEdit } from './app-inputs.ts';
import { canHideText, isNativeInput, isTicked, type NativeInput, offeredBy } from './native-value.ts';

/** A UI kit renders it after its own control, for the browser's sake. */
const STAND_IN = 'select[aria-hidden=true]';

/** `held` is the value that the app was given, and `read` reads an input that shows something else. */
export function findUnnoticed(
  store: Store,
  { name, path, elements }: FieldSubscription,
  held: unknown,
  read: (input: NativeInput) => Edit,
): Edit | undefined {
  const [value, found] = [store.values.peek(path), store.validation.schemaAt(path)];
  const roots = elements().length ? elements() : namedIn(store.fields.formElement(), name);
  const [control] = roots;
  const inputs = roots
    .flatMap((root) => [root, ...root.querySelectorAll('input,textarea,select')])
    .concat(control?.nextElementSibling?.closest(STAND_IN) ?? [])
    .filter((element): element is NativeInput => isNativeInput(element) && !isTicked(element));

  // A picker hands over nothing for `06.MM.2026`, but has that text in an input.
  if (/^(date|time)/.test(kindOf(found)) || inputs.some(canHideText)) {
    const { spelling } = store.language.locales();
    const begun = inputs.filter((input) => input.validity.badInput || /\d/.test(input.value));
    const isWhole = (input: NativeInput) =>
      spell(readText(input.value, found, 'text', spelling), found, 'text', spelling);
    if (isBlank(value) && !begun.every(isWhole)) return unreadableEdit(store, held);
    if (value === UNREADABLE && inputs.length && !begun.length) return { value: held };
  }

  // Until a submit, the option may be still to come.
  const isChosen = store.submission.isSubmitting() && /string|number/.test(typeof value) && !isBlank(value);
  const lacking = inputs.find(
    (input) => isChosen && input.type === 'select-one' && !offeredBy(input).includes(`${value}`),
  );
  const isOwn = lacking?.name === name;
  if (lacking?.matches(STAND_IN) && (isOwn || isBlank(control?.textContent))) return { value: '' };
  if (lacking && isOwn) return read(lacking);

  // A search box inside a control holds no value. React keeps what it has rendered in `defaultValue`.
  const filled = inputs
    .filter(isTextBox)
    .filter(
      (box) => box.value !== box.defaultValue && (box.name === name || (box === control && !box.hasAttribute('role'))),
    )
    .find((box) => [`${held ?? ''}`, textAt(store, path, box.type)].includes(box.defaultValue));
  return filled && read(filled);
}
