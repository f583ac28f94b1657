const START = /\[\s{0,8}\{|\{\s{0,8}"/;
/** Room for a heading such as "Validation failed: ". */
const LONGEST_HEADING = 100;

/** The JSON that a text ends with, as a ZodError's `message` does. Anything else is given back as it is. */
export function decode(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const start = value.slice(0, LONGEST_HEADING).search(START);
  try {
    return start < 0 ? value : JSON.parse(value.slice(start));
  } catch {
    return value;
  }
}
