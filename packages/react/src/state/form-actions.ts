import type { ActionProp } from './options.ts';
import type { Store } from './store.ts';

/** The `action` of each form's `Form`. */
export const formActions: WeakMap<Store, ActionProp | undefined> = new WeakMap();
