import { type Key, toPath } from '@formglot/schema/path.ts';

/** A key, an index, or `null` for `[]`, the next row. */
export type Step = Key | null;

const STEP = /\[("(?:[^"\\]|\\.)*")\]|\[([^[\]]*)\]|(?:^(?!\.)|(?!^)\.)([^.[\]]+)/gy;
/** What `toFieldName` writes for a row. Other digits, such as `007`, are a key. */
const INDEX = /^(?:0|[1-9]\d{0,14})$/;

/** `a.b`, `a[b]`, `a[0]`, `a[]` and `a["b.c"]`, in any mix. A name that is none of these is one key. */
export function splitName(name: string): Step[] {
  const steps: Step[] = [];
  let length = 0;
  for (const [whole, quoted, bracketed, bare] of name.matchAll(STEP)) {
    const key = bracketed ?? bare;
    if (quoted) steps.push(...toPath(whole));
    else steps.push(key ? (INDEX.test(key) ? Number(key) : key) : null);
    length += whole.length;
  }
  return name && length === name.length ? steps : [name];
}
