/** The segmenter's cost for each word grows with the length of its input, so it gets the text in slices. */
const SLICE = 256;
/** Where a word ends depends on what follows it, so the end of a slice is only read ahead into. */
const AHEAD = 128;

/** By locales, which come from the program. */
const segmenters = new Map<string, Intl.Segmenter>();

/** How many words valibot's actions find, in linear time. */
export function countWords(text: string, locales: Intl.LocalesArgument): number {
  const segmenter = segmenters.get(`${locales}`) ?? new Intl.Segmenter(locales, { granularity: 'word' });
  segmenters.set(`${locales}`, segmenter);
  let count = 0;
  let size = SLICE;
  for (let start = 0; start < text.length; ) {
    const slice = text.slice(start, start + size + AHEAD);
    const isLast = start + slice.length === text.length;
    let read = 0;
    for (const { segment, isWordLike } of segmenter.segment(slice)) {
      if (read >= SLICE || (!isLast && read + segment.length > size)) break;
      read += segment.length;
      if (isWordLike) count++;
    }
    start += read;
    size = read ? SLICE : size * 2;
  }
  return count;
}
