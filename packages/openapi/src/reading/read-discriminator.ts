import { isFields } from '@formglot/schema/internal.ts';
import { addTo } from '../add-to.ts';
import type { SourceReader } from './create-reader.ts';
import { at, type DocumentPlace, entriesAt, ifGiven, itemsAt, noteAt, textAt } from './place.ts';
import type { Source } from './source.ts';

/** By each component: those that extend it through `allOf`. */
function findHeirs(components: DocumentPlace): Map<string, DocumentPlace[]> {
  const heirs = new Map<string, DocumentPlace[]>();
  for (const [, heir] of isFields(components.value) ? entriesAt(components) : []) {
    const all = at(heir, 'allOf');
    for (const part of Array.isArray(all.value) ? itemsAt(all) : []) addTo(heirs, noteAt(part, '$ref') ?? '', heir);
  }
  return heirs;
}

/** A discriminator belongs to the `oneOf` or `anyOf` beside it. With neither, it chooses among the subtypes. */
export function createDiscriminatorReader(
  root: DocumentPlace,
  reader: SourceReader,
): (schema: DocumentPlace, source: Source) => void {
  const components = at(at(root, 'components'), 'schemas');
  let heirs: Map<string, DocumentPlace[]> | undefined;

  function heirsOf(schema: DocumentPlace): Source[] {
    heirs ??= findHeirs(components);
    const family = new Set([schema]);
    for (const { pointer } of family) for (const heir of heirs.get(pointer) ?? []) family.add(heir);
    return [...family].slice(1).map(reader.read);
  }

  function targetOf(place: DocumentPlace): Source | undefined {
    // For a union within a union, pydantic writes the schema itself. Its own tags tell it apart.
    if (isFields(place.value)) return undefined;
    const named = at(components, textAt(place));
    return named.value === undefined ? reader.readRef(place) : reader.read(named);
  }

  return (schema, source) => {
    const place = at(schema, 'discriminator');
    const key = textAt(at(place, 'propertyName'));
    const tags = new Map<Source, string[]>();
    for (const [tag, ref] of ifGiven(at(place, 'mapping'), entriesAt) ?? []) {
      const target = targetOf(ref);
      if (target) addTo(tags, target, tag);
    }
    if (!source.forks.length) {
      const subtypes = [...new Set([...tags.keys(), ...heirsOf(schema)])];
      if (subtypes.length) source.forks = [reader.fork(place.pointer, subtypes, false)];
    }
    const fork = source.forks.find(({ isExclusive }) => isExclusive) ?? source.forks[0];
    if (!fork) return;
    let targets: Set<Source> | undefined;
    fork.discriminator = {
      key,
      pointer: place.pointer,
      tags,
      // The branches' references have not been read yet.
      get targets() {
        targets ??= new Set(fork.branches.map((branch) => branch.ref ?? branch));
        return targets;
      },
    };
  };
}
