/** A counter that components can subscribe to with `useSyncExternalStore`. */
export interface Signal {
  readonly subscribe: (listener: () => void) => () => void;
  readonly read: () => number;
  readonly emit: () => void;
}

export function createSignal(): Signal {
  const listeners = new Set<() => void>();
  let count = 0;
  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    read: () => count,
    emit() {
      count++;
      for (const listener of listeners) listener();
    },
  };
}
