/** Text in which each code unit is a character. A carriage return is left out, since it joins a line feed. */
const SIMPLE = /^[\t\n -~]*$/;
/** The segmenter's cost for each character grows with the length of its input, so it gets the text in slices. */
const SLICE = 256;

let segmenter: Intl.Segmenter | undefined;

/** How many characters a person sees. Counting stops somewhere past `enough`. */
export function countGraphemes(text: string, enough: number = Infinity): number {
  if (SIMPLE.test(text)) return text.length;
  segmenter ??= new Intl.Segmenter();
  let count = 0;
  let size = SLICE;
  for (let start = 0; start < text.length && count <= enough; ) {
    const splitsPair = (text.codePointAt(start + size - 1) ?? 0) > 0xffff;
    const end = start + size + (splitsPair ? 1 : 0);
    let next = 0;
    let seen = 0;
    for (const { index } of segmenter.segment(text.slice(start, end))) {
      next = index;
      if (++seen > SLICE) break;
    }
    if (end >= text.length && seen <= SLICE) return count + seen;
    // The last character may go on past the slice, so the next slice starts with it.
    count += seen - 1;
    start += next;
    size = next ? SLICE : size * 2;
  }
  return count;
}
