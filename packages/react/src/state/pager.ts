import type { Path } from '@formglot/schema';
import type { ReadyStore } from '../late/ready-store.ts';

/** What a form asks of whoever shows it a part at a time. */
export interface Pager {
  /** Whether a field is in a part that comes later. Its problems and checks wait for it, unless all are revealed. */
  readonly isAhead: (name: string) => boolean;
  /** Whether a submit only leads to the next part. */
  readonly hasNext: () => boolean;
  /** Checks this part, and goes on if it is sound. */
  readonly advance: (store: ReadyStore) => Promise<unknown>;
  /** Opens the first part that has a visible problem, after a failure. */
  readonly openFaulty: () => void;
  /** How many parts on a field is: 0 in this one, or in none. */
  readonly distanceTo: (path: Path) => number;
  /** Opens a field's part, and focuses the field. */
  readonly open: (path: Path) => void;
}
