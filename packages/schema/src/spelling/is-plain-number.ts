/**
 * Whether a short text is digits with at most two decimals. Every locale reads that as JavaScript does, and it is most
 * of what is typed, so it is told without a pattern.
 */
export function isPlainNumber(text: string, limit = 15): boolean {
  const { length } = text;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    const isPoint =
      code === 46 && index > 0 && (index === length - 2 || (index === length - 3 && text[index + 1] !== '.'));
    if (!isPoint && (code < 48 || code > 57)) return false;
  }
  return length > 0 && length <= 15 && length <= limit;
}
