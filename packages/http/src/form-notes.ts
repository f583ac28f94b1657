// What a form says of itself when it is posted, as JSON in entries of one name. The later entry's members win.
import { type Path, toFieldName } from '@formglot/schema';
import type { RowOrder } from '@formglot/schema/internal.ts';

export const NOTES = '_formglot';

/** A row is taken out `from` an index, put in at `to`, or both. */
export interface RowEdit {
  readonly list: string;
  readonly from?: number | undefined;
  readonly to?: number | undefined;
  /** The value of a new row. */
  readonly added?: unknown;
}

export interface FormNotes {
  /** How the inputs are spelled, if that was known when they were rendered. */
  readonly locale?: string | undefined;
  /** In wire format, with no secret and no file. The inputs' text lies over them. */
  readonly values?: unknown;
  /** By name, the type of each input that is more than spelled text. An `app` input may show wire format. */
  readonly inputs?: Readonly<Record<string, string>>;
  /** A form that runs has its values exactly. Only these, its secrets and files, are taken from the other entries. */
  readonly apart?: readonly string[];
  readonly rows?: RowEdit;
}

/** The entry that holds a value that is apart. The files of a list share its name, as in `<input multiple>`. */
export function entryNameOf(path: Path): string {
  return toFieldName(typeof path.at(-1) === 'number' ? path.slice(0, -1) : path);
}

export function toRowOrder({ from, to }: RowEdit, length: number): RowOrder {
  const order: (number | undefined)[] = [...Array(length).keys()];
  if (from !== undefined) order.splice(from, 1);
  if (to !== undefined) order.splice(to, 0, from);
  return order;
}
