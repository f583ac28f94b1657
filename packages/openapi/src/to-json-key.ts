/** Text that two JSON values share exactly when they are equal. `enter` gets each depth, and throws past its limit. */
export function toJsonKey(value: unknown, enter: (depth: number) => void, depth = 0): string {
  if (typeof value !== 'object' || !value) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  enter(depth + 1);
  if (Array.isArray(value)) return `[${value.map((item) => toJsonKey(item, enter, depth + 1))}]`;
  const entries = Object.entries(value).map(
    ([key, part]) => `${JSON.stringify(key)}:${toJsonKey(part, enter, depth + 1)}`,
  );
  return `{${entries.sort()}}`;
}
