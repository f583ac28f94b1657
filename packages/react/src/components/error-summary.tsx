'use client';
import { type HTMLAttributes, type ReactNode, useId, useSyncExternalStore } from 'react';
import { type FormHandle, partsOf } from '../hooks/form-handle.ts';
import { useCommitEffect } from '../hooks/use-commit-effect.ts';
import { htmlOf } from '../html/server-html.ts';
import type { Store } from '../state/store.ts';

/** Props of `ErrorSummary`. Any other prop goes to the element around the list. */
export interface ErrorSummaryProps extends Omit<HTMLAttributes<HTMLElement>, 'title' | 'children'> {
  readonly form: FormHandle;
  /** The heading's text. The default is the catalog's `ui_summary`, in the form's language. */
  readonly title?: ReactNode;
  /** The heading's element. The default is `h2`. */
  readonly heading?: 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6' | 'p';
}

interface SummaryProps extends Omit<ErrorSummaryProps, 'form'> {
  readonly store: Store;
  /** It is what `Form` shows when the app has no summary: the problems that could otherwise not be seen. */
  readonly isFallback?: boolean;
}

/** The list of a form that is ready. Any other has only one thing to say: that its code could not be loaded. */
export function Summary({ store, ...props }: SummaryProps): ReactNode {
  const { changes, fields, language } = store;
  const id = useId();
  const hasFailed = () => store.hasFailedToLoad() && !(props.isFallback && fields.hasSummary());
  const read = () => store.ready() ?? (hasFailed() && language.text('network_error'));
  const ready = useSyncExternalStore(changes.subscribe, read, () => store.ready() ?? false);
  if (typeof ready === 'object') return <ready.ProblemList {...props} store={ready} baseId={id} />;
  return (
    ready && (
      <p role="alert" data-error-summary="" data-error-for="" data-error-code="network_error">
        {ready}
      </p>
    )
  );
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
  const html = htmlOf(store);
  if (html) html.hasSummary = true;
  useCommitEffect(store.fields.addSummary, [store]);
  return <Summary {...props} store={store} />;
}
