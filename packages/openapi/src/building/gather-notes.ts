import type { Notes, Source } from '../reading/source.ts';

export interface GatheredNotes extends Notes {
  /** The first title that is more than the name of a definition, such as pydantic gives every class. */
  readonly label?: string | undefined;
}

const isOnlyNull = ({ rules, ref }: Source): boolean => `${rules.types}` === 'null' || (!!ref && isOnlyNull(ref));

/**
 * The annotations of schemas that hold together. The nearest wins, then the last, as a subclass does over its base.
 * Beside `null`, a sole branch's count too.
 */
export function gatherNotes(sources: readonly Source[], spend: (source: Source) => void): GatheredNotes {
  let found: GatheredNotes = {};
  const reached = new Set(sources.toReversed());
  for (const source of reached) {
    spend(source);
    const { notes, name, all, forks } = source;
    const isName = notes.title === name?.replace(/-(In|Out)put$/, '').replace(/^.*__/, '');
    found = {
      title: found.title ?? notes.title,
      label: found.label ?? (isName ? undefined : notes.title),
      description: found.description ?? notes.description,
      default: found.default ?? notes.default,
      readOnly: found.readOnly || notes.readOnly,
    };
    const pairs = forks.filter(({ branches }) => branches.length <= 2);
    const valued = pairs.map(({ branches }) => branches.filter((branch) => !isOnlyNull(branch)));
    for (const next of [...all.toReversed(), ...valued.filter(({ length }) => length === 1).flat()]) reached.add(next);
  }
  return found;
}
