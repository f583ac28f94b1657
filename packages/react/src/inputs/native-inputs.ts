// Keeps a field's native inputs and its value in step. The inputs are uncontrolled, so typing renders nothing.
import { defaultOf, isBlank, isSame, kindOf, UNREADABLE } from '@formglot/schema/internal.ts';
import { observeOptions } from '../dom/observe-options.ts';
import { isComposing, notePasswordInput } from '../dom/watch-page.ts';
import type { FieldSubscription } from '../state/fields.ts';
import type { Store } from '../state/store.ts';
import { hasLines } from '../text/input-type.ts';
import {
  canHideText,
  isNativeInput,
  isTicked,
  type NativeInput,
  offeredBy,
  readInputs,
  stateOf,
  writeInput,
} from './native-value.ts';

export interface NativeField {
  readonly store: Store;
  readonly field: FieldSubscription;
  /** Tells a group with no options from a field whose input is not rendered. */
  hasOptions: boolean;
  /** It is a select or a radio group. */
  isChoice?: boolean;
  awaitsOptions?: boolean;
  /** A one-line input is to show a value with line breaks. */
  onLines?: (() => void) | undefined;
  committing?: NativeInput | undefined;
}

/** How each input stood when it last agreed with its value. It is only written to when that no longer holds. */
const agreed = new WeakMap<NativeInput, { state: unknown; value: unknown; locale: string; offer: string[] }>();

function agree({ store, field }: NativeField, input: NativeInput): void {
  const [value, locale] = [store.values.peek(field.path), store.language.locales().spelling];
  agreed.set(input, { state: stateOf(input), value, locale, offer: offeredBy(input) });
}

function stillAgrees({ store, field }: NativeField, input: NativeInput): boolean {
  const last = agreed.get(input);
  return (
    last?.locale === store.language.locales().spelling &&
    isSame(last.value, store.values.peek(field.path)) &&
    isSame(last.offer, offeredBy(input))
  );
}

/** Each button of a radio group may have a `useField` of its own. */
function inputsOf({ store, field }: NativeField): NativeInput[] {
  const others = store.fields.at(field.name).filter((other) => other !== field);
  const all = others.length ? [...new Set([...others, field].flatMap(({ elements }) => elements()))] : field.elements();
  return all.filter(isNativeInput);
}

const isList = ({ store, field }: NativeField) => kindOf(store.schemaAt(field.path)) === 'array';

/** Inputs to value. Of two text inputs for one name, the `target` that was typed in counts. */
export function commit(native: NativeField, target?: unknown): void {
  const { store, field } = native;
  const all = inputsOf(native);
  const typedIn = all.filter((input) => input === target && !isTicked(input));
  const [first, ...more] = typedIn.length ? typedIn : all;
  if (!first) return;
  const edit = readInputs(store, field.path, [first, ...more]);
  native.committing = first;
  store.edit(field.path, edit);
  native.committing = undefined;
  // The app may have answered the edit with a value of its own.
  const now = store.values.peek(field.path);
  if (isSame(now, edit.value) || edit.looksLike?.(now)) agree(native, first);
  else agreed.delete(first);
  show(native);
}

function followOptions(native: NativeField, own: NativeInput | undefined, isFinal?: boolean): void {
  native.isChoice = own ? own.type === 'radio' || own.type === 'select-one' : native.hasOptions && !isList(native);
  if (!native.isChoice) return;
  native.store.whenReady((ready) =>
    ready.followOffer(ready, native.field, inputsOf(native).flatMap(offeredBy), isFinal),
  );
}

/** Value to inputs. */
export function show(native: NativeField): void {
  const { store, field } = native;
  const own = field.elements().filter(isNativeInput);
  for (const input of own) {
    notePasswordInput(input);
    if (input.type === 'text' && hasLines(store.values.peek(field.path))) native.onLines?.();
    if ('options' in input) observeOptions(input, () => optionsChanged(native));
    if (input === native.committing || isComposing(input)) continue;
    // Half a date cannot be written. It stays in its input, or is lost with it.
    if (store.values.peek(field.path) === UNREADABLE && canHideText(input)) {
      if (!input.validity.badInput) {
        input.value = '';
        commit(native, input);
      }
    } else if (stillAgrees(native, input)) continue;
    else writeInput(store, field.path, input);
    agree(native, input);
  }
  followOptions(native, own[0] ?? inputsOf(native)[0]);
}

function optionsChanged(native: NativeField): void {
  if (native.awaitsOptions && isBlank(native.store.values.peek(native.field.path))) takeFirstValue(native);
  show(native);
  native.store.fieldsChanged();
}

function takeFirstValue(native: NativeField): void {
  const { store, field } = native;
  const [first, ...more] = inputsOf(native);
  if (!first) {
    if (native.hasOptions && isList(native)) store.values.seed(field.path, []);
    return;
  }
  native.awaitsOptions = 'options' in first && !first.options.length;
  // A blank text means the default, but a box or a select cannot be left blank: it has to show it.
  const found = isTicked(first) || 'options' in first ? store.schemaAt(field.path) : undefined;
  store.values.seed(field.path, (found && defaultOf(found)) ?? readInputs(store, field.path, [first, ...more]).value);
}

/** If the field has no value yet, it takes that of its inputs. */
export function adopt(native: NativeField): void {
  const { store, field } = native;
  // An input that has shown another value must not lend it to this one.
  for (const input of inputsOf(native)) if (agreed.delete(input)) writeInput(store, field.path, input);
  if (store.values.peek(field.path) === undefined) takeFirstValue(native);
}

/** Commits a change that came with no event. */
export function reread(native: NativeField, isFinal?: boolean): void {
  const all = inputsOf(native);
  const changed = all.find((input) => !isSame(agreed.get(input)?.state, stateOf(input)) && stillAgrees(native, input));
  if (changed) commit(native, changed);
  if (isFinal) followOptions(native, all[0], true);
}
