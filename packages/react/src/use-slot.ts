import type { Messages } from '@formglot/messages';
import type { Problem } from '@formglot/schema';
import type { Inspection } from '@formglot/schema/describe/inspect.ts';
import { isSame } from '@formglot/schema/is-same.ts';
import { toFieldName } from '@formglot/schema/path.ts';
import { useId, useMemo, useSyncExternalStore } from 'react';
import { kindOf } from './controls/traits.ts';
import type { Slot } from './store/board.ts';
import { createSignal } from './store/signal.ts';
import type { Store } from './store/store.ts';
import { word } from './store/wording.ts';
import { useCommitEffect } from './use-commit-effect.ts';

export interface NamingOptions {
  /** Names the field in the summary and the toast. Without it: the app's translations by path, then the schema's title. */
  readonly label?: string | undefined;
  /** By code, for this field alone. */
  readonly messages?: Messages | undefined;
}

export interface FieldError {
  readonly message: string;
  readonly problem: Problem;
  /** False for the problem of a field below this one that is not on screen. Its `message` then names that field. */
  readonly isOwn: boolean;
}

interface ErrorProps {
  readonly id: string;
  readonly 'data-error-for'?: string;
  readonly 'data-error-code'?: string;
}

/** What every field, group and list knows of itself. */
export interface FieldState {
  readonly id: string;
  /** The label that was given, or the one that was found. */
  readonly label: string;
  /** All that is wrong here, as one text. */
  readonly message: string | undefined;
  /** Its own problems, then those of fields below it that are not on screen. */
  readonly errors: readonly FieldError[];
  /** For the element that shows `message`. */
  readonly errorProps: ErrorProps;
  /** An async check is waiting for its answer. */
  readonly isPending: boolean;
}

/** Subscribes to one name. The component renders when that name's slot is told to, and at no other change. */
export function useSubscription(store: Store, name: string, isPlace: boolean): Slot {
  const [slot, { subscribe, read }] = useMemo(() => {
    const path = store.pathOf(name);
    const signal = createSignal();
    const made: Slot = { name: toFieldName(path), path, isPlace, elements: new Set(), render: signal.raise };
    return [made, signal] as const;
  }, [store, name, isPlace]);
  useSyncExternalStore(subscribe, read, read);
  useCommitEffect(() => {
    const detach = store.board.attach(slot);
    store.refreshSoon();
    return () => {
      detach();
      store.refreshSoon();
    };
  }, [store, slot]);
  return slot;
}

/** A place where a name's problems are shown. */
export function useSlot(store: Store, name: string, naming: NamingOptions): [Slot, FieldState, Inspection | undefined] {
  const id = useId();
  const slot = useSubscription(store, name, true);
  const problems = store.board.problemsAt(slot.name);
  useCommitEffect(() => {
    const { label, messages } = naming;
    if (label !== slot.label || !isSame(messages, slot.messages)) store.refreshSoon();
    slot.label = label;
    slot.messages = messages;
    // Its problems may have changed between this render and the slot's first chance to be told.
    if (!isSame(problems, store.board.problemsAt(slot.name))) slot.render();
  });

  const said = new Set<string>();
  const errors = problems
    .map((problem) => {
      const isOwn = problem.field === slot.name;
      const { message, fullMessage } = word(store, problem, isOwn ? naming : undefined);
      return { problem, isOwn, message: isOwn ? message : fullMessage };
    })
    .filter(({ message }) => !said.has(message) && said.add(message));
  const [found] = store.locate(slot.path);
  const code = errors[0]?.problem.code;
  const state: FieldState = {
    id,
    label: naming.label ?? store.translator.label(slot.path, { locale: store.language, title: found?.title }),
    message:
      errors
        .map(({ message }, index) => (errors[index + 1] ? message.replace(/([^.!?。؟])$/, '$1.') : message))
        .join(' ') || undefined,
    errors,
    errorProps: { id: `${id}error`, ...(code && { 'data-error-for': name, 'data-error-code': code }) },
    isPending: store.tasks.isPending(slot.name),
  };
  return [slot, state, found];
}

/** A ref that keeps a slot's elements. React 18 does not say which one has gone, so the departed are swept out. */
export function trackElement(slot: Slot, element: HTMLElement | null): void {
  if (!element) return;
  for (const known of slot.elements) if (!known.isConnected) slot.elements.delete(known);
  slot.elements.add(element);
}

export interface AriaProps {
  readonly 'aria-invalid': boolean;
  readonly 'aria-describedby': string | undefined;
  readonly 'aria-required': true | undefined;
  readonly 'aria-busy': true | undefined;
}

export function ariaProps({ message, errorProps, isPending }: FieldState, found: Inspection | undefined): AriaProps {
  // An unticked box and an empty list are values.
  const isRequired =
    !!found &&
    !found.isOptional &&
    !/^(boolean|array)$/.test(kindOf(found)) &&
    !found.wrappers.some(({ type }) => type === 'nullable');
  return {
    'aria-invalid': !!message,
    'aria-describedby': message && errorProps.id,
    'aria-required': isRequired || undefined,
    'aria-busy': isPending || undefined,
  };
}
