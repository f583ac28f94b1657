'use client';
import { toPath } from '@formglot/schema';
import { kindOf } from '@formglot/schema/internal.ts';
import { memo, type ReactNode, useContext, useState } from 'react';
import { partsOf } from '../hooks/form-handle.ts';
import { hasLines } from '../text/input-type.ts';
import { type Control, type Controls, ControlsContext } from './controls.ts';
import { controlTypeOf, type FieldProps } from './field-props.ts';
import { NativeField } from './native-field.tsx';
import { OwnField } from './own-field.tsx';

const ONE_LINE = /^(text|email|url|tel|search|password|number|date|time|datetime-local|month|week)$/;

/** `kind` is the schema's, if the `Field` has left its type to that. */
function pickControl(controls: Controls, type: string, kind: string): Control | undefined {
  const isOneLine = ONE_LINE.test(type);
  return (
    (isOneLine && kind !== 'text' ? controls[kind] : undefined) ??
    controls[type] ??
    (isOneLine ? controls.text : undefined)
  );
}

function AnyField(given: FieldProps<unknown>): ReactNode {
  const controls = useContext(ControlsContext);
  const { form, name, control, children } = given;
  const [store] = partsOf(form);
  // Text with line breaks gets a textarea, and keeps it.
  const takesLines = () =>
    !(given.type ?? given.options ?? control ?? children) &&
    hasLines(store.values.peek(toPath(name))) &&
    /^(text|string)$/.test(kindOf(store.schemaAt(toPath(name))));
  const [isTextarea, setTextarea] = useState(takesLines);
  const props = { ...given, ...(isTextarea && { type: 'textarea' }), onLines: () => takesLines() && setTextarea(true) };
  if (!(control ?? children ?? controls)) return <NativeField {...props} />;
  const found = store.schemaAt(store.pathOf(name));
  const type = controlTypeOf(props, found);
  const own = control || (children ? undefined : pickControl(controls ?? {}, type, props.type ? '' : kindOf(found)));
  return own || children ? <OwnField {...props} control={own} type={type} found={found} /> : <NativeField {...props} />;
}

/**
 * Renders one field, unstyled: its label, hint, error messages and the input that fits its schema. `className` and
 * `style` go to the element around them all, and other props go to the input.
 *
 * @example
 * <Field form={form} name="items.0.price" label="Price" hint="Without tax" />
 * <Field form={form} name="terms" label="I agree">
 *   {({ controlProps, value, onChange }) => <Switch {...controlProps} checked={!!value} onCheckedChange={onChange} />}
 * </Field>
 */
// `memo` drops the type parameter, which only checks `name`.
export const Field = /* @__PURE__ */ memo(AnyField) as <TInput>(props: FieldProps<TInput>) => ReactNode;
