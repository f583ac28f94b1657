// The `values` option: a record that may arrive late, or change, while the person edits it.
import { FormglotError } from '@formglot/schema';
import type { Adapter } from '../rhf/adapter.ts';
import { rebase } from '../rhf/set-values.ts';
import { baseOf } from '../state/changed.ts';
import type { Checks } from '../state/checks.ts';
import type { Store } from '../state/store.ts';
import { assign } from './assign.ts';
import { firstValuesOf, isNewRecord, recordIdOf, type TakenRecord } from './first-record.ts';
import { merge } from './merge.ts';
import { warnOfKeptEdits, warnOfNewAddress, warnOfUndoneEdit } from './record-warnings.ts';

/** Gives a function to call whenever the options may have changed. */
export function followRecord(store: Store & Checks, adapter: Adapter, taken: TakenRecord): () => void {
  const { values, submission } = store;
  let isSending = false;
  let lastOptions = store.options();

  /** The record, if it is not the one that was last taken. */
  function takeNew(): unknown {
    const options = store.options();
    if (!isNewRecord(options, taken)) return undefined;
    Object.assign(taken, { last: options.values, id: recordIdOf(options) });
    return firstValuesOf(options);
  }

  function moveTo(clean: unknown, from: unknown): void {
    store.reread([]);
    assign(store, adapter, merge(store, from, values.at([]), clean));
    rebase(store, adapter, clean);
  }

  // A record that comes during a submit is its result, or an optimistic update that may yet be taken back.
  submission.watch(({ sent }) => {
    if (!('values' in store.options())) return undefined;
    // The next record is still to come, and `onSubmit` may be sending to its address already.
    if (taken.last && !store.options().values) {
      const advice = 'To go from one record to another, or to none, give the form a `key`';
      throw new FormglotError('invalid_option', `The form was submitted after its \`values\` had gone. ${advice}`);
    }
    const [clean, resets] = [values.clean(), values.resets()];
    isSending = true;
    return (ending, result) => {
      isSending = false;
      if (store.isClosed()) return;
      if (process.env.NODE_ENV !== 'production' && ending === 'saved') warnOfUndoneEdit(store, sent, clean, result);
      const record = takeNew();
      const wasReset = values.resets() !== resets;
      // The record's lists are the saved ones, with ids for their new rows.
      const saved = () => merge(store, clean, record ?? clean, sent, [], (_, __, own) => own);
      if (!wasReset && values.clean() !== clean) moveTo(saved(), sent);
      // An edit that was not saved stays an edit, also where the record has it for now.
      else if (record) moveTo(wasReset ? record : merge(store, sent, record, clean), values.clean());
    };
  });

  return () => {
    if (process.env.NODE_ENV !== 'production') warnOfNewAddress(store.options(), lastOptions);
    lastOptions = store.options();
    // Edits to one record must not be saved to another.
    if (store.options().values && taken.id && taken.id !== recordIdOf(store.options()))
      adapter.rhf.reset(Object(takeNew()));
    const hadRecord = !!taken.last;
    const record = !isSending && takeNew();
    if (!record) return;
    moveTo(record, baseOf(store, values.at([])));
    if (process.env.NODE_ENV !== 'production' && hadRecord && !taken.id) warnOfKeptEdits(store);
  };
}
