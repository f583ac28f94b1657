import { toFieldName } from '@formglot/schema';
import { useMemo, useSyncExternalStore } from 'react';
import { targetOfFocus } from '../dom/find-control.ts';
import type { FieldSubscription } from '../state/fields.ts';
import { createSignal } from '../state/signal.ts';
import type { Store } from '../state/store.ts';
import { useCommitEffect } from './use-commit-effect.ts';

export interface Subscription extends FieldSubscription {
  /** A ref for its elements. Says whether the element is new. */
  readonly track: (element: HTMLElement | null) => boolean;
}

/** Subscribes to one name. The component renders when the subscription is told to, and at no other change. */
export function useSubscription(store: Store, name: string, showsProblems = false): Subscription {
  const [field, { subscribe, read }] = useMemo(() => {
    const path = store.pathOf(name);
    const signal = createSignal();
    let tracked: HTMLElement[] = [];
    // React 18 does not tell a ref which element has gone.
    const elements = () => tracked.filter((element) => element.isConnected);
    function track(given: HTMLElement | null): boolean {
      // A UI kit may give a handle with `focus` in place of an element.
      const element = given && !given.nodeType ? targetOfFocus(() => given.focus?.()) : given;
      if (!element || tracked.includes(element)) return false;
      tracked = [...elements(), element];
      return true;
    }
    const made: Subscription = { name: toFieldName(path), path, showsProblems, elements, track, render: signal.emit };
    return [made, signal] as const;
  }, [store, name, showsProblems]);
  useSyncExternalStore(subscribe, read, read);
  useCommitEffect(() => store.fields.add(field), [store, field]);
  return field;
}

/** Renders the component whenever anything about the form as a whole changes. */
export function useChanges({ changes }: Store): void {
  useSyncExternalStore(changes.subscribe, changes.read, changes.read);
}
