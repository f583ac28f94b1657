import { valueAt } from './path.ts';

export const ID_KEYS: readonly string[] = ['id', '_id', 'uuid'];

/** What tells a record or a row from another. */
export function idOf(record: unknown): string | undefined {
  const id = ID_KEYS.map((key) => valueAt(record, [key])).find((value) => value || value === 0);
  return id === undefined ? id : `${id}`;
}
