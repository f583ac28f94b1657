import type { TypedValues } from '@formglot/http/internal.ts';
import type { Path } from '@formglot/schema';
import { isSame, refused, startsWith } from '@formglot/schema/internal.ts';
import type { Store } from './store.ts';
import { textAt, toEdit } from './typed-text.ts';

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

/** Reads typed text again. It means something else once its field is another branch's, or the locale is another. */
export function rereadTyped(store: Store, below: Path): void {
  for (const [path, typed] of store.values.allTyped()) {
    if (typed.isRefused || !startsWith(path, below) || textAt(store, path, typed.type) !== typed.text) continue;
    const edit = toEdit(store, path, typed);
    const now = store.values.peek(path);
    if (!isSame(edit.value, now) && !edit.looksLike?.(now)) store.edit(path, edit);
  }
}
