import { startsWith } from '@formglot/schema/internal.ts';
import { type ReactNode, useRef, useState, useSyncExternalStore } from 'react';
import { isUnchanged } from '../state/compare.ts';
import { useShared } from './context.ts';
import { useStructure } from './use-structure.ts';

/** If every field could fold away, this many stay in sight. */
const FIRST = 5;

export interface FoldedPart {
  readonly key: string;
  /** It has to be filled in, or has a default that is sent. */
  readonly isMain: boolean;
  readonly element: ReactNode;
}

/** The fields of a long group. The optional ones fold away, unless they hold a value or a problem. */
export function Fold({ name, parts }: { name: string; parts: readonly FoldedPart[] }): ReactNode {
  const { store, editor, words } = useShared();
  const box = useRef<HTMLDetailsElement>(null);
  const [, setToggles] = useState(0);
  // A field that has come out stays out, so that it does not go while someone clears it.
  const [out] = useState(() => new Set<string>());
  const path = editor.pathOf(name);

  /** Nothing moves while the fold is open, where someone may be typing. */
  function countOut(): number {
    if (box.current?.open) return out.size;
    const faulty = (store.ready()?.visibleProblems.all() ?? []).filter((problem) => startsWith(problem.path, path));
    const keys = new Set(faulty.map((problem) => `${problem.path[path.length]}`));
    const holdsValue = (key: string) => !isUnchanged(store, editor.peek([...path, key]), undefined, [...path, key]);
    for (const { key, isMain } of parts)
      if (!out.has(key) && (isMain || keys.has(key) || holdsValue(key))) out.add(key);
    if (!out.size) for (const { key } of parts.slice(0, FIRST)) out.add(key);
    return out.size;
  }
  useStructure(name, countOut);
  useSyncExternalStore(store.changes.subscribe, countOut, countOut);

  const folded = parts.filter(({ key }) => !out.has(key));
  return (
    <>
      {parts.map(({ key, element }) => out.has(key) && element)}
      {folded.length > 0 && (
        <details ref={box} data-part="optional" onToggle={() => setToggles((count) => count + 1)}>
          <summary>{words('ui_optional', { number: folded.length })}</summary>
          <div data-part="fields">{folded.map(({ element }) => element)}</div>
        </details>
      )}
    </>
  );
}
