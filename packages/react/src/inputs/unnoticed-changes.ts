// Where a control of the app's shows something else than its value, and no event has said so.
import {
  type Inspection,
  isBlank,
  isSame,
  isWireType,
  kindOf,
  readText,
  spell,
  spellingsOf,
  UNREADABLE,
} from '@formglot/schema/internal.ts';
import { namedIn } from '../dom/find-control.ts';
import { looksEmpty, showsNoChoice } from '../dom/shown-choice.ts';
import type { FieldSubscription } from '../state/fields.ts';
import type { Store } from '../state/store.ts';
import { textAt } from '../state/typed-text.ts';
import type { Edit } from '../state/values.ts';
import { isTextBox, unreadableEdit } from './app-inputs.ts';
import { canHideText, isNativeInput, isTicked, type NativeInput, offeredBy } from './native-value.ts';

/** A UI kit renders it after its own control, for the browser's sake. */
const STAND_IN = 'select[aria-hidden=true]';

interface Control {
  readonly store: Store;
  readonly field: FieldSubscription;
  readonly found: Inspection | undefined;
  readonly value: unknown;
  /** The value that the app was given. */
  readonly held: unknown;
  readonly element: HTMLElement;
  readonly inputs: readonly NativeInput[];
  readonly read: (input: NativeInput) => Edit;
}

/** A picker hands over nothing for `06.MM.2026`, nor for a whole date that it refuses, but has that text in an input. */
function halfDate(control: Control): Edit | undefined {
  const { store, found, value, held, inputs } = control;
  if (!/^(date|time)/.test(kindOf(found)) && !inputs.some(canHideText)) return undefined;
  const { spelling } = store.language.locales();
  const begun = inputs.filter((input) => input.validity.badInput || /\d/.test(input.value));
  const isWhole = (input: NativeInput) =>
    spell(readText(input.value, found, 'text', spelling), found, 'text', spelling);
  // Until a submit, a whole date may be still to be handed over.
  const isKeptBack = () => !begun.every(isWhole) || (begun.length && store.isSubmitting() && !autofill(control));
  if (isBlank(value) && isKeptBack()) return unreadableEdit(store, held);
  return value === UNREADABLE && inputs.length && !begun.length ? { value: held } : undefined;
}

function lostOption({ store, field: { name }, value, element, inputs, read }: Control): Edit | undefined {
  // Until a submit, the option may be still to come.
  if (!store.isSubmitting() || !/string|number/.test(typeof value) || isBlank(value)) return undefined;
  const lacking = inputs.find((input) => input.type === 'select-one' && !offeredBy(input).includes(`${value}`));
  if (lacking?.name === name) return lacking.matches(STAND_IN) ? { value: '' } : read(lacking);
  if (!inputs.some(isTextBox) && showsNoChoice(element)) return { value: '' };
  if (process.env.NODE_ENV !== 'production' && inputs.some(looksEmpty))
    console.warn(`formglot: "${name}" looks empty, but has a value. Give useControlledField its \`options\`.`);
  return undefined;
}

/** A search box inside a control holds no value. */
function ownBoxes({ field, element, inputs }: Control) {
  return inputs
    .filter(isTextBox)
    .filter((box) => box.name === field.name || (box === element && !box.hasAttribute('role')));
}

/** React keeps what it has rendered in `defaultValue`. */
function autofill(control: Control): Edit | undefined {
  const { store, field, held, read } = control;
  const filled = ownBoxes(control)
    .filter(({ value, defaultValue }) => value !== defaultValue)
    .find(({ type, defaultValue }) => [`${held ?? ''}`, textAt(store, field.path, type)].includes(defaultValue));
  return filled && read(filled);
}

/** A mask that gets its own `1.234` back may take it for wire format, and show `1,234`. */
function garbledNumber(control: Control): Edit | undefined {
  const { store, field, found, value, held } = control;
  const typed = store.values.typedAt(field.name);
  const [box, other] = ownBoxes(control);
  if (!box || other || !typed || isWireType(typed.type) || !spellingsOf(found).length) return undefined;
  const shown = readText(box.value || typed.text, found, box.type, store.language.locales().spelling);
  if (!Math.abs(Number(shown) - Number(value))) return undefined;
  if (process.env.NODE_ENV !== 'production') {
    const advice = "Hand over the mask's parsed value, such as `values.value` in `onValueChange`.";
    console.warn(`formglot: "${field.name}" shows ${box.value} for the text ${typed.text}. ${advice}`);
  }
  return unreadableEdit(store, held);
}

/** `held` is the value for the app, `rendered` the one that it has last rendered, and `read` reads an input. */
export function findUnnoticed(
  store: Store,
  field: FieldSubscription,
  held: unknown,
  rendered: unknown,
  read: Control['read'],
): Edit | undefined {
  // The page is behind, as when an app sets a value and submits at once, and so says nothing about the value.
  if (!isSame(held, rendered) && !(isBlank(held) && isBlank(rendered))) return undefined;
  const own = field.elements();
  const roots = own.length ? own : namedIn(store.fields.formElement(), field.name);
  const [element] = roots;
  if (!element) return undefined;
  const inputs = roots
    .flatMap((root) => [root, ...root.querySelectorAll('input,textarea,select')])
    .concat(element.nextElementSibling?.closest(STAND_IN) ?? [])
    .filter((each): each is NativeInput => isNativeInput(each) && !isTicked(each));
  const [value, found] = [store.values.peek(field.path), store.schemaAt(field.path)];
  const control = { store, field, found, value, held, element, inputs, read };
  return halfDate(control) ?? lostOption(control) ?? autofill(control) ?? garbledNumber(control);
}
