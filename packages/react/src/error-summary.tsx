'use client';
import type { Problem } from '@formglot/schema';
import { type HTMLAttributes, type MouseEvent, type ReactNode, useId, useRef, useSyncExternalStore } from 'react';
import { focusField, inPageOrder, type Located } from './store/page-order.ts';
import type { Store } from './store/store.ts';
import { word } from './store/wording.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import type { FormHandle } from './validated-form.ts';

export interface ErrorSummaryProps extends Omit<HTMLAttributes<HTMLElement>, 'title' | 'children'> {
  readonly form: FormHandle;
  readonly title?: ReactNode;
  readonly heading?: 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6' | 'p';
}

interface ListProps extends Omit<ErrorSummaryProps, 'form'> {
  readonly store: Store;
  readonly entries: readonly Located[];
}

/** A problem that is shown nowhere else is marked as a field's message is. */
function marks({ field, code }: Problem, isPlaced: boolean) {
  return isPlaced ? { 'data-summary-for': field } : { 'data-error-for': field, 'data-error-code': code };
}

// It is not an alert: it takes the focus, and an alert would be read out a second time.
function ProblemList({ store, entries, title, heading: Heading = 'h2', ...attributes }: ListProps): ReactNode {
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  useCommitEffect(() => {
    if (!store.wantsFocus || !box.current) return;
    store.wantsFocus = false;
    box.current.blur();
    box.current.focus();
  });
  const lines = new Map(
    entries.map((entry) => {
      const text = word(store, entry.problem).fullMessage;
      return [`${entry.problem.field} ${text}`, { ...entry, text }];
    }),
  );
  if (!lines.size) return null;
  const goTo = (event: MouseEvent, element: HTMLElement) => {
    event.preventDefault();
    focusField(element);
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset groups controls, and a region must be unique on its page
    <div
      role="group"
      aria-labelledby={id}
      aria-describedby={`${id}list`}
      {...attributes}
      ref={box}
      tabIndex={-1}
      data-error-summary=""
    >
      <Heading id={id}>{title ?? store.translator.text('ui_summary', store.language)}</Heading>
      <ul id={`${id}list`}>
        {Array.from(lines, ([key, { problem, element, isPlaced, text }]) => (
          <li key={key} {...marks(problem, isPlaced)}>
            {element && problem.field ? (
              <a href={`#${element.id}`} onClick={(event) => goTo(event, element)}>
                {text}
              </a>
            ) : (
              text
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** Lists the problems in page order after a failed submit, and takes the focus. Each links to its input. */
export function ErrorSummary({ form, ...props }: ErrorSummaryProps): ReactNode {
  const store = form['~store'];
  useSyncExternalStore(store.overall.subscribe, store.overall.read, store.overall.read);
  useCommitEffect(() => {
    store.summaries++;
    store.overall.raise();
    return () => {
      store.summaries--;
      store.refreshSoon();
    };
  }, [store]);
  // Before a submit has failed it lists only what has no other place, so that the page does not jump while one types.
  const entries = inPageOrder(store, store.hasFailed ? undefined : (problem) => !store.board.placeOf(problem.path));
  return <ProblemList {...props} store={store} entries={entries} />;
}

/** What `Form` shows when the app has no summary: the problems that could otherwise not be seen. */
export function FallbackSummary({ store }: { store: Store }): ReactNode {
  // Whether the app has a summary is not known before the first commit.
  const isReady = useSyncExternalStore(
    store.overall.subscribe,
    () => (store.summaries || store.isHydrating ? 0 : store.overall.read()),
    () => 0,
  );
  const isUnseen = (problem: Problem) => {
    const slot = store.board.placeOf(problem.path);
    return !slot || store.unseen.has(slot);
  };
  return <ProblemList store={store} entries={isReady ? inPageOrder(store, isUnseen) : []} />;
}
