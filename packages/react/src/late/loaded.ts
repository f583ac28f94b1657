// `#late` on a server, where rendering cannot wait. It has the exports of `load.ts`.
import * as code from './ready-store.ts';

export function lateCode(): typeof code | undefined {
  return code;
}

export function loadLateCode(): Promise<void> | undefined {
  return undefined;
}
