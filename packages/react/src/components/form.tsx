'use client';
import {
  type FormHTMLAttributes,
  type ForwardedRef,
  forwardRef,
  type ReactNode,
  type RefAttributes,
  useImperativeHandle,
  useRef,
  useSyncExternalStore,
} from 'react';
import { type FormHandle, partsOf } from '../hooks/form-handle.ts';
import { useCommitEffect } from '../hooks/use-commit-effect.ts';
import { FallbackSummary } from './error-summary.tsx';

export interface FormProps extends Omit<FormHTMLAttributes<HTMLFormElement>, 'onSubmit'> {
  readonly form: FormHandle;
}

/** The `keyCode` of a key that an IME has used. Safari sends such an Enter after the composition has ended. */
const IME_KEY = 229;

function FormElement(
  { form, children, ...attributes }: FormProps,
  ref: ForwardedRef<HTMLFormElement | null>,
): ReactNode {
  const [store, adapter] = partsOf(form);
  const element = useRef<HTMLFormElement>(null);
  const { submission, changes, fields } = store;
  const isSubmitting = useSyncExternalStore(changes.subscribe, submission.isSubmitting, submission.isSubmitting);
  useImperativeHandle<HTMLFormElement | null, HTMLFormElement | null>(ref, () => element.current);
  useCommitEffect(() => {
    fields.setFormElement(element.current ?? undefined);
    return () => fields.setFormElement(undefined);
  }, [fields]);
  return (
    <form
      noValidate
      // Before the page is hydrated, a GET would put every value, passwords too, in the address.
      method={typeof attributes.action === 'function' ? undefined : 'post'}
      {...attributes}
      ref={element}
      data-formglot=""
      data-submitting={isSubmitting ? '' : undefined}
      // React also hands up the events of a form inside a portal.
      onSubmit={(event) => event.target === event.currentTarget && form.submit(event)}
      onReset={(event) => {
        attributes.onReset?.(event);
        if (event.defaultPrevented || event.target !== event.currentTarget) return;
        // The browser would empty the inputs, since their defaults are the form's and not in the markup.
        event.preventDefault();
        adapter.rhf.reset();
      }}
      onKeyDownCapture={(event) => {
        if (event.key === 'Enter' && event.keyCode === IME_KEY && !event.nativeEvent.isComposing)
          event.preventDefault();
        attributes.onKeyDownCapture?.(event);
      }}
    >
      <FallbackSummary store={store} />
      {children}
    </form>
  );
}

/** A `<form>` that submits through the schema. If the app renders no summary, it shows what has no other place. */
export const Form: (props: FormProps & RefAttributes<HTMLFormElement | null>) => ReactNode =
  /* @__PURE__ */ forwardRef(FormElement);
