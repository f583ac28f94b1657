import { isFields } from '@formglot/schema/internal.ts';
import { OpenApiError } from '../openapi-error.ts';
import type { Resolve } from '../reading/create-resolver.ts';
import { at, type DocumentPlace, ifGiven, refusePlace } from '../reading/place.ts';

/** An object and each that it refers to in turn. The last is no reference, unless it is a remote one. */
export function refChain(start: DocumentPlace, resolve: Resolve): DocumentPlace[] {
  const chain = new Map<unknown, DocumentPlace>();
  for (let place: DocumentPlace | undefined = start; place; ) {
    if (!isFields(place.value)) refusePlace(place, 'an object');
    const ref = at(place, '$ref');
    if (chain.has(place.value))
      throw new OpenApiError('circular_ref', ref.pointer, 'this reference leads back to itself');
    chain.set(place.value, place);
    place = ifGiven(ref, resolve);
  }
  return [...chain.values()];
}

/** The remote reference that a chain ends in, if it does. */
export function remoteEnd(chain: readonly DocumentPlace[]): DocumentPlace | undefined {
  return chain
    .slice(-1)
    .map((end) => at(end, '$ref'))
    .find(({ value }) => value !== undefined);
}
