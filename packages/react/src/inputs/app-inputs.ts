// Inputs whose value the app handles. They hand over a bare value, and only the page can tell whether it is typed text.

import { type Path, toFieldName } from '@formglot/schema';
import { isBlank, isWireType, spell, UNREADABLE } from '@formglot/schema/internal.ts';
import { currentEvent } from '../dom/watch-page.ts';
import type { Store } from '../state/store.ts';
import { textAt, toEdit } from '../state/typed-text.ts';
import type { Edit } from '../state/values.ts';
import type { NativeInput } from './native-value.ts';

type TextBox = HTMLInputElement | HTMLTextAreaElement;

const TEXT_BOX =
  'textarea,input:not([type=checkbox],[type=radio],[type=file],[type=hidden],[type=button],[type=submit],[aria-hidden=true])';

export function isTextBox(target: unknown): target is TextBox {
  return !!Object(target).matches?.(TEXT_BOX);
}

/** The text box that is being typed in. */
export function eventBox(): TextBox | undefined {
  const target = currentEvent()?.composedPath()[0];
  return isTextBox(target) ? target : undefined;
}

/** The control has text that it does not hand over. It goes on getting `held` as its value. */
export function unreadableEdit({ language }: Store, held?: unknown): Edit {
  const typed = { text: '', type: 'date', locale: language.locales().spelling, echo: { held }, isRefused: true };
  return { value: UNREADABLE, typed };
}

/**
 * What a value means that the app hands over. Text that stands in the box that has the event or the focus was typed.
 * Other text, such as a number mask's, is wire format if it can be. Either way the app gets it back as it is.
 */
export function readHandedOver(
  store: Store,
  path: Path,
  given: unknown,
  from: NativeInput | undefined = eventBox(),
): Edit {
  if (process.env.NODE_ENV !== 'production' && Object(given).target && Object(given).preventDefault)
    console.warn(`formglot: "${toFieldName(path)}" was given an event. \`onChange\` takes the value.`);
  if (isBlank(given) && from?.validity.badInput) return unreadableEdit(store, given);
  if (typeof given !== 'string') return { value: given };
  const [found, locale] = [store.schemaAt(path), store.language.locales().spelling];
  const box = [from, document.activeElement].filter(isTextBox).find(({ value }) => value.includes(given));
  const type = box?.type ?? (spell(given, found, 'text', locale) === undefined ? 'text' : 'hidden');
  // The box shows the form's value as it is, so what the person edits is wire format until its point is gone.
  const last = store.values.typedAt(toFieldName(path));
  const before = `${store.values.peek(path)}`;
  const showedWire =
    last?.locale === locale && !isWireType(last.type)
      ? last.editsWire
      : before.includes('.') && textAt(store, path, 'text') !== before && (box?.defaultValue || before) === before;
  if (process.env.NODE_ENV !== 'production' && showedWire && box?.defaultValue === before && !last) {
    const advice = 'Give the text box `text` and `onTextChange` from useControlledField.';
    console.warn(`formglot: "${toFieldName(path)}" shows wire format, which is not how ${locale} spells it. ${advice}`);
  }
  return toEdit(store, path, {
    text: given,
    type,
    echo: { held: given },
    editsWire: showedWire && given.includes('.'),
  });
}
