import { namedIn, targetOfFocus, visibleControlOf } from '../dom/find-control.ts';
import type { FieldSubscription } from '../state/fields.ts';
import type { Store } from '../state/store.ts';

/** What the app gave as a field's ref: its inputs, or an object with `focus`. */
type Refs = () => Partial<HTMLElement>[];

export function createAppPlace(
  store: Store,
  own: Omit<FieldSubscription, 'elements' | 'showsProblems'>,
  refs: Refs,
  isMounted: () => boolean,
): FieldSubscription {
  const { name } = own;
  let found: { readonly ref: unknown; readonly elements: HTMLElement[] } | undefined;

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
    const ready = store.ready();
    const control = ready?.findNameless(ready, field);
    return control ? [control] : [];
  }

  const isNameless = () => isMounted() && !byRefOrName().length;
  const field: FieldSubscription = { ...own, elements, isNameless, showsProblems: false, showsOwnOnly: true };
  return field;
}
