export interface Pieces<TWord> {
  readonly numbers: readonly string[];
  readonly words: readonly TWord[];
  /** For each word, how many numbers come before it. */
  readonly places: readonly number[];
}

const LONGEST_WORD = 80;
const MOST_PIECES = 20;

/**
 * Splits folded text into numbers and known words, or gives `undefined`. The longest word wins, since many scripts put
 * no space between words, and a word may hold digits or spaces: `tháng 3`.
 */
export function splitWords<TWord>(text: string, known: ReadonlyMap<string, TWord>): Pieces<TWord> | undefined {
  const numbers: string[] = [];
  const words: TWord[] = [];
  const places: number[] = [];
  for (let rest = text; rest; ) {
    let length = Math.min(rest.length, LONGEST_WORD);
    while (length && (!known.has(rest.slice(0, length)) || /\d\d/.test(rest.slice(length - 1, length + 1)))) length--;
    const word = known.get(rest.slice(0, length));
    const number = /^\d+/.exec(rest)?.[0];
    if (word) {
      words.push(word);
      places.push(numbers.length);
    } else if (number) numbers.push(number);
    else return undefined;
    if (words.length + numbers.length > MOST_PIECES) return undefined;
    rest = rest.slice(length || number?.length).trimStart();
  }
  return { numbers, words, places };
}
