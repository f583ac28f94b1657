import { isValidElement, type ReactNode } from 'react';
import { BLOCK } from './block.ts';

interface DescriptionProps {
  readonly children: ReactNode;
  /** It has paragraphs or lists. This is its text, for a place that takes none. */
  readonly asText?: string | undefined;
}

/** Marks a hint as the schema's description, rendered. A date's example still goes beside it. */
export function Description({ children }: DescriptionProps): ReactNode {
  return children;
}

function descriptionIn(hint: ReactNode): DescriptionProps | undefined {
  return isValidElement<DescriptionProps>(hint) && hint.type === Description ? hint.props : undefined;
}

/** A field's hint: the app's own, else its description and the example of its spelling. */
export function hintOf(hint: ReactNode, description: string | undefined, example: string | undefined): ReactNode {
  const given = descriptionIn(hint);
  if (hint != null && !(given && example)) return hint;
  const text = given?.children ?? description;
  if (!text || !example) return text || example;
  return (
    <Description asText={given?.asText && `${given.asText}\n${example}`}>
      {text} {!given?.asText && <br />}
      {example}
    </Description>
  );
}

/** `id` is that of the control or the group. A `span` may stand inside a UI kit's paragraph. */
export function renderHint(hint: ReactNode, id: string, Tag: 'p' | 'span' = 'p'): ReactNode {
  if (!hint) return hint;
  const asText = descriptionIn(hint)?.asText;
  const marks = { id: `${id}hint`, 'data-part': 'hint' };
  if (Tag === 'p') return asText ? <div {...marks}>{hint}</div> : <p {...marks}>{hint}</p>;
  return (
    <span {...marks} style={{ ...BLOCK, ...(asText && { whiteSpace: 'pre-line' }) }}>
      {asText || hint}
    </span>
  );
}
