import type { Store } from '../state/store.ts';

/** By `useId`. Each of these has been put off once. */
const putOff = new Set<string>();
const resumed = new WeakMap<Store, Set<string>>();

/**
 * On the server, puts a component off until the fields after it have been rendered. React goes on with the siblings of
 * a component that suspends. This one is ready again at once, so it is rendered in the same pass, and no fallback shows.
 */
export function renderAfterFields(store: Store, id: string): void {
  const done = resumed.get(store) ?? new Set<string>();
  resumed.set(store, done);
  if (done.has(id) || putOff.delete(id)) {
    done.add(id);
    return;
  }
  putOff.add(id);
  // biome-ignore lint/suspicious/noThenProperty: a promise would be too late for `renderToString`
  throw { then: (resume: () => void) => resume() };
}
