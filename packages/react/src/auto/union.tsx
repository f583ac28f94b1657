import { childName } from '@formglot/schema/internal.ts';
import { type ReactNode, useMemo } from 'react';
import { renderMark } from '../components/field-frame.tsx';
import { renderHint } from '../components/hint.tsx';
import { ariaProps, useFieldState } from '../hooks/use-field-state.ts';
import { renderMessage } from '../late/field-notes.tsx';
import { captionsOf } from './captions.ts';
import { Contents, type ContentsProps } from './contents.tsx';
import { useShared } from './context.ts';
import { CHOOSER } from './draft.ts';
import { canClose } from './first-value.ts';
import { Part, type PartProps } from './part.tsx';
import { isDemanded, isGroup } from './shape.ts';
import { useBranch } from './use-branch.ts';
import { useDescription } from './use-description.tsx';

interface UnionProps extends PartProps, Pick<ContentsProps, 'taken'> {
  /** It is inside the fieldset of its object, or is the whole form. */
  readonly isBare?: boolean;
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
  isOwned,
}: UnionProps): ReactNode {
  const shared = useShared();
  const { store, words } = shared;
  const { options = [] } = shape;
  const [index, choose] = useBranch(name, shape, route, taken);
  const option = options[index];
  // A chosen branch is shown open, even if it is optional or recursive.
  const branch = useMemo(() => option && { ...option, required: true, nullable: false, isRecursive: false }, [option]);
  const hasControl = !!branch && branch.choices?.length !== 1;
  // The chooser shows the union's problems only while no other control has the name.
  const [chooser, state] = useFieldState(store, hasControl || isBare ? childName(name, CHOOSER) : name, { label });
  const { id } = state;
  const description = useDescription(shape);
  const inner = { name, label, trail, route: `${route}/${index}` };

  const body = (
    <>
      <div data-field="" data-control="branch">
        <label htmlFor={id}>{words('ui_kind')}</label>
        {renderMessage(state)}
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
          {captionsOf(options, shared).map((each, at) => (
            <option key={each} value={at}>
              {each}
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
    <fieldset data-group={name} data-part="union" aria-describedby={description ? `${id}hint` : undefined}>
      <legend>{caption}</legend>
      {renderMark(isDemanded(shape) && !isOwned && words('ui_required'))}
      {renderHint(description, id)}
      {body}
    </fieldset>
  );
}
