'use client';
import { NOTES } from '@formglot/http/internal.ts';
import { type ReactNode, useDeferredValue, useId, useRef } from 'react';
import { currentEvent } from '../dom/watch-page.ts';
import { useCommitEffect } from '../hooks/use-commit-effect.ts';
import { useIsHydrating } from '../hooks/use-is-hydrating.ts';
import { checkNotes } from '../html/check-notes.ts';
import { catchEarlyEdits } from '../html/early-edits.ts';
import { findHtml, type ServerHtml } from '../html/server-html.ts';
import type { Adapter } from '../rhf/adapter.ts';
import type { Store } from '../state/store.ts';

interface ServerFormProps {
  readonly store: Store;
  readonly adapter: Adapter;
  readonly html: ServerHtml;
  /** Its entries go to an action. */
  readonly isPosted: boolean;
  readonly children: ReactNode;
}

/** What the form needs in order to be posted before it is hydrated. */
function PostNotes({ store, html }: Pick<ServerFormProps, 'store' | 'html'>): ReactNode {
  const id = useId();
  // The box stays, since a style for a first child would move the page if it went.
  if (!useIsHydrating()) return <div hidden />;
  const notes = html.isOnServer
    ? store.ready()?.writeNotes(store, html, id)
    : document.getElementById(id)?.getAttribute('value');
  return (
    <div hidden>
      <input id={id} type="hidden" name={NOTES} value={notes ?? ''} />
      {/* biome-ignore lint/a11y/useButtonType: Enter presses the first submit button, which must not be a row's */}
      {'result' in store.options() && <button />}
    </div>
  );
}

/** Its effect runs before that of any field after it. */
function FirstEffect({ run }: { run: () => void }): ReactNode {
  useCommitEffect(run, []);
  return null;
}

/** The inside of a `Form` that the server has rendered. It takes in what was entered before hydration. */
export function ServerForm({ store, adapter, html, isPosted, children }: ServerFormProps): ReactNode {
  const isHydrating = useIsHydrating();
  const early = useRef<{ apply?: () => () => void; waiting?: ReactNode }>({}).current;
  function catchEdits(): void {
    const form = isHydrating && findHtml(html.id)?.closest('form');
    if (!form) return;
    if (process.env.NODE_ENV !== 'production' && !early.apply) checkNotes(store, form);
    if (!early.apply && form.innerHTML.includes('<!--$-->')) early.waiting = children;
    early.apply = catchEarlyEdits(store, form, adapter.edit);
  }
  useCommitEffect(() => early.apply?.(), [early]);

  // An urgent render that reaches a Suspense boundary before its code has come replaces its HTML with the fallback, and
  // react-hook-form causes one as soon as it has mounted. A deferred render waits. Only the person's own input must not.
  const deferred = useDeferredValue(children);
  const isOwnInput = /^(input|change|click|key)/.test(`${currentEvent()?.type}`);
  const shown = deferred === early.waiting && !isOwnInput ? deferred : children;
  useCommitEffect(() => {
    if (shown !== early.waiting) early.waiting = undefined;
  });
  return (
    <>
      <FirstEffect run={catchEdits} />
      {isPosted && <PostNotes store={store} html={html} />}
      {shown}
    </>
  );
}
