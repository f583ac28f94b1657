import { type Path, toPath } from '@formglot/schema';
import { type FunctionComponent, memo, type ReactNode, useRef } from 'react';
import { type Components, useShared } from './context.ts';
import { Control } from './control.tsx';
import { firstValue } from './first-value.ts';
import { Section } from './section.tsx';
import { isGroup, type Shape } from './shape.ts';
import { Undescribed } from './undescribed.tsx';
import { Union } from './union.tsx';

export interface PartProps {
  readonly name: string;
  readonly shape: Shape;
  /** Names it in the summary, which adds the numbers of its rows. */
  readonly label: string;
  /** What stands on screen, if not `label`. */
  readonly caption?: string | undefined;
  /** Its caption after those of the groups around it, for the names of its buttons. */
  readonly trail: string;
  /** It is in a row or a union, whose own control removes it. So it has no Remove button and no mark as required. */
  readonly isOwned?: boolean;
  /** The way through the unions, variants and intersections at this name that leads to it. */
  readonly route?: string | undefined;
  /** Called when the person has changed a generated control. */
  readonly onChange?: () => void;
}

/** Of the names that fit, the one with the fewest wildcards. */
function byName(fields: Components, path: Path) {
  const fits = (keys: Path) =>
    keys.length === path.length && keys.every((key, at) => key === '*' || `${key}` === `${path[at]}`);
  const [name] = Object.keys(fields)
    .filter((pattern) => fields[pattern] && fits(toPath(pattern)))
    .sort((a, b) => a.split('*').length - b.split('*').length);
  return name === undefined ? undefined : fields[name];
}

function componentFor(shape: Shape): FunctionComponent<PartProps> {
  if (isGroup(shape)) return Section;
  if (shape.kind === 'union') return Union;
  return shape.kind === 'unknown' ? Undescribed : Control;
}

function AnyPart(props: PartProps): ReactNode {
  const { name, shape, label, caption = label } = props;
  const { form, editor, resets, fields, kinds } = useShared();
  // While rendering, so that the fields below find the value, on the server too.
  const seededAt = useRef<number>(undefined);
  if (seededAt.current !== resets) editor.seed(editor.pathOf(name), firstValue(shape));
  seededAt.current = resets;

  const { source } = shape;
  const Own = (fields && byName(fields, toPath(name))) ?? kinds?.[source.kind];
  if (Own) return <Own form={form} name={name} label={caption} description={source} />;
  if (/^(null|undefined|never|void)$/.test(shape.kind)) return null;
  const Generated = componentFor(shape);
  return <Generated {...props} />;
}

/** One field or group, of any kind. */
export const Part: FunctionComponent<PartProps> = /* @__PURE__ */ memo(AnyPart);
