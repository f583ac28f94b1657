import { isFields } from '@formglot/schema/engine/object.ts';
import { OpenApiError } from '../openapi-error.ts';
import type { Resolve } from '../reading/create-resolver.ts';
import { at, entriesAt, itemsAt, type Place } from '../reading/place.ts';

/** What can be told of a body without converting it. */
export interface Outline {
  readonly isObject: boolean;
  /** It is one set of named keys with no rule about the whole, so that parameters can stand beside them. */
  readonly isPlain: boolean;
  readonly keys: readonly string[];
}

const ABOUT_THE_WHOLE = /^(not|if|enum|const|discriminator|propertyNames|(min|max|pattern)Properties|dependen.*)$/;
const ABOUT_KEYS = /^(required|(additionalP|patternP|p)roperties)$/;

const listAt = (place: Place) => (Array.isArray(place.value) ? itemsAt(place) : []);
const mapAt = (place: Place) => (isFields(place.value) ? entriesAt(place) : []);

/** The schemas that describe one value. What is broken is passed over here, and refused by the conversion. */
function reach(schema: Place, resolve: Resolve): { places: Place[]; isForked: boolean } {
  const places = new Map([[schema.value, schema]]);
  let isForked = false;
  for (const place of places.values()) {
    const branches = [...listAt(at(place, 'anyOf')), ...listAt(at(place, 'oneOf'))].filter(
      (branch) => at(branch, 'type').value !== 'null',
    );
    isForked ||= branches.length > 1;
    const next = [...listAt(at(place, 'allOf')), ...branches];
    try {
      const target = at(place, '$ref').value !== undefined && resolve(at(place, '$ref'));
      if (target) next.push(target);
    } catch (error) {
      if (!(error instanceof OpenApiError)) throw error;
    }
    for (const other of next) if (!places.has(other.value)) places.set(other.value, other);
  }
  return { places: [...places.values()], isForked };
}

export function outlineBody(schema: Place, resolve: Resolve): Outline {
  const { places, isForked } = reach(schema, resolve);
  const keywords = places.flatMap(mapAt);
  const types = places.flatMap((place) => at(place, 'type').value ?? []).filter((type) => type !== 'null');
  const isObject = types.length
    ? types.every((type) => type === 'object')
    : keywords.some(([name]) => ABOUT_KEYS.test(name));
  const properties = places.flatMap((place) => mapAt(at(place, 'properties')));
  const isReadOnly = (property: Place) => {
    const reached = reach(property, resolve);
    return !reached.isForked && reached.places.some((place) => at(place, 'readOnly').value === true);
  };
  const readOnly = new Set(properties.filter(([, property]) => isReadOnly(property)).map(([key]) => key));
  const required = places.flatMap((place) => listAt(at(place, 'required'))).map(({ value }) => `${value}`);
  const keys = [...new Set([...properties.map(([key]) => key), ...required])].filter((key) => !readOnly.has(key));
  const isPlain = isObject && !isForked && keys.length > 0 && !keywords.some(([name]) => ABOUT_THE_WHOLE.test(name));
  return { isObject, isPlain, keys };
}
