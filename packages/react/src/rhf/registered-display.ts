// Makes the input of a `register` or a `Controller` show its value, where react-hook-form would not.

import { isWireType } from '@formglot/schema/internal.ts';
import { observeOptions } from '../dom/observe-options.ts';
import { isTextBox } from '../inputs/app-inputs.ts';
import { offeredBy } from '../inputs/native-value.ts';
import type { FieldSubscription } from '../state/fields.ts';
import type { Store } from '../state/store.ts';
import { textAt, toEdit } from '../state/typed-text.ts';
import { heldAt, putValue, type Rhf, refsAt } from './internals.ts';
import { toRhfName } from './names.ts';

/** How long after its render a control has to show the text that it was given, in milliseconds. */
const TRIAL = 100;

export interface Display {
  /** Follows the value and the language. An input that the app parses by itself may not be respelled. */
  readonly follow: (mayRespell: boolean) => void;
  readonly keepBlank: () => void;
  readonly rendered: () => void;
  /** The control has been given text, and it is not yet known whether it takes text. */
  readonly isOnTrial: () => boolean;
}

export function createDisplay(
  store: Store,
  rhf: Rhf,
  field: FieldSubscription,
  afterRender: (work: () => void) => void,
): Display {
  const { values } = store;
  const { path } = field;
  const held = () => heldAt(rhf.control, path);
  const ref = () => refsAt(rhf.control, path)[0];
  const set = (next: unknown) => rhf.setValue(toRhfName(path), next);
  const hasOwnDefault = values.peek(path) === undefined && held() !== undefined;
  let last: unknown;
  let isMask = false;
  let endTrial: (() => void) | undefined;

  /**
   * A text box that shows the form's value as it is gets `1,5` for `1.5`. A mask would make `15` of that, and then
   * gets the wire format back. Dates stay as they are: ISO is read in every locale, and a picker may need it.
   */
  function respell(): void {
    const [shown, value] = [`${held() ?? ''}`, values.peek(path)];
    const typed = values.typedAt(field.name);
    const text =
      shown.includes('.') || shown !== `${value ?? ''}` || (typed && !typed.echo) ? textAt(store, path, 'text') : shown;
    const box = text === shown ? undefined : field.elements().find(isTextBox);
    if (box?.value !== shown || isWireType(box.type)) return;
    values.edit(path, { ...toEdit(store, path, { text, type: box.type, echo: { held: text } }), value, send: set });
    if (ref() === box) return;
    const end = () => {
      if (endTrial !== end) return;
      endTrial = undefined;
      isMask = held() === text && box.isConnected && box.value !== text;
      if (isMask) values.edit(path, { value, send: set });
    };
    endTrial = end;
  }

  /**
   * An input whose value has become `undefined`, by a reset or in a new row, would show an old value: its last, or the
   * default of the row that once had its index.
   */
  function keepBlank(): void {
    const old = values.initialAt(path) ?? last;
    if (held() !== undefined || old === undefined || hasOwnDefault || !values.peek(path.slice(0, -1))) return;
    const blank = Array.isArray(old) ? [] : /string|number/.test(typeof old) ? '' : null;
    const { typed } = toEdit(store, path, { text: '', type: 'text', echo: { held: blank } });
    values.edit(path, { value: undefined, typed, send: () => putValue(rhf.control, path, blank) });
    afterRender(() => held() === blank && set(blank));
  }

  /** react-hook-form cannot set a `register`'s select before its options have come, and empties a file input. */
  function keepChosen(input: HTMLInputElement): void {
    const value = held();
    if (input.type === 'file' && Object(value).item && !input.files?.length) Object.assign(input, { files: value });
    if (input.type !== 'select-one') return;
    observeOptions(input, () => {
      if (offeredBy(input).includes(`${held()}`)) input.value = `${held()}`;
    });
  }

  return {
    keepBlank,
    follow(mayRespell) {
      last = held() ?? last;
      keepChosen(Object(ref()));
      if (mayRespell && !isMask) respell();
    },
    rendered: () => void (endTrial && setTimeout(endTrial, TRIAL)),
    isOnTrial: () => !!endTrial,
  };
}
