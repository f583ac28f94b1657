// `$recursiveRef` of draft 2019-09 leads to the outermost schema around the value that has `$recursiveAnchor`.
import { closureOf } from '../building/conjunction.ts';
import type { SourceReader } from './create-reader.ts';
import { at, type DocumentPlace, noteAt, refusePlace, textAt } from './place.ts';
import type { Source } from './source.ts';

export const isAnchor = (place: DocumentPlace): boolean => at(place, '$recursiveAnchor').value === true;

/** In an OpenAPI document, `#` means the component that has the anchor. */
export function readRecursiveRef(ref: DocumentPlace, { read }: SourceReader): Source {
  if (textAt(ref) !== '#') refusePlace(ref, '"#"');
  let place = ref;
  const isComponent = ({ pointer }: DocumentPlace) => /^#\/components\/schemas\/[^/]+$/.test(pointer);
  while (place.parent && !isAnchor(place) && !noteAt(place, '$id') && !isComponent(place)) place = place.parent;
  return read(place);
}

/** Points each reference to the schema that extends its target, or else to the top if that is an anchor. */
export function extendRecursiveRefs(sources: Iterable<Source>, anchors: readonly Source[]): void {
  for (const holder of sources) {
    const target = holder.recursiveRef;
    if (!target || !anchors.includes(target)) continue;
    // The anchors are in the order in which they were reached.
    const outer = anchors.find((anchor) => anchor.pointer === '#' || closureOf([anchor]).includes(target)) ?? target;
    holder.all = holder.all.map((source) => (source === target ? outer : source));
    holder.ref = outer;
  }
}
