import { toFieldName } from '@formglot/schema';
import { useMemo, useSyncExternalStore } from 'react';
import { targetOfFocus } from '../dom/find-control.ts';
import { htmlOf } from '../html/server-html.ts';
import type { FieldSubscription } from '../state/fields.ts';
import type { Store } from '../state/store.ts';
import { useCommitEffect } from './use-commit-effect.ts';

export interface Subscription extends FieldSubscription {
  /** A ref for its elements. Says whether the element is new. */
  readonly track: (element: HTMLElement | null) => boolean;
  readonly subscribe: (listener: () => void) => () => void;
  readonly version: () => number;
  /** This render is on the server, or hydrates the component. */
  isHydrating?: boolean;
  /** The store for this render to read. */
  shown: Store;
}

const isConnected = (element: HTMLElement) => element.isConnected;
const beforeFirstVersion = () => -1;

function createSubscription(store: Store, name: string, showsProblems: boolean): Subscription {
  const path = store.pathOf(name);
  let tracked: HTMLElement[] = [];
  let listener: (() => void) | undefined;
  let version = 0;
  // React 18 does not tell a ref which element has gone.
  const elements = () => tracked.filter(isConnected);
  return {
    name: toFieldName(path),
    path,
    showsProblems,
    shown: store,
    elements,
    track(given) {
      // A UI kit may give a handle with `focus` in place of an element.
      const element = given && !given.nodeType ? targetOfFocus(() => given.focus?.()) : given;
      if (!element || tracked.includes(element)) return false;
      tracked = elements().concat([element]);
      return true;
    },
    subscribe(given) {
      listener = given;
      return () => (listener = undefined);
    },
    version: () => version,
    render() {
      version++;
      listener?.();
    },
  };
}

/** Subscribes to one name. The component renders when the subscription is told to, and at no other change. */
export function useSubscription(store: Store, name: string, showsProblems = false): Subscription {
  const field = useMemo(() => createSubscription(store, name, showsProblems), [store, name, showsProblems]);
  field.isHydrating = useSyncExternalStore(field.subscribe, field.version, beforeFirstVersion) < 0;
  field.shown = (field.isHydrating && htmlOf(store)?.asRendered) || store;
  useCommitEffect(() => store.fields.add(field), [field]);
  return field;
}

/** Renders the component whenever anything about the form as a whole changes. */
export function useChanges({ changes }: Store): void {
  useSyncExternalStore(changes.subscribe, changes.read, changes.read);
}
