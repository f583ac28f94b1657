import { isBlank, isSame, valueAt, writeText } from '@formglot/schema/internal.ts';
import type { FieldSubscription } from '../state/fields.ts';
import { withValue } from '../state/snapshot.ts';
import type { Store } from '../state/store.ts';

/** The value that was last on offer, or the one that was taken away with its option. */
const memories = new WeakMap<FieldSubscription, { value: unknown; withdrawnAt?: number; wasStored?: boolean }>();

/**
 * A select or a radio group looks blank when its value is not on offer, and then has to be blank. A value that was
 * never on offer may be waiting for its options, and stays until `isFinal`. One that went comes back with its option.
 */
export function followOffer(
  store: Store,
  field: FieldSubscription,
  offered: readonly string[],
  isFinal?: boolean,
): void {
  const isOffered = (value: unknown) => offered.includes(writeText(value, undefined, 'select', 'en'));
  const setClean = (clean: unknown) => store.values.wasSaved(withValue(store.values.clean(), field.path, clean));
  const [value, resets, last] = [store.values.peek(field.path), store.values.resets(), memories.get(field)];
  if (isBlank(value)) {
    if (last?.withdrawnAt !== resets) memories.delete(field);
    else if (isOffered(last.value)) {
      if (last.wasStored) setClean(last.value);
      store.edit(field.path, { value: last.value });
    }
  } else if (isOffered(value)) memories.set(field, { value });
  else if (isFinal || (last?.withdrawnAt === undefined && isSame(value, last?.value))) {
    // Nobody has cleared a record's value that was never on offer, so a patch must not.
    const wasStored = !last && !!store.options().values && isSame(value, valueAt(store.values.clean(), field.path));
    if (wasStored) setClean(undefined);
    memories.set(field, { value, withdrawnAt: resets, wasStored });
    store.edit(field.path, { value: undefined });
  } else if (last?.withdrawnAt !== undefined) memories.delete(field);
}
