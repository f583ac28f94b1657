import { keysIn, type RawPath } from '../../paths/to-segments.ts';
import type { ReaderContext } from '../reader.ts';

/**
 * A path without the name of the struct, variable or parameter that it starts with: `User.Email`, `input.items[1]`.
 * The name stays where the form has such a group, and the path goes on inside it.
 */
export function withoutWrapper(at: RawPath, { isField, valueAt }: ReaderContext): RawPath {
  const keys = keysIn(at);
  const head = { path: keys.slice(0, 1) };
  const goesOn = isField(head) && valueAt({ path: keys.slice(0, 2) }) !== valueAt(head);
  return { path: goesOn || keys.length < 2 ? keys : keys.slice(1) };
}
