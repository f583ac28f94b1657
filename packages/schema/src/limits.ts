/**
 * Bounds on the size of input, which keep a huge or cyclic value from exhausting time and memory. Input past a bound is
 * refused. Change them with the `limits` option.
 */
export interface Limits {
  /** The most levels of objects and lists, which also stops cyclic input. The default is 128. */
  readonly depth: number;
  /** The most items in one list, or keys in one record. The default is 100,000. */
  readonly items: number;
  /** The most objects and lists in all, counted for each union branch that enters one. The default is 500,000. */
  readonly groups: number;
  /** The most work in all: fields, rows, keys, union branches and async checks. The default is 1,000,000. */
  readonly values: number;
  /** The most characters in a key, or in text to be parsed, such as a number or a date. The default is 1000. */
  readonly spelling: number;
  /** The most problems in one result. The rest become one `too_many_problems`. The default is 10,000. */
  readonly problems: number;
}

export const DEFAULT_LIMITS: Limits = {
  depth: 128,
  items: 100_000,
  groups: 500_000,
  values: 1_000_000,
  spelling: 1000,
  problems: 10_000,
};
