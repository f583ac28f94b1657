import { toPath } from '@formglot/schema';
import type { Key } from '@formglot/schema/internal.ts';
import { toKey } from '../../paths/to-segments.ts';

/** A key, an index, or `null` for `[]`, the next row. */
export type NameStep = Key | null;

const STEP = /\[("(?:[^"\\]|\\.)*")\]|\[([^[\]]*)\]|(?:^(?!\.)|(?!^)\.)([^.[\]]+)/gy;

/** `a.b`, `a[b]`, `a[0]`, `a[]` and `a["b.c"]`, in any mix. A name that is none of these is one key. */
export function splitName(name: string): NameStep[] {
  const steps: NameStep[] = [];
  let length = 0;
  for (const [whole, quoted, bracketed, bare] of name.matchAll(STEP)) {
    const key = bracketed ?? bare;
    if (quoted) steps.push(...toPath(whole));
    else steps.push(key ? toKey(key) : null);
    length += whole.length;
  }
  return name && length === name.length ? steps : [name];
}
