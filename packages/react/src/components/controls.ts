'use client';
import { type ComponentType, type Context, createContext, type InputHTMLAttributes, type ReactNode } from 'react';
import type { UseControlledFieldResult } from '../hooks/use-controlled-field.ts';
import type { AriaProps } from '../hooks/use-field-state.ts';

export interface LabelledOption {
  readonly value: string | number | boolean;
  readonly label: string;
  readonly disabled?: boolean | undefined;
}

/**
 * What `Field` passes to a control of your own. Spread `inputProps` on a text box. For any other control, spread
 * `controlProps` and connect `value` and `onChange`.
 */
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
  /** The choices to offer: the `options` of the `Field`, else those of the schema. */
  readonly options: readonly LabelledOption[];
  /** For a select, it is "Choose…" unless the `Field` has one. */
  readonly placeholder: string | undefined;
  /** How `text` is spelled, for a picker or a mask. */
  readonly locale: string;
  /** False in the server's HTML. A control that needs its script can show a native input until then. */
  readonly isHydrated: boolean;
  /** The field's label. Render it only in a control that is marked with `wholeField`. */
  readonly label: ReactNode;
  /** For a `wholeField` to render: the hint, the messages and the reading, if there are any, in `<span>`s. */
  readonly notes: ReactNode;
}

/**
 * A component of your own that `Field` renders in place of a native input. It gets `ControlProps`.
 *
 * @example
 * const Text: Control = ({ inputProps }) => <input className="input" {...inputProps} />;
 */
// biome-ignore lint/suspicious/noExplicitAny: a control names the type of value that it is made for
export type Control = ComponentType<ControlProps<any>>;

/**
 * Your own controls, for the `components` of `FormglotProvider`. A key is a type of input (`text`, `textarea`,
 * `select`, `checkbox`, `checkboxes`, `radio`, `password`) or a kind of field (`date`, `money`). `text` serves every
 * one-line input that has no control of its own.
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
 * const Text = wholeField(({ label, notes, inputProps }) => (
 *   <div><label htmlFor={inputProps.id}>{label}</label> <input {...inputProps} /> {notes}</div>
 * ));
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
