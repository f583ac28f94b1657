// `#late` in a browser. A server, and the tests of the source, get `loaded.ts` in its place.
import type * as Code from './ready-store.ts';

let code: typeof Code | undefined;
let loading: Promise<void> | undefined;

export function lateCode(): typeof Code | undefined {
  return code;
}

/** It never rejects, and gives `undefined` once the code is there. After a failure, the next call tries again. */
export function loadLateCode(): Promise<void> | undefined {
  if (code) return undefined;
  loading ??= import('./ready-store.ts').then(
    (module) => {
      code = module;
    },
    () => (loading = undefined),
  );
  return loading;
}

// At once, and not with the first form: by then the person may be offline, or the app's files those of a new release.
loadLateCode();
