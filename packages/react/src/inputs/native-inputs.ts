import { defaultOf, isBlank, isSame } from '@formglot/schema/internal.ts';
import { isComposing, notePasswordInput } from '../dom/watch-page.ts';
import type { FieldSubscription } from '../state/fields.ts';
import type { Store } from '../state/store.ts';
import { kindOf } from '../text/field-kind.ts';
import { UNREADABLE } from '../text/read-text.ts';
import {
  canHideText,
  isNativeInput,
  isTicked,
  type NativeInput,
  offeredBy,
  readInputs,
  stateOf,
  wasEditedEarly,
  writeInput,
} from './native-value.ts';
import { type FollowOffer, followOffer, observeOptions } from './offered-choices.ts';

/** Keeps a field's native inputs and its value in step. The inputs are uncontrolled, so typing renders nothing. */
export interface NativeInputs {
  /** If the field has no value yet, it takes that of its inputs. */
  readonly adopt: (isHydrating?: boolean) => void;
  /** Inputs to value. */
  readonly commit: (target?: unknown) => void;
  /** Value to inputs. */
  readonly show: () => void;
  /** Commits a change that came with no event. */
  readonly reread: (isFinal?: boolean) => void;
  readonly inputLeft: () => void;
  /** Its inputs are about to leave the page, and what came with no event would be lost. */
  readonly beforeLeaving: () => void;
}

/** How each input stood when it last agreed with its value. It is only written to when that no longer holds. */
const agreed = new WeakMap<NativeInput, { readonly state: unknown; readonly shows: unknown[] }>();

/** `hasOptions` tells a group with no options from a field whose input is not rendered. */
export function bindInputs(store: Store, field: FieldSubscription, hasOptions: () => boolean): NativeInputs {
  const { values } = store;
  const { path, name } = field;
  let follow: FollowOffer | undefined;
  let awaitsOptions = false;
  let committing: NativeInput | undefined;
  // Each button of a radio group may have a `useField` of its own.
  const inputs = () =>
    [...new Set([...store.fields.at(name), field].flatMap(({ elements }) => elements()))].filter(isNativeInput);
  const isList = () => kindOf(store.validation.schemaAt(path)) === 'array';
  const shownBy = (input: NativeInput) => [values.peek(path), store.language.locales().spelling, offeredBy(input)];
  const agree = (input: NativeInput) => agreed.set(input, { state: stateOf(input), shows: shownBy(input) });

  function commit(target?: unknown): void {
    // Of two text inputs for one name, the one that was typed in counts.
    const typedIn = inputs().filter((input) => input === target && !isTicked(input));
    const [first, ...more] = typedIn.length ? typedIn : inputs();
    if (!first) return;
    const edit = readInputs(store, path, [first, ...more]);
    committing = first;
    store.edit(path, edit);
    committing = undefined;
    // The app may have answered the edit with a value of its own.
    const now = values.peek(path);
    if (isSame(now, edit.value) || edit.looksLike?.(now)) agree(first);
    else agreed.delete(first);
    show();
  }

  function followOptions(isFinal?: boolean): void {
    const all = inputs();
    if (!(all[0] ? /^(radio|select-one)$/.test(all[0].type) : hasOptions() && !isList())) return;
    follow ??= followOffer(store, path);
    follow(all.flatMap(offeredBy), isFinal);
  }

  function show(): void {
    for (const input of field.elements().filter(isNativeInput)) {
      notePasswordInput(input);
      if ('options' in input) observeOptions(input, optionsChanged);
      if (input === committing || isComposing(input)) continue;
      // Half a date cannot be written. It stays in its input, or is lost with it.
      if (values.peek(path) === UNREADABLE && canHideText(input)) {
        if (!input.validity.badInput) {
          input.value = '';
          commit(input);
        }
      } else if (isSame(agreed.get(input)?.shows, shownBy(input))) continue;
      else writeInput(store, path, input);
      agree(input);
    }
    followOptions();
  }

  function optionsChanged(): void {
    if (awaitsOptions && isBlank(values.peek(path))) takeFirstValue(inputs());
    show();
    store.fieldsChanged();
  }

  function takeFirstValue([first, ...more]: NativeInput[]): void {
    if (!first) {
      if (hasOptions() && isList()) values.seed(path, []);
      return;
    }
    awaitsOptions = 'options' in first && !first.options.length;
    // A blank text means the default, but a box or a select cannot be left blank: it has to show it.
    const found = isTicked(first) || 'options' in first ? store.validation.schemaAt(path) : undefined;
    values.seed(path, (found && defaultOf(found)) ?? readInputs(store, path, [first, ...more]).value);
  }

  function commitUnnoticed(): void {
    const changed = inputs().find((input) => {
      const last = agreed.get(input);
      return last && isSame(last.shows, shownBy(input)) && !isSame(last.state, stateOf(input));
    });
    if (changed) commit(changed);
  }

  return {
    commit,
    show,
    beforeLeaving: commitUnnoticed,
    inputLeft() {
      if (follow) queueMicrotask(() => store.fields.at(name)[0]?.onValue?.());
    },
    adopt(isHydrating) {
      const all = inputs();
      if (isHydrating && all.some((input) => !agreed.has(input) && wasEditedEarly(input))) return commit();
      // An input that has shown another value must not lend it to this one.
      for (const input of all) if (agreed.delete(input)) writeInput(store, path, input);
      if (values.peek(path) === undefined) takeFirstValue(all);
    },
    reread(isFinal) {
      commitUnnoticed();
      if (isFinal) followOptions(true);
    },
  };
}
