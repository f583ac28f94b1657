import { toPath } from '@formglot/schema';
import { isBlank, valueAt } from '@formglot/schema/internal.ts';
import type { ReactNode, SyntheticEvent } from 'react';
import { Field } from '../components/field.tsx';
import type { Option } from '../hooks/use-controlled-field.ts';
import { distinct } from './captions.ts';
import { useShared } from './context.ts';
import { controlTypeFor } from './control-type.ts';
import { JsonField } from './json-field.tsx';
import type { PartProps } from './part.tsx';
import { isDemanded, type Shape } from './shape.ts';
import { useDescription } from './use-description.tsx';

/** The constraint `labels` has what a choice is called, if not by its value. */
function optionsFor(shape: Shape): Option[] | undefined {
  const { choices, constraints } = shape.rest ?? shape;
  // A box that has to be ticked offers no choice.
  if (choices?.length === 1 && choices[0] === true) return undefined;
  const titles = choices?.map((value) => `${valueAt(constraints.labels, [`${value}`]) ?? value}`) ?? [];
  const labels = distinct(titles, (index) => `${choices?.[index]}`);
  return choices?.map((value, index) => (labels[index] === `${value}` ? value : { value, label: `${labels[index]}` }));
}

/** A single value, or a list that one control holds. */
export function Control(props: PartProps): ReactNode {
  const { name, shape, label, caption = label, isOwned, onChange } = props;
  const { form, store, editor, words } = useShared();
  const description = useDescription(shape);
  if (shape.kind === 'ndarray') return <JsonField {...props} />;
  const type = controlTypeFor(shape, name);
  const given = shape.default ?? undefined;
  const isSelect = !!shape.choices || type === 'select';
  // An empty input sends the default, so it goes on showing it. Over a record's value, it clears that.
  const showsDefault =
    given !== undefined &&
    isBlank(valueAt(store.values.clean(), editor.pathOf(name))) &&
    !shape.required &&
    !shape.nullable &&
    !/^(boolean|list|choice|file)$/.test(shape.kind);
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
      hint={description ?? (/^date/.test(shape.kind) ? undefined : '')}
      mark={isDemanded(shape) && !isOwned && words('ui_required')}
      type={type}
      options={optionsFor(shape)}
      placeholder={showsDefault && type !== 'password' ? editor.spell(toPath(name), given) : undefined}
      onChange={changed}
    />
  );
}
