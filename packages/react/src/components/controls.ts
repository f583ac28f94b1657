'use client';
import { type ComponentType, type Context, createContext, type InputHTMLAttributes, type ReactNode } from 'react';
import type { UseControlledFieldResult } from '../hooks/use-controlled-field.ts';
import type { AriaProps } from '../hooks/use-field-state.ts';

export interface LabelledOption {
  readonly value: string | number | boolean;
  readonly label: string;
  readonly disabled?: boolean | undefined;
}

/** What a `Field` gives to a control of the app's own. */
export interface ControlProps<TValue = unknown>
  extends Pick<
    UseControlledFieldResult<TValue>,
    'name' | 'value' | 'onChange' | 'text' | 'onTextChange' | 'onUnreadable' | 'message'
  > {
  /** For the element that takes the focus. The `Field`'s other props, such as `disabled`, are in it too. */
  readonly controlProps: AriaProps & {
    readonly id: string;
    readonly ref: (element: HTMLElement | null) => void;
    readonly onBlur: () => void;
    readonly disabled?: boolean | undefined;
  };
  /** All that a text box needs: `controlProps`, its name, its text, and the attributes that the schema asks for. */
  readonly inputProps: ControlProps['controlProps'] &
    Pick<InputHTMLAttributes<HTMLElement>, 'type' | 'inputMode' | 'autoComplete' | 'placeholder'> & {
      readonly name: string;
      readonly value: string;
      readonly onChange: UseControlledFieldResult<TValue>['onTextChange'];
    };
  /** The `Field`'s, else the schema's choices. */
  readonly options: readonly LabelledOption[];
  /** For a select, it is "Choose…" unless the `Field` has one. */
  readonly placeholder: string | undefined;
  /** How `text` is spelled, for a picker or a mask. */
  readonly locale: string;
  /** False in the server's HTML. A control that needs its script can show a native input until then. */
  readonly isHydrated: boolean;
  /** For a `wholeField` to render. */
  readonly label: ReactNode;
  /** For a `wholeField` to render: the hint, the messages and the reading, if there are any, in `<span>`s. */
  readonly notes: ReactNode;
}

// biome-ignore lint/suspicious/noExplicitAny: a control names the type of value that it is made for
export type Control = ComponentType<ControlProps<any>>;

/**
 * By the type of input (`text`, `textarea`, `select`, `checkbox`, `checkboxes`, `radio`, `password`) or by the kind of
 * field (`date`, `money`). `text` is for every one-line input that has no control of its own.
 */
export type Controls = Readonly<Record<string, Control | undefined>>;

export const ControlsContext: Context<Controls | undefined> = /* @__PURE__ */ createContext<Controls | undefined>(
  undefined,
);

const wholeFields = new WeakSet<object>();

/**
 * Marks a control that renders its own `label` and `notes`, so that `Field` puts nothing around it.
 *
 * @example
 * const Text = wholeField(({ label, notes, inputProps }) => <TextField label={label} helperText={notes} … />);
 */
export function wholeField<TValue = unknown>(
  control: ComponentType<ControlProps<TValue>>,
): ComponentType<ControlProps<TValue>> {
  wholeFields.add(control);
  return control;
}

export function isWholeField(control: object): boolean {
  return wholeFields.has(control);
}
