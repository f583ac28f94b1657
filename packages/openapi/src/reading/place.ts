import { isFields } from '@formglot/schema/internal.ts';
import { OpenApiError } from '../openapi-error.ts';

/** A value in a document, and where it is. */
export interface Place {
  readonly value: unknown;
  readonly pointer: string;
  readonly parent?: Place;
}

export function top(document: unknown): Place {
  return { value: document, pointer: '#' };
}

/** Only own keys count, so `constructor` is nothing unless the document has it. */
export function at(parent: Place, key: string | number): Place {
  const holder = Object(parent.value);
  return {
    value: holder === parent.value && Object.hasOwn(holder, key) ? holder[key] : undefined,
    pointer: `${parent.pointer}/${`${key}`.replaceAll('~', '~0').replaceAll('/', '~1')}`,
    parent,
  };
}

function nameOf(value: unknown): string {
  if (Array.isArray(value)) return value.length ? 'a list' : 'an empty list';
  if (typeof value === 'string') return `the text ${JSON.stringify(value.slice(0, 40))}`;
  return isFields(value) ? 'an object' : value === undefined ? 'nothing' : String(value);
}

export function refusePlace({ pointer, value }: Place, expected: string): never {
  throw new OpenApiError('invalid_document', pointer, `expected ${expected}, but found ${nameOf(value)}`);
}

export function textAt(place: Place): string {
  return typeof place.value === 'string' ? place.value : refusePlace(place, 'text');
}

/** For a text that only explains, and whose absence or wrong type does no harm. */
export function noteAt(place: Place, key: string): string | undefined {
  const { value } = at(place, key);
  return typeof value === 'string' && value ? value : undefined;
}

export function flagAt(place: Place): boolean {
  return typeof place.value === 'boolean' ? place.value : refusePlace(place, 'true or false');
}

export function itemsAt(place: Place): Place[] {
  return Array.isArray(place.value)
    ? Array.from(place.value, (_, index) => at(place, index))
    : refusePlace(place, 'a list');
}

export function entriesAt(place: Place): [string, Place][] {
  if (!isFields(place.value)) refusePlace(place, 'an object');
  return Object.keys(place.value)
    .map((key): [string, Place] => [key, at(place, key)])
    .filter(([, { value }]) => value !== undefined);
}

export function ifGiven<TValue>(place: Place, read: (place: Place) => TValue): TValue | undefined {
  return place.value === undefined ? undefined : read(place);
}
