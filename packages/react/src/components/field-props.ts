import type { Messages } from '@formglot/messages';
import { type FieldName, toFieldName } from '@formglot/schema';
import { type Inspection, kindOf } from '@formglot/schema/internal.ts';
import type { InputHTMLAttributes, ReactNode } from 'react';
import type { FormHandle } from '../hooks/form-handle.ts';
import type { Option } from '../hooks/use-controlled-field.ts';
import { htmlOf, noteRendered } from '../html/server-html.ts';
import type { Language } from '../state/language.ts';
import type { Store } from '../state/store.ts';
import { inputTypeOf } from '../text/input-type.ts';
import type { Control, ControlProps, LabelledOption } from './controls.ts';

type Attributes = Omit<
  InputHTMLAttributes<HTMLElement>,
  'form' | 'name' | 'value' | 'defaultValue' | 'checked' | 'defaultChecked' | 'children'
>;

/** Props of `Field`. It also takes the attributes of an `<input>`, such as `placeholder` and `disabled`. */
export interface FieldProps<TInput> extends Attributes {
  readonly form: FormHandle<TInput>;
  /** The field's dotted name, such as `items.0.price`. */
  readonly name: NoInfer<FieldName<TInput>>;
  /** By default it comes from the catalog's `labels`, else the schema's title, else the field's key. */
  readonly label?: ReactNode;
  /** Names the field in the summary and the toast, where `label` is a sentence or is not plain text. */
  readonly errorLabel?: string;
  /** Help that is shown with the field. By default the schema's description, and for a date an example. */
  readonly hint?: ReactNode;
  /** Shown after the label, such as "Required". It is not part of the input's accessible name. */
  readonly mark?: ReactNode;
  /** An input type, `select` or `textarea`. Without it, the one that fits the schema. */
  readonly type?: Attributes['type'] | 'select' | 'textarea';
  /** For a select, a radio group or a checkbox group. Without them, the schema's choices. */
  readonly options?: readonly Option[];
  /** Your own wording for this field's problems, by code. */
  readonly messages?: Messages;
  /** The height of a textarea, in lines. */
  readonly rows?: number;
  /** The app's own component for the control. `false` keeps the native one, whatever the provider has. */
  readonly control?: Control | false;
  /** Renders the app's own control. */
  readonly children?: (props: ControlProps) => ReactNode;
}

/** What `Field` hands on. */
export interface InnerProps extends FieldProps<unknown> {
  /** The value has line breaks, which a one-line input would drop. */
  readonly onLines: () => void;
}

/** An input type, `select`, `textarea`, or `checkboxes` for a group of them. */
export function controlTypeOf(
  { type, options }: Pick<FieldProps<unknown>, 'type' | 'options'>,
  found: Inspection | undefined,
): string {
  const fitting = inputTypeOf(found);
  const given = type ?? (options && !fitting.choices ? (fitting.multiple ? 'checkbox' : 'select') : fitting.type);
  return given === 'checkbox' && (options ?? fitting.choices) ? 'checkboxes' : given;
}

const EXACT = { useGrouping: false, maximumFractionDigits: 20 };

export function toLabelledOptions(
  options: readonly Option[] | undefined,
  found: Inspection | undefined,
  type: string,
  { text, locales }: Language,
): LabelledOption[] {
  const fitting = inputTypeOf(found);
  const isQuestion = (fitting.type === 'checkbox' || kindOf(found) === 'boolean') && type !== 'checkbox';
  const isFraction = (value: unknown) => typeof value === 'number' && !Number.isInteger(value);
  const write = (value: string | number) =>
    isFraction(value) ? value.toLocaleString(locales().spelling, EXACT) : `${value}`;
  return (options ?? fitting.choices ?? (isQuestion ? [true, false] : [])).map((value) =>
    typeof value === 'object'
      ? value
      : { value, label: typeof value === 'boolean' ? text(value ? 'ui_yes' : 'ui_no') : write(value) },
  );
}

/** Tells the server's HTML what a `Field` knows beyond its hook. */
export function noteControl(store: Store, props: FieldProps<unknown>, id: string, type: string): void {
  const { name, autoComplete, disabled } = props;
  if (htmlOf(store)?.isOnServer)
    noteRendered(store, toFieldName(store.pathOf(name)), { id, type, autoComplete, disabled });
}
