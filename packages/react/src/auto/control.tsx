import { toPath } from '@formglot/schema';
import { valueAt } from '@formglot/schema/internal.ts';
import type { ReactNode, SyntheticEvent } from 'react';
import { Field } from '../components/field.tsx';
import type { Option } from '../hooks/use-controlled-field.ts';
import { useShared } from './context.ts';
import { JsonField } from './json-field.tsx';
import type { PartProps } from './part.tsx';
import type { Shape } from './shape.ts';

/** A text that may be longer than this gets room for several lines. */
const ONE_LINE = 255;
/** For schemas that do not mark their passwords, as FastAPI's `str` does not. */
const PASSWORD = /pass(word|phrase)[_-]?(confirm(ation)?|repeat|again|\d)?$/i;

/** The type, where `Field` would not come to it by itself. */
function typeFor({ kind, nullable, constraints: { format, trim, multiline, maxLength = 0 } }: Shape, name: string) {
  if (kind === 'boolean' && nullable) return 'select';
  if (kind !== 'text' || multiline) return undefined;
  if (format === 'password' || PASSWORD.test(name)) return 'password';
  if (maxLength > ONE_LINE || /^(textarea|multiline|markdown|html)$/.test(`${format}`)) return 'textarea';
  return trim === false ? 'password' : undefined;
}

/** The constraint `labels` has what a choice is called, if not by its value. */
function optionsFor(shape: Shape): Option[] | undefined {
  const { choices, constraints } = shape.rest ?? shape;
  // A box that has to be ticked offers no choice.
  if (choices?.length === 1 && choices[0] === true) return undefined;
  return choices?.map((value) => {
    const label = valueAt(constraints.labels, [`${value}`]);
    return typeof label === 'string' ? { value, label } : value;
  });
}

/** A single value, or a list that one control holds. */
export function Control(props: PartProps): ReactNode {
  const { name, shape, label, caption = label, onChange } = props;
  const { form, editor } = useShared();
  if (shape.kind === 'ndarray') return <JsonField {...props} />;
  const type = typeFor(shape, name);
  const given = shape.default ?? undefined;
  const isSelect = !!shape.choices || type === 'select';
  // An empty input sends the default, so it goes on showing it.
  const showsDefault =
    given !== undefined && !shape.required && !shape.nullable && !/^(boolean|list|choice|file)$/.test(shape.kind);
  const changed = ({ target }: SyntheticEvent) => {
    // A select that is left empty has no value, which would bring the default back.
    if (isSelect && shape.nullable && given !== undefined && !Object(target).value)
      editor.replace(editor.pathOf(name), null);
    onChange?.();
  };
  return (
    <Field
      form={form}
      name={name}
      label={caption}
      errorLabel={label}
      // A date gets the example of its spelling.
      hint={/^date/.test(shape.kind) ? undefined : (shape.description ?? '')}
      type={type}
      options={optionsFor(shape)}
      placeholder={showsDefault && type !== 'password' ? editor.spell(toPath(name), given) : undefined}
      onChange={changed}
    />
  );
}
