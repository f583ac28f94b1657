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
import { type FormHandle, partsOf } from '../hooks/form-handle.ts';
import { useCommitEffect } from '../hooks/use-commit-effect.ts';
import { useIsHydrating } from '../hooks/use-is-hydrating.ts';
import { renderAfterFields } from '../hooks/use-server-html.ts';
import { useChanges } from '../hooks/use-subscription.ts';
import { htmlOf } from '../html/server-html.ts';
import { readLines, type SummaryLine, writeLines } from '../html/summary-lines.ts';
import type { Store } from '../state/store.ts';

/** Props of `ErrorSummary`. Any other prop goes to the element around the list. */
export interface ErrorSummaryProps extends Omit<HTMLAttributes<HTMLElement>, 'title' | 'children'> {
  readonly form: FormHandle;
  /** The heading's text. The default is the catalog's `ui_summary`, in the form's language. */
  readonly title?: ReactNode;
  /** The heading's element. The default is `h2`. */
  readonly heading?: 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6' | 'p';
}

interface ListProps extends Omit<ErrorSummaryProps, 'form'> {
  readonly store: Store;
  /** From `useId`. */
  readonly baseId: string;
  readonly entries: readonly SummaryLine[];
}

function Line({
  entry: { problem, element, isPlaced, fullMessage, goTo, lang, dir },
}: {
  entry: SummaryLine;
}): ReactNode {
  const { field, code } = problem;
  // A problem that is shown nowhere else is marked as a field's message is.
  const marks = isPlaced ? { 'data-summary-for': field } : { 'data-error-for': field, 'data-error-code': code };
  const follow = (event: MouseEvent) => {
    if (goTo) event.preventDefault();
    goTo?.();
  };
  return (
    <li {...marks} lang={lang} dir={dir}>
      {goTo || (element && field) ? (
        <a href={`#${element?.id ?? ''}`} onClick={follow}>
          {fullMessage}
        </a>
      ) : (
        fullMessage
      )}
    </li>
  );
}

/** React skips a line whose element is the same object as before. */
const lines = new WeakMap<SummaryLine, ReactElement>();

function lineFor(entry: SummaryLine): ReactElement {
  const line = lines.get(entry) ?? <Line key={`${entry.problem.field} ${entry.fullMessage}`} entry={entry} />;
  lines.set(entry, line);
  return line;
}

// It is not an alert: it takes the focus, and an alert would be read out a second time.
function ProblemList({
  store,
  baseId: id,
  entries,
  title,
  heading: Heading = 'h2',
  ...attributes
}: ListProps): ReactNode {
  const isHydrating = useIsHydrating();
  const { language } = (isHydrating && htmlOf(store)?.asRendered) || store;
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
      // biome-ignore lint/a11y/noAutofocus: the page is the answer to a post that was refused
      autoFocus={isHydrating}
      data-error-summary=""
    >
      <Heading id={id}>{title ?? language.text('ui_summary')}</Heading>
      <ul id={`${id}list`}>{[...unique.values()]}</ul>
    </div>
  );
}

/** The lines of the server's HTML, while it is rendered or hydrated. `id` is the summary's. */
function useRenderedLines(
  store: Store,
  id: string,
  isListed: (line: SummaryLine) => boolean,
): SummaryLine[] | undefined {
  const html = htmlOf(store);
  if (!useIsHydrating() || !html) return undefined;
  if (!html.isOnServer) return readLines(document.getElementById(`${id}list`));
  if (!store.visibleProblems.hasFailed()) return [];
  renderAfterFields(store, id);
  return writeLines(store, html).filter(isListed);
}

/**
 * Lists the form's problems in page order after a failed submit, each with a link to its input, and takes the focus.
 * Before that, it lists only problems that have no field to show them.
 *
 * @example
 * <ErrorSummary form={form} heading="h3" />
 */
export function ErrorSummary({ form, ...props }: ErrorSummaryProps): ReactNode {
  const [store] = partsOf(form);
  const { visibleProblems, listing, focus } = store;
  const [id, html] = [useId(), htmlOf(store)];
  if (html) html.hasSummary = true;
  const rendered = useRenderedLines(store, id, Boolean);
  useChanges(store);
  useCommitEffect(focus.addSummary, [focus]);
  // Before a submit has failed it lists only what has no other place, so that the page does not jump while one types.
  const entries =
    rendered ?? listing.of(visibleProblems.hasFailed() ? visibleProblems.all() : visibleProblems.unplaced());
  return <ProblemList {...props} store={store} baseId={id} entries={entries} />;
}

/** What `Form` shows when the app has no summary: the problems that could otherwise not be seen. */
export function FallbackSummary({ store }: { store: Store }): ReactNode {
  const { changes, visibleProblems, focus, fields } = store;
  const id = useId();
  const rendered = useRenderedLines(store, id, ({ isPlaced }) => !isPlaced && !htmlOf(store)?.hasSummary);
  // Whether the app has a summary is not known before the first commit. While there is nothing to list, nothing renders.
  const problems = () =>
    focus.hasSummary() || !fields.formElement() ? [] : [...visibleProblems.unplaced(), ...focus.unseen()];
  const version = useSyncExternalStore(
    changes.subscribe,
    () => (problems().length ? changes.read() : -1),
    () => -1,
  );
  const entries = rendered ?? (version < 0 ? [] : store.listing.of(problems()));
  return entries.length ? <ProblemList store={store} baseId={id} entries={entries} /> : null;
}
