/** Escapes that mean something in other dialects. Without the flag `u` they would silently match their own letter. */
const FOREIGN = /(?<!\\)(?:\\\\)*\\(?:[aeghijlmopqyzACE-RTUVXYZ]|[ux]\{)|\[:\w+:\]/;

/** A schema's pattern as JavaScript reads it, or `undefined` if it cannot. */
export function toRegExp(pattern: string): RegExp | undefined {
  // The flag `u` refuses needless escapes such as `\_`, which other dialects allow.
  for (const flags of FOREIGN.test(pattern) ? ['u'] : ['u', '']) {
    try {
      return new RegExp(pattern, flags);
    } catch {}
  }
  return undefined;
}
