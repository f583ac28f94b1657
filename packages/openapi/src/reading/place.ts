import { isFields } from '@formglot/schema/internal.ts';
import { OpenApiError } from '../openapi-error.ts';

/** A value in a document, and where it is. */
export interface DocumentPlace {
  readonly value: unknown;
  readonly pointer: string;
  readonly parent?: DocumentPlace;
}

export function top(document: unknown): DocumentPlace {
  return { value: document, pointer: '#' };
}

/** Only own keys count, so `constructor` is nothing unless the document has it. */
export function at(parent: DocumentPlace, key: string | number): DocumentPlace {
  const holder = Object(parent.value);
  return {
    value: holder === parent.value && Object.hasOwn(holder, key) ? holder[key] : undefined,
    pointer: `${parent.pointer}/${`${key}`.replaceAll('~', '~0').replaceAll('/', '~1')}`,
    parent,
  };
}

/** The key that one segment of a pointer stands for. */
export function unescapeKey(segment: string): string {
  return segment.replaceAll('~1', '/').replaceAll('~0', '~');
}

function nameOf(value: unknown): string {
  if (Array.isArray(value)) return value.length ? 'a list' : 'an empty list';
  if (typeof value === 'string') return `the text ${JSON.stringify(value.slice(0, 40))}`;
  return isFields(value) ? 'an object' : value === undefined ? 'nothing' : String(value);
}

export function refusePlace({ pointer, value }: DocumentPlace, expected: string): never {
  throw new OpenApiError('invalid_document', pointer, `expected ${expected}, but found ${nameOf(value)}`);
}

export function textAt(place: DocumentPlace): string {
  return typeof place.value === 'string' ? place.value : refusePlace(place, 'text');
}

/** For a text that only explains, and whose absence or wrong type does no harm. */
export function noteAt(place: DocumentPlace, key: string): string | undefined {
  const { value } = at(place, key);
  return typeof value === 'string' && value ? value : undefined;
}

export function flagAt(place: DocumentPlace): boolean {
  return typeof place.value === 'boolean' ? place.value : refusePlace(place, 'true or false');
}

export function itemsAt(place: DocumentPlace): DocumentPlace[] {
  return Array.isArray(place.value)
    ? Array.from(place.value, (_, index) => at(place, index))
    : refusePlace(place, 'a list');
}

export function entriesAt(place: DocumentPlace): [string, DocumentPlace][] {
  if (!isFields(place.value)) refusePlace(place, 'an object');
  return Object.keys(place.value)
    .map((key): [string, DocumentPlace] => [key, at(place, key)])
    .filter(([, { value }]) => value !== undefined);
}

export function ifGiven<TValue>(place: DocumentPlace, read: (place: DocumentPlace) => TValue): TValue | undefined {
  return place.value === undefined ? undefined : read(place);
}
