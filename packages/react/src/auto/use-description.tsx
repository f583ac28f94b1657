import { type ReactNode, useMemo } from 'react';
import { Description } from '../components/hint.tsx';
import { useShared } from './context.ts';
import { renderMarkdown } from './markdown.tsx';
import type { Shape } from './shape.ts';

/** A shape's description as a hint, if it has one. */
export function useDescription({ description }: Shape): ReactNode {
  const { renderDescription, words } = useShared();
  return useMemo(() => {
    if (!description) return undefined;
    const parts = renderMarkdown(description, words('ui_more'));
    if (!renderDescription) return parts.children && <Description {...parts} />;
    return <Description asText={parts.asText ?? description}>{renderDescription(description)}</Description>;
  }, [description, renderDescription, words]);
}
