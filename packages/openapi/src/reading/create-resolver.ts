import { OpenApiError } from '../openapi-error.ts';
import { at, type DocumentPlace, noteAt, textAt, unescapeKey } from './place.ts';

/** The place that the reference at `ref` names, or `undefined` if that is in another document. */
export type Resolve = (ref: DocumentPlace) => DocumentPlace | undefined;

/** Stands for the document's own address, so that relative `$id`s can be compared. */
const HERE = 'document:/';

function join(reference: string, base: string): string {
  try {
    return new URL(reference, base).href;
  } catch {
    return reference;
  }
}

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

function follow(start: DocumentPlace, pointer: string): DocumentPlace | undefined {
  const keys = pointer.split('/').slice(1);
  const end = keys.reduce((place, key) => at(place, unescapeKey(key)), start);
  return end.value === undefined ? undefined : end;
}

export function ignoresRefSiblings(root: DocumentPlace): boolean {
  return /draft-0[3-7]/.test(noteAt(root, '$schema') ?? '');
}

/** Resolves pointers, anchors and `$id`s within one document. Nothing is fetched. */
export function createResolver(root: DocumentPlace): Resolve {
  const idKey = /draft-0[34]/.test(noteAt(root, '$schema') ?? '') ? 'id' : '$id';
  const rebase = (place: DocumentPlace, base: string) => {
    const id = noteAt(place, idKey)?.split('#')[0];
    const isIgnored = place !== root && ignoresRefSiblings(root) && noteAt(place, '$ref');
    return id && !isIgnored ? join(id, base) : base;
  };
  const rootBase = rebase(root, HERE);
  const bases = new WeakMap<DocumentPlace, string>([[root, rootBase]]);
  let named: Map<string, DocumentPlace> | undefined;

  function baseOf(place: DocumentPlace): string {
    const unknown: DocumentPlace[] = [];
    let known = place;
    for (; !bases.has(known) && known.parent; known = known.parent) unknown.push(known);
    return unknown.reduceRight((outer, inner) => {
      const base = rebase(inner, outer);
      bases.set(inner, base);
      return base;
    }, bases.get(known) ?? rootBase);
  }

  function findNamed(): Map<string, DocumentPlace> {
    const found = new Map<string, DocumentPlace>();
    const seen = new Set<unknown>();
    const queue = [root];
    for (const place of queue) {
      if (typeof place.value !== 'object' || !place.value || seen.has(place.value)) continue;
      seen.add(place.value);
      const base = baseOf(place);
      const anchors = [noteAt(place, '$anchor'), noteAt(place, '$dynamicAnchor'), noteAt(place, idKey)?.split('#')[1]];
      for (const name of [base, ...anchors.filter(Boolean).map((anchor) => `${base}#${anchor}`)])
        if (!found.has(name)) found.set(name, place);
      for (const key of Object.keys(place.value)) queue.push(at(place, key));
    }
    return found;
  }

  function find(name: string): DocumentPlace | undefined {
    if (name === rootBase) return root;
    named ??= findNamed();
    return named.get(name);
  }

  return (ref) => {
    const text = textAt(ref);
    const [address = '', ...rest] = text.split('#');
    const fragment = decode(rest.join('#'));
    const base = address ? join(address, baseOf(ref)) : baseOf(ref);
    const resource = find(base);
    if (!resource) return undefined;
    // Generators put an `$id` on a component and still point from the top of the document.
    const target = /^[^/]/.test(fragment)
      ? find(`${base}#${fragment}`)
      : (follow(resource, fragment) ?? (address ? undefined : follow(root, fragment)));
    if (!target) throw new OpenApiError('dangling_ref', ref.pointer, `${text} points to nothing in the document`);
    return target;
  };
}
