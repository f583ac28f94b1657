// For development: signs that a form and its server disagree about the record, which only the app can put right.
import { isSame, valueAt } from '@formglot/schema/internal.ts';
import { differences, isUnchanged } from '../state/compare.ts';
import type { ValidatedFormOptions } from '../state/options.ts';
import { sendAddresses } from '../state/send-addresses.ts';
import type { Store } from '../state/store.ts';
import { recordIdOf } from './first-record.ts';

/** With no id, a newer version of a record cannot be told from another record. */
export function warnOfKeptEdits(store: Store): void {
  if (isUnchanged(store, store.values.at([]), store.values.clean())) return;
  console.warn(
    'formglot: the record has changed and has no id, so the edits are kept, even if it is another one. Give `values` an `id`.',
  );
}

/** A cache may hand over the last record while the next one loads. */
export function warnOfNewAddress(now: ValidatedFormOptions, last: ValidatedFormOptions): void {
  const [to, from] = [now, last].map(({ onSubmit }) => sendAddresses.get(Object(onSubmit))?.split('?')[0]);
  if (!to || !from || to === from || !recordIdOf(now) || recordIdOf(now) !== recordIdOf(last)) return;
  console.warn('formglot: sendTo has another address, but the record is the same. Take the address from the record.');
}

/** A record that is fetched again with the same content is no news to a form, which goes on showing the edit. */
export function warnOfUndoneEdit(store: Store, sent: unknown, clean: unknown, result: unknown): void {
  const { values: record } = store.options();
  if (!record || !isSame(Object(result).data ?? result, record)) return;
  // A record need not have all that is saved, such as a password.
  const isMissed = [...differences(store, sent, clean)].some((path) => {
    const stored = valueAt(record, path);
    return stored !== undefined && !isUnchanged(store, valueAt(sent, path), stored, path);
  });
  if (isMissed)
    console.warn(
      'formglot: the answer has the record as it was before the edit, which the form still shows. Add the time of its fetch to `values`.',
    );
}
