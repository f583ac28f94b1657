import { defaultOf, type Inspection, inspect } from '@formglot/schema/describe/inspect.ts';
import { isBlank } from '@formglot/schema/is-blank.ts';
import { isSame } from '@formglot/schema/is-same.ts';
import { enlist, liveValue, report } from '../rhf.ts';
import type { Slot } from '../store/board.ts';
import { focusField } from '../store/focus.ts';
import { notePasswordInput } from '../store/passwords.ts';
import type { Store } from '../store/store.ts';
import { kindOf, readText, writeText } from './traits.ts';

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Keeps a field's native inputs and its value in step. The inputs are uncontrolled, so typing renders nothing. */
export interface Binding {
  /** Makes the field known. If it has no value yet, it takes that of its inputs. */
  readonly adopt: () => void;
  /** Inputs to value. */
  readonly commit: (event?: { target: unknown }) => void;
  /** Value to inputs. */
  readonly show: () => void;
  readonly reread: () => void;
}

/** What each input held when it last agreed with its value. Text is only rewritten when it has to be. */
const agreed = new WeakMap<Control, { state: string; value: unknown; locale: string }>();

/** Stands for text that the browser will not hand over, such as half a date. No field can read it, so it is refused. */
const UNREADABLE = '?';

const isTicked = (input: Control) => input.type === 'checkbox' || input.type === 'radio';
const isList = (found: Inspection | undefined) => kindOf(found) === 'array';

function stateOf(input: Control): string {
  if ('selectedOptions' in input) return Array.from(input.selectedOptions, (option) => option.index).join();
  return isTicked(input)
    ? `${'checked' in input && input.checked}`
    : input.validity.badInput
      ? UNREADABLE
      : input.value;
}

/** Whether a person changed the input while the server's HTML was waiting to be hydrated. */
function wasEditedEarly(input: Control): boolean {
  if ('options' in input)
    return Array.from(input.selectedOptions).some(
      (option) => !option.defaultSelected && (input.multiple || option.index),
    );
  return 'checked' in input && isTicked(input)
    ? input.checked !== input.defaultChecked
    : input.value !== input.defaultValue;
}

function read(inputs: readonly Control[], input: Control, found: Inspection | undefined, locale: string): unknown {
  const item = found && isList(found) ? inspect(found.core.item) : found;
  const fromText = ({ value }: { value: string }) => readText(value, item, input.type, locale);
  if ('selectedOptions' in input) return input.multiple ? Array.from(input.selectedOptions, fromText) : fromText(input);
  if ('files' in input && input.type === 'file')
    return input.multiple ? Array.from(input.files ?? []) : input.files?.[0];
  if (!isTicked(input)) return input.validity.badInput ? UNREADABLE : readText(input.value, found, input.type, locale);
  const ticked = inputs.filter((box) => 'checked' in box && box.checked);
  if (input.type === 'radio') return ticked.map(fromText)[0];
  return isList(found) || inputs.length > 1 ? ticked.map(fromText) : !!ticked.length;
}

function write(input: Control, value: unknown, found: Inspection | undefined, locale: string): void {
  const chosen = [value ?? ''].flat().map(String);
  if ('options' in input) {
    if (input.multiple) for (const option of input.options) option.selected = chosen.includes(option.value);
    else input.value = chosen[0] ?? '';
  } else if ('checked' in input && isTicked(input)) {
    input.checked =
      chosen.includes(input.value) ||
      (input.type === 'checkbox' && !Array.isArray(value) && /^(true|1|yes)$/i.test(`${value}`));
  } else if (input.type !== 'file') input.value = writeText(value, found, input.type, locale);
  else if (isBlank(value) || !chosen.length) input.value = '';
}

function controlsOf({ elements }: Slot): Control[] {
  return [...elements].filter(
    (element): element is Control => element.isConnected && 'validity' in element && element.localName !== 'fieldset',
  );
}

export function bindInputs(store: Store, slot: Slot): Binding {
  const { rhf, board } = store;
  const { path, name } = slot;
  // Each button of a radio group may have a `useField` of its own.
  const inputs = () => [...(board.slots.get(name) ?? [])].flatMap(controlsOf);
  const schema = () => store.locate(path)[0];

  function take(all: readonly Control[]): unknown {
    const value = all[0] && read(all, all[0], schema(), store.locale);
    for (const input of all) agreed.set(input, { state: stateOf(input), value, locale: store.locale });
    return value;
  }

  function commit(event?: { target: unknown }): void {
    const all = inputs();
    // Of two text inputs for one name, the one that was typed in counts.
    const typedIn = all.filter((input) => input === event?.target && !isTicked(input));
    if (all.length) report(rhf, path, 'change', take(typedIn.length ? typedIn : all));
  }

  function show(): void {
    if (slot.isMoving) return;
    const value = liveValue(rhf, path);
    for (const input of controlsOf(slot)) {
      notePasswordInput(input);
      const last = agreed.get(input);
      const isSameValue = !!last && isSame(last.value, value);
      if (input === store.composing || (isSameValue && last.locale === store.locale && !('options' in input))) continue;
      if (!isSameValue || value !== UNREADABLE) write(input, value, schema(), store.locale);
      agreed.set(input, { state: stateOf(input), value, locale: store.locale });
    }
  }

  return {
    commit,
    show,
    adopt() {
      const all = inputs();
      const isEarly = store.isHydrating && all.some((input) => !agreed.has(input) && wasEditedEarly(input));
      let value = liveValue(rhf, path);
      if (value === undefined && !isEarly && all[0]) {
        // A blank text means the default, but a box or a select cannot be left blank: it has to show it.
        const found = isTicked(all[0]) || 'options' in all[0] ? schema() : undefined;
        const isReused = all.some((input) => agreed.has(input));
        if (isReused) show();
        value = (found && defaultOf(found)) ?? take(all);
      }
      enlist(rhf, path, value, () => focusField(inputs()[0]));
      store.values.invalidate();
      if (isEarly) commit();
    },
    reread() {
      if (inputs().some((input) => agreed.get(input)?.state !== stateOf(input))) commit();
    },
  };
}
