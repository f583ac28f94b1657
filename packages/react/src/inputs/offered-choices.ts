import type { Path } from '@formglot/schema';
import { isBlank, isSame } from '@formglot/schema/internal.ts';
import type { Store } from '../state/store.ts';
import { writeText } from '../text/write-text.ts';

const observed = new WeakMap<Element, () => void>();

/** A child may render a select's options by itself, and the browser then picks the first. */
export function observeOptions(select: Element, onChange: () => void): void {
  const all = { childList: true, subtree: true, characterData: true, attributeFilter: ['value'] };
  if (!observed.has(select)) new MutationObserver(() => observed.get(select)?.()).observe(select, all);
  observed.set(select, onChange);
}

/** Gets the values that are on offer. With `isFinal`, options that are still to come are too late. */
export type FollowOffer = (offered: readonly string[], isFinal?: boolean) => void;

/**
 * A select or a radio group looks blank when its value is not on offer, and then has to be blank. A value that was
 * never on offer may be waiting for its options, and stays until the form is checked. One that went comes back with its option.
 */
export function followOffer(store: Store, path: Path): FollowOffer {
  let lastShown: unknown;
  let withdrawn: { readonly value: unknown; readonly resets: number } | undefined;
  return (offered, isFinal) => {
    const isOffered = (value: unknown) => offered.includes(writeText(value, undefined, 'select', 'en'));
    const [value, resets] = [store.values.peek(path), store.values.resets()];
    if (isBlank(value)) {
      lastShown = undefined;
      if (withdrawn?.resets === resets && isOffered(withdrawn.value)) store.edit(path, { value: withdrawn.value });
      return;
    }
    withdrawn = undefined;
    if (isOffered(value)) lastShown = value;
    else if (isFinal || isSame(value, lastShown)) {
      withdrawn = { value, resets };
      store.edit(path, { value: undefined });
    }
  };
}
