import { isFields } from '@formglot/schema/internal.ts';
import { OpenApiError } from '../openapi-error.ts';
import type { Resolve } from '../reading/create-resolver.ts';
import { at, type DocumentPlace, entriesAt, ifGiven, itemsAt } from '../reading/place.ts';

/** What can be told of a body without converting it. */
export interface Outline {
  readonly isObject: boolean;
  /** It is one set of named keys with no rule about the whole, so that parameters can stand beside them. */
  readonly isPlain: boolean;
  readonly keys: readonly string[];
}

const ABOUT_THE_WHOLE = /^(not|if|enum|const|discriminator|propertyNames|(min|max|pattern)Properties|dependen.*)$/;
const ABOUT_KEYS = /^(required|(additionalP|patternP|p)roperties)$/;

const listAt = (place: DocumentPlace) => (Array.isArray(place.value) ? itemsAt(place) : []);
const mapAt = (place: DocumentPlace) => (isFields(place.value) ? entriesAt(place) : []);

/** Deeper than this, the conversion refuses a schema unless told otherwise. */
const DEPTH = 200;

/** The schemas that one schema includes, and its branches. What is broken is passed over: the conversion refuses it. */
function partsOf(place: DocumentPlace, resolve: Resolve): { all: DocumentPlace[]; branches: DocumentPlace[] } {
  const all = listAt(at(place, 'allOf'));
  const branches = [...listAt(at(place, 'anyOf')), ...listAt(at(place, 'oneOf'))];
  try {
    const target = ifGiven(at(place, '$ref'), resolve);
    if (target) all.unshift(target);
  } catch (error) {
    if (!(error instanceof OpenApiError)) throw error;
  }
  return { all, branches: branches.filter((branch) => at(branch, 'type').value !== 'null') };
}

function reach(schema: DocumentPlace, resolve: Resolve): { places: DocumentPlace[]; isForked: boolean } {
  const places = new Map([[schema.value, schema]]);
  let isForked = false;
  for (const place of places.values()) {
    const { all, branches } = partsOf(place, resolve);
    isForked ||= branches.length > 1;
    for (const other of [...all, ...branches]) if (!places.has(other.value)) places.set(other.value, other);
  }
  return { places: [...places.values()], isForked };
}

function createReadOnlyTest(resolve: Resolve): (place: DocumentPlace) => boolean {
  const answers = new Map<unknown, boolean>();
  const isReadOnly = (place: DocumentPlace, depth: number): boolean => {
    if (depth < DEPTH && !answers.has(place.value)) {
      answers.set(place.value, false);
      const { all, branches } = partsOf(place, resolve);
      const parts = branches.length === 1 ? [...all, ...branches] : all;
      answers.set(
        place.value,
        at(place, 'readOnly').value === true || parts.some((part) => isReadOnly(part, depth + 1)),
      );
    }
    return !!answers.get(place.value);
  };
  return (place) => isReadOnly(place, 0);
}

export function outlineBody(schema: DocumentPlace, resolve: Resolve): Outline {
  const { places, isForked } = reach(schema, resolve);
  const keywords = places.flatMap(mapAt);
  const types = places.flatMap((place) => at(place, 'type').value ?? []).filter((type) => type !== 'null');
  const isObject = types.length
    ? types.every((type) => type === 'object')
    : keywords.some(([name]) => ABOUT_KEYS.test(name));
  const properties = places.flatMap((place) => mapAt(at(place, 'properties')));
  const isReadOnly = createReadOnlyTest(resolve);
  const readOnly = new Set(properties.filter(([, property]) => isReadOnly(property)).map(([key]) => key));
  const required = places.flatMap((place) => listAt(at(place, 'required'))).map(({ value }) => `${value}`);
  const keys = [...new Set([...properties.map(([key]) => key), ...required])].filter((key) => !readOnly.has(key));
  const isPlain = isObject && !isForked && keys.length > 0 && !keywords.some(([name]) => ABOUT_THE_WHOLE.test(name));
  return { isObject, isPlain, keys };
}
