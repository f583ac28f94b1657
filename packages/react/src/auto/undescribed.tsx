import { type ReactNode, useMemo } from 'react';
import { useShared } from './context.ts';
import { JsonField } from './json-field.tsx';
import { Part, type PartProps } from './part.tsx';
import { toShape } from './shape.ts';
import { useStructure } from './use-structure.ts';

/** What `describe` cannot see into. Its key or its value may pick a schema, as with `byKey`. Else it is any JSON. */
export function Undescribed(props: PartProps): ReactNode {
  const { editor } = useShared();
  // As text, since a schema that is built on each call is never the same object.
  const [json] = useStructure(props.name, (path) => JSON.stringify(editor.describeAt(path, props.route ?? '') ?? null));
  const { required, nullable } = props.shape;
  const shape = useMemo(() => {
    const picked = json !== 'null' && toShape(JSON.parse(json));
    return picked && { ...picked, required: required && picked.required, nullable: nullable || picked.nullable };
  }, [json, required, nullable]);
  return shape && shape.kind !== 'unknown' ? <Part {...props} shape={shape} /> : <JsonField {...props} />;
}
