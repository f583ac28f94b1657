import type { ReadyStore } from '../late/ready-store.ts';

/** A form is painted before the code that checks and sends it has arrived. With that code, it is ready. */
export interface Readiness {
  readonly ready: () => ReadyStore | undefined;
  /** Does the work now, or in its turn once the form is ready. */
  readonly whenReady: (work: (ready: ReadyStore) => void) => void;
  /** Loads what is lacking, also after a failure. It gives `undefined` if that fails. */
  readonly getReady: () => Promise<ReadyStore | undefined>;
  readonly hasFailedToLoad: () => boolean;
}

export interface LateHalf {
  /** It never rejects, and gives `undefined` when there is nothing to wait for. */
  readonly load: () => Promise<void> | undefined;
  /** `undefined` while the code is not there. */
  readonly start: () => ReadyStore | undefined;
}

/** `onLoaded` is called at the end of each wait. */
export function createReadiness(late: LateHalf, onLoaded: () => void): Readiness {
  let ready: ReadyStore | undefined;
  let hasWaited = false;
  const waiting: ((ready: ReadyStore) => void)[] = [];

  function start(): ReadyStore | undefined {
    ready ??= late.start();
    if (ready) for (const work of waiting.splice(0)) work(ready);
    return ready;
  }

  return {
    ready: () => ready,
    whenReady: (work) => void (ready ? work(ready) : waiting.push(work)),
    getReady: () =>
      late.load()?.then(() => {
        hasWaited = true;
        start();
        onLoaded();
        return ready;
      }) ?? Promise.resolve(start()),
    hasFailedToLoad: () => hasWaited && !ready,
  };
}
