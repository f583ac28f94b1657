// Text that cannot be a key or a value yet stays in the form as a draft, so that it moves with its row and is refused.

const MARK = '\ue001';
const DRAFT = /^\ue001\d*:/;

/** Below an entry's path, the place of its key's problems. The entry's own path is its value's. */
export const KEY = '\ue001key';
/** Below a union's path, a place that no problem has. */
export const CHOOSER = '\ue001chooser';

/** `id` keeps two keys with the same text apart. */
export function toDraft(text: string, id = 0): string {
  return `${MARK}${id}:${text}`;
}

export function isDraft(value: unknown): value is string {
  return typeof value === 'string' && DRAFT.test(value);
}

export function textOf(held: string): string {
  return held.replace(DRAFT, '');
}
