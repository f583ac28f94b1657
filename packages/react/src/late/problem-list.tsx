'use client';
import type { Problem } from '@formglot/schema';
import { type MouseEvent, type ReactElement, type ReactNode, useRef, useSyncExternalStore } from 'react';
import type { ErrorSummaryProps } from '../components/error-summary.tsx';
import { useCommitEffect } from '../hooks/use-commit-effect.ts';
import { renderAfterFields } from '../html/render-after-fields.ts';
import { htmlOf, type ServerHtml } from '../html/server-html.ts';
import { readLines, type SummaryLine, writeLines } from '../html/summary-lines.ts';
import type { ReadyStore } from './ready-store.ts';

interface ListProps extends Omit<ErrorSummaryProps, 'form'> {
  readonly store: ReadyStore;
  /** From `useId`. */
  readonly baseId: string;
  /** It stands in for a summary that the app has not rendered, and lists only what has no other place. */
  readonly isFallback?: boolean;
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

/** The lines of the server's HTML, while it is rendered or hydrated. */
function renderedLines({ store, baseId, isFallback }: ListProps, html: ServerHtml): SummaryLine[] {
  if (!html.isOnServer) return readLines(document.getElementById(`${baseId}list`));
  if (!store.visibleProblems.hasFailed()) return [];
  renderAfterFields(store, baseId);
  return writeLines(store, html).filter(({ isPlaced }) => !isFallback || (!isPlaced && !html.hasSummary));
}

function problemsToList({ store, isFallback }: ListProps): readonly Problem[] {
  const { visibleProblems, fields, focus } = store;
  // Before a submit has failed it lists only what has no other place, so that the page does not jump while one types.
  if (!isFallback) return visibleProblems.hasFailed() ? visibleProblems.all() : visibleProblems.unplaced();
  // Whether the app has a summary is not known before the first commit.
  return fields.hasSummary() || !fields.formElement() ? [] : [...visibleProblems.unplaced(), ...focus.unseen()];
}

/** It is not an alert: it takes the focus, and an alert would be read out a second time. */
export function ProblemList(props: ListProps): ReactNode {
  const { store, baseId: id, isFallback, title, heading: Heading = 'h2', ...attributes } = props;
  const { changes } = store;
  // While there is nothing to list, nothing renders.
  const version = () => (isFallback && !problemsToList(props).length ? 0 : changes.read());
  const isHydrating = useSyncExternalStore(changes.subscribe, version, () => -1) < 0;
  const box = useRef<HTMLDivElement>(null);
  useCommitEffect(() => {
    if (box.current) store.focus.offer(box.current);
  });
  const html = isHydrating ? htmlOf(store) : undefined;
  const { language } = html?.asRendered ?? store;
  const entries = html ? renderedLines(props, html) : store.listing.of(problemsToList(props));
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
