import { isFields } from '@formglot/schema/internal.ts';
import { at, type DocumentPlace, flagAt, ifGiven, refusePlace } from '../reading/place.ts';
import type { Parameter } from './lay-out.ts';

type Pair = [name: string, text: string];

export interface Style {
  readonly name: string;
  readonly explode: boolean;
}

/** The first is the default. */
const STYLES: Readonly<Record<Parameter['location'], readonly [string, ...string[]]>> = {
  path: ['simple', 'label', 'matrix'],
  query: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'],
  header: ['simple'],
  cookie: ['form'],
};
const DELIMITERS: Readonly<Record<string, string>> = { spaceDelimited: '%20', pipeDelimited: '%7C' };

/** The style of a parameter, or of an encoding in a URL-encoded body, which has a query's. */
export function styleAt(place: DocumentPlace, location: Parameter['location']): Style {
  const known = STYLES[location];
  const given = at(place, 'style');
  const name =
    known.find((one) => one === (given.value ?? known[0])) ?? refusePlace(given, `one of ${known.join(', ')}`);
  return { name, explode: ifGiven(at(place, 'explode'), flagAt) ?? name === 'form' };
}

export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null;
}

/** No style says how to nest, so what lies deeper is JSON. */
export function toText(value: unknown): string {
  return typeof value === 'object' ? JSON.stringify(value) : `${value}`;
}

/** Half a surrogate pair would make `encodeURIComponent` throw. */
export function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
}

function partsOf(name: string, value: unknown, escapeText: (text: string) => string): Pair[] {
  const parts = isFields(value) ? Object.entries(value) : [value].flat().map((item) => [name, item] as const);
  return parts.filter(([, part]) => isGiven(part)).map(([key, part]) => [escapeText(key), escapeText(toText(part))]);
}

function deepPairs(name: string, value: unknown): string[] {
  if (!isGiven(value)) return [];
  if (typeof value !== 'object') return [`${encode(name)}=${encode(`${value}`)}`];
  return Object.entries(Object(value)).flatMap(([key, part]) => deepPairs(`${name}[${key}]`, part));
}

/** The encoded `name=value` pairs of a query or a URL-encoded body. */
export function spellPairs(name: string, value: unknown, style: Style): string[] {
  if (style.name === 'deepObject') return deepPairs(name, value);
  const parts = partsOf(name, value, encode);
  if (style.explode || !parts.length) return parts.map((pair) => pair.join('='));
  const texts = isFields(value) ? parts.flat() : parts.map(([, text]) => text);
  return [`${encode(name)}=${texts.join(DELIMITERS[style.name] ?? ',')}`];
}

/** The text of a parameter in a path or a header. */
export function spellText(name: string, value: unknown, style: Style, escapeText: (text: string) => string): string {
  if (style.name === 'matrix')
    return spellPairs(name, value, style)
      .map((pair) => `;${pair}`)
      .join('');
  const texts = partsOf(name, value, escapeText).map((pair) =>
    isFields(value) ? pair.join(style.explode ? '=' : ',') : pair[1],
  );
  return style.name === 'label' ? `.${texts.join(style.explode ? '.' : ',')}` : texts.join();
}
