/** Past any of these the input is refused at once. */
export interface Limits {
  /** Levels of objects and lists. This is also what refuses cyclic input. */
  readonly depth: number;
  /** Items in one list, or keys in one record. */
  readonly items: number;
  /** Objects and lists in all. Each branch of a union that enters one counts. */
  readonly groups: number;
  /** Items of lists and keys of records in all. */
  readonly values: number;
  /** Characters in a key, or in a number, a date or another value that has to be parsed. */
  readonly spelling: number;
  /** Problems in one result. The rest become one `too_many_problems`. */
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
