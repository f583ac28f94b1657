import type { FieldErrors, FieldValues, ResolverResult } from 'react-hook-form';
import type { Store } from '../state/store.ts';

/** Why react-hook-form is about to call the resolver. Without a purpose, it is for `isValid`. */
export type Purpose = 'submit' | 'submit with onInvalid' | 'trigger';

export interface Resolving {
  readonly resolve: () => Promise<ResolverResult<FieldValues, unknown>>;
  /** A resolver is not told why it is called. But it is called before the first `await`, so this can tell it. */
  readonly calling: <TResult>(purpose: Purpose, call: () => TResult) => TResult;
}

export function createResolving(store: Store): Resolving {
  let purpose: Purpose | undefined;
  // Not at `root`, which older releases of `handleSubmit` delete before they submit.
  const unloaded = (): FieldErrors => ({
    '': { type: 'network_error', message: store.language.text('network_error') },
  });
  return {
    calling(why, call) {
      purpose = why;
      try {
        return call();
      } finally {
        purpose = undefined;
      }
    },
    async resolve() {
      const why = purpose;
      purpose = undefined;
      const ready = store.ready() ?? (await store.getReady());
      return ready ? ready.errors.resolve(why) : { values: {}, errors: unloaded() };
    },
  };
}
