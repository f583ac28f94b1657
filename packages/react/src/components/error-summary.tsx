'use client';
import {
  type HTMLAttributes,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  useId,
  useRef,
  useSyncExternalStore,
} from 'react';
import { focusElement } from '../dom/focus-element.ts';
import { type FormHandle, partsOf } from '../hooks/form-handle.ts';
import { useCommitEffect } from '../hooks/use-commit-effect.ts';
import { useChanges } from '../hooks/use-subscription.ts';
import type { ShownProblem } from '../state/listing.ts';
import type { Store } from '../state/store.ts';

export interface ErrorSummaryProps extends Omit<HTMLAttributes<HTMLElement>, 'title' | 'children'> {
  readonly form: FormHandle;
  readonly title?: ReactNode;
  readonly heading?: 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6' | 'p';
}

interface ListProps extends Omit<ErrorSummaryProps, 'form'> {
  readonly store: Store;
  readonly entries: readonly ShownProblem[];
}

function Line({ entry: { problem, element, isPlaced, fullMessage } }: { entry: ShownProblem }): ReactNode {
  const { field, code } = problem;
  // A problem that is shown nowhere else is marked as a field's message is.
  const marks = isPlaced ? { 'data-summary-for': field } : { 'data-error-for': field, 'data-error-code': code };
  const goTo = (event: MouseEvent) => {
    event.preventDefault();
    focusElement(element);
  };
  return (
    <li {...marks}>
      {element && field ? (
        <a href={`#${element.id}`} onClick={goTo}>
          {fullMessage}
        </a>
      ) : (
        fullMessage
      )}
    </li>
  );
}

/** React skips a line whose element is the same object as before. */
const lines = new WeakMap<ShownProblem, ReactElement>();

function lineFor(entry: ShownProblem): ReactElement {
  const line = lines.get(entry) ?? <Line key={`${entry.problem.field} ${entry.fullMessage}`} entry={entry} />;
  lines.set(entry, line);
  return line;
}

// It is not an alert: it takes the focus, and an alert would be read out a second time.
function ProblemList({ store, entries, title, heading: Heading = 'h2', ...attributes }: ListProps): ReactNode {
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  useCommitEffect(() => {
    if (box.current) store.focus.offer(box.current);
  });
  if (!entries.length) return null;
  // Two problems that read the same are one line.
  const unique = new Map(entries.map(lineFor).map((line) => [line.key, line]));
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
      <Heading id={id}>{title ?? store.language.text('ui_summary')}</Heading>
      <ul id={`${id}list`}>{[...unique.values()]}</ul>
    </div>
  );
}

/** Lists the problems in page order after a failed submit, and takes the focus. Each links to its input. */
export function ErrorSummary({ form, ...props }: ErrorSummaryProps): ReactNode {
  const [store] = partsOf(form);
  const { visibleProblems, listing, focus } = store;
  useChanges(store);
  useCommitEffect(focus.addSummary, [focus]);
  // Before a submit has failed it lists only what has no other place, so that the page does not jump while one types.
  const entries = listing.of(visibleProblems.isAllRevealed() ? visibleProblems.all() : visibleProblems.unplaced());
  return <ProblemList {...props} store={store} entries={entries} />;
}

/** What `Form` shows when the app has no summary: the problems that could otherwise not be seen. */
export function FallbackSummary({ store }: { store: Store }): ReactNode {
  const { changes, visibleProblems, focus, fields } = store;
  // Whether the app has a summary is not known before the first commit. While there is nothing to list, nothing renders.
  const problems = () =>
    focus.hasSummary() || !fields.formElement() ? [] : [...visibleProblems.unplaced(), ...focus.unseen()];
  const version = useSyncExternalStore(
    changes.subscribe,
    () => (problems().length ? changes.read() : -1),
    () => -1,
  );
  return version < 0 ? null : <ProblemList store={store} entries={store.listing.of(problems())} />;
}
