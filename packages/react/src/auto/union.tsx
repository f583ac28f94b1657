import { childName } from '@formglot/schema/internal.ts';
import { type ReactNode, useMemo } from 'react';
import { FieldMessage } from '../components/field-message.tsx';
import { ariaProps, useFieldState } from '../hooks/use-field-state.ts';
import { Contents, type ContentsProps } from './contents.tsx';
import { type Shared, useShared } from './context.ts';
import { CHOOSER } from './draft.ts';
import { canClose } from './first-value.ts';
import { Part, type PartProps } from './part.tsx';
import { isGroup, type Shape } from './shape.ts';
import { useBranch } from './use-branch.ts';

interface UnionProps extends PartProps, Pick<ContentsProps, 'taken'> {
  /** It is inside the fieldset of its object, or is the whole form. */
  readonly isBare?: boolean;
}

/** What stands for a kind in every language. */
const SAMPLES: readonly [RegExp, string][] = [
  [/^(integer|u?int\d+)$/, '123'],
  [/^(number|decimal|float\d+)$/, '12½'],
  [/^text$/, 'abc'],
  [/^email$/, '@'],
  [/^url$/, 'https://'],
  [/^(uuid|ip|mac)$/, '$&'],
  [/^boolean$/, '✓'],
  [/^(list|ndarray)$/, '[…]'],
  [/^object$/, '{…}'],
];

/** A branch's title or values. Else its number, with its first fields or a sample of its kind. */
function captionOf(branch: Shape, index: number, { words, join, editor }: Shared): string {
  const { title, choices, fields = {}, kind } = branch;
  const values = choices?.map((value) => (typeof value === 'boolean' ? words(value ? 'ui_yes' : 'ui_no') : value));
  if (title || (values && values.length < 4)) return title || `${values?.join(' / ')}`;
  const labels = Object.entries(fields).map(([key, field]) => editor.label([key], field.title));
  const sample =
    labels.slice(0, 3).join(', ') || SAMPLES.find(([kinds]) => kinds.test(kind))?.[1].replace('$&', kind.toUpperCase());
  const option = words('ui_option', { number: index + 1 });
  return sample ? join(option, sample) : option;
}

/** A union with no tag: a chooser, and the fields of the chosen branch. */
export function Union({
  name,
  shape,
  label,
  caption = label,
  trail,
  route = '',
  taken,
  isBare,
}: UnionProps): ReactNode {
  const shared = useShared();
  const { store, words } = shared;
  const { options = [] } = shape;
  const [index, choose] = useBranch(name, shape, route, taken);
  const option = options[index];
  // Choosing it is the demand that opens it.
  const branch = useMemo(() => option && { ...option, required: true, nullable: false, isRecursive: false }, [option]);
  const hasControl = !!branch && branch.choices?.length !== 1;
  // The chooser shows the union's problems only while no other control has the name.
  const [chooser, state] = useFieldState(store, hasControl || isBare ? childName(name, CHOOSER) : name, { label });
  const { id } = state;
  const inner = { name, label, trail, route: `${route}/${index}` };

  const body = (
    <>
      <div data-field="" data-control="branch">
        <label htmlFor={id}>{words('ui_kind')}</label>
        <FieldMessage state={state} />
        <select
          id={id}
          {...ariaProps(state, undefined)}
          ref={(element) => void chooser.track(element)}
          value={index}
          // Only the script can change the branch.
          disabled={chooser.isHydrating}
          onChange={({ target }) => choose(Number(target.value))}
        >
          {(!branch || canClose(shape)) && <option value={-1}>{words('ui_choose')}</option>}
          {options.map((each, at) => (
            <option key={at} value={at}>
              {captionOf(each, at, shared)}
            </option>
          ))}
        </select>
      </div>
      {hasControl &&
        (isBare ? (
          <Contents key={index} {...inner} shape={branch} taken={taken} />
        ) : (
          <Part key={index} {...inner} shape={branch} caption={isGroup(branch) ? caption : words('ui_value')} isOwned />
        ))}
    </>
  );
  if (isBare) return body;
  return (
    <fieldset data-group={name} data-part="union" aria-describedby={shape.description && `${id}hint`}>
      <legend>{caption}</legend>
      {shape.description && (
        <p id={`${id}hint`} data-part="hint">
          {shape.description}
        </p>
      )}
      {body}
    </fieldset>
  );
}
