import type { TypedValues } from '@formglot/http/internal.ts';
import { refused } from '@formglot/schema/internal.ts';
import type { Store } from './store.ts';
import { toEdit } from './typed-text.ts';

/** Gives the inputs the text that a refused post had in them. */
export function restoreTyped(
  store: Store,
  { typed = {}, locale = store.language.locales().spelling }: TypedValues,
): void {
  for (const [name, text] of Object.entries(typed)) {
    const path = store.pathOf(name);
    const [value, edit] = [store.values.peek(path), toEdit(store, path, { text, type: 'text' }, locale)];
    const isRefused = value === refused(text);
    if (isRefused || edit.looksLike?.(value)) store.values.seedTyped(path, { text, type: 'text', locale, isRefused });
  }
}
