/** How the numbers of a text were taken. */
export interface Arrangement {
  /** Of the year, month and day in the text, such as `dmy`. */
  readonly order: string;
  readonly year: string;
  /** The month is a word. */
  readonly isNamed: boolean;
}

/** Marks that join two days, as in `10-12`, `10/12` and `10 & 12`. */
const JOINS = /[-–/&;、・·]/;

/**
 * The mark that counts in the text between two numbers. The dot of `10.-12.` and the hyphen of `4-mart` do not. A dash
 * that is long or has a space before it gives `–`, so that `10 - 12-03` has two different marks.
 */
function markIn(gap: string): string {
  const marks = gap
    .replace(/[‐‑−]/g, '-')
    .replace(/\s-|(?!-)\p{Pd}/gu, '–')
    .replace(/-(?=\p{L})|(?<=\p{L})\./gu, '');
  return (/[-–]/.exec(marks) ?? /[/&;,،、・·]/.exec(marks) ?? /\./.exec(marks))?.[0] ?? '';
}

function isNamedSpan(gaps: readonly string[], { order, year }: Arrangement): boolean {
  const isShort = year.length === 2;
  if (order === 'ydm') {
    // Latvian has `26. gada 4. marts`, with a word for the year.
    const gap = gaps[1] ?? '';
    return JOINS.test(markIn(gap)) || (isShort && !/\p{L}/u.test(gap));
  }
  if (order !== 'mdy' || !isShort) return false;
  // `Mar-04-26` has the same mark throughout.
  const [before = '', between = ''] = gaps.slice(-3, -1).map(markIn);
  return JOINS.test(between) && before !== between;
}

/**
 * Whether text that can be read as a date has the marks of a span or a list of days: `March 10-12`, `10.-12.03.` and
 * `3/10-12` are no days in 2012. `dashesYear` allows the Nordic `4/3-26`.
 */
export function isDateSpan(text: string, arrangement: Arrangement, dashesYear: boolean): boolean {
  const gaps = text.split(/\d+/);
  if (arrangement.isNamed) return isNamedSpan(gaps, arrangement);
  const marks = gaps.slice(1, 3).map(markIn);
  const isYearFirst = arrangement.order[0] === 'y';
  const [byYear = '', inner = ''] = isYearFirst ? marks : marks.reverse();
  if (byYear === inner) return false;
  if (arrangement.year.length > 2) return /[-–&、]/.test(inner) || (isYearFirst && /[-–]/.test(byYear));
  return !/[./]/.test(inner) || (!!byYear && !(dashesYear && !isYearFirst && byYear + inner === '-/'));
}
