import { isFields } from '@formglot/schema/internal.ts';
import { OpenApiError } from '../openapi-error.ts';
import type { Resolve } from '../reading/create-resolver.ts';
import {
  at,
  type DocumentPlace,
  entriesAt,
  flagAt,
  ifGiven,
  itemsAt,
  noteAt,
  refusePlace,
  textAt,
} from '../reading/place.ts';
import type { FoundOperation } from './find-operation.ts';
import { outlineBody } from './outline-body.ts';
import { refChain, remoteEnd } from './ref-chain.ts';

const LOCATIONS = ['path', 'query', 'header', 'cookie'] as const;

export interface Parameter {
  /** Its key in the form: its name, unless another parameter has that too. */
  readonly key: string;
  readonly name: string;
  readonly location: (typeof LOCATIONS)[number];
  readonly place: DocumentPlace;
  readonly schema: DocumentPlace;
  readonly description: string | undefined;
  readonly isRequired: boolean;
  /** Set where the parameter has `content` and no style. */
  readonly contentType: string | undefined;
}

export interface Body {
  readonly contentType: string;
  readonly encoding: 'json' | 'urlencoded' | 'multipart' | 'raw';
  /** The media type object. */
  readonly place: DocumentPlace;
  readonly isRequired: boolean;
  readonly isObject: boolean;
  /** The key that holds the whole body. Without one, the body's own keys are the form's. */
  readonly key: string | undefined;
  readonly keys: readonly string[];
}

/** Where each part of a request stands in its form. */
export interface Layout {
  readonly parameters: readonly Parameter[];
  readonly body: Body | undefined;
  /** References to parameters and bodies in other documents. */
  readonly remote: readonly DocumentPlace[];
}

/** In order of preference. */
const ENCODINGS: readonly [RegExp, Body['encoding']][] = [
  [/^application\/json\s*(;|$)/i, 'json'],
  [/^[^;]*[/+]json\s*(;|$)/i, 'json'],
  [/^application\/x-www-form-urlencoded/i, 'urlencoded'],
  [/^multipart\/form-data/i, 'multipart'],
  [/^\*\/\*$/, 'json'],
  [/^/, 'raw'],
];

/** OpenAPI has these described elsewhere, and says to ignore them as parameters. */
const RESERVED_HEADERS = /^(accept|content-type|authorization)$/i;

function readParameter(chain: readonly DocumentPlace[], place: DocumentPlace): Parameter {
  const name = textAt(at(place, 'name'));
  const where = at(place, 'in');
  const location =
    LOCATIONS.find((known) => known === where.value) ?? refusePlace(where, `one of ${LOCATIONS.join(', ')}`);
  const [contentType, media = place] = ifGiven(at(place, 'content'), entriesAt)?.[0] ?? [];
  const description = chain.map((link) => noteAt(link, 'description')).find(Boolean);
  const isRequired = location === 'path' || !!ifGiven(at(place, 'required'), flagAt);
  return { key: name, name, location, place, schema: at(media, 'schema'), description, isRequired, contentType };
}

/** A name in the path that no parameter declares still has to be filled in. */
function impliedParameters({ path, place }: FoundOperation): Parameter[] {
  return Array.from(path.matchAll(/\{([^{}]+)\}/g), ([, name]) =>
    readParameter([], { ...place, value: { name, in: 'path' } }),
  );
}

function freeKey(wanted: string, taken: ReadonlySet<string>): string {
  let key = wanted;
  while (taken.has(key)) key = `_${key}`;
  return key;
}

function readBody(
  request: DocumentPlace,
  taken: ReadonlySet<string>,
  resolve: Resolve,
  wanted?: string,
): Body | undefined {
  const content = at(request, 'content');
  const all = entriesAt(content);
  const offered = all.filter(([type]) => wanted === undefined || type === wanted);
  if (wanted !== undefined && !offered.length) {
    const reason = `the body cannot be ${wanted}, only ${all.map(([type]) => type).join(', ')}`;
    throw new OpenApiError('unknown_operation', content.pointer, reason);
  }
  const [best] = ENCODINGS.flatMap(([types, encoding]) =>
    offered.filter(([type]) => types.test(type)).map(([contentType, place]) => ({ contentType, place, encoding })),
  );
  if (!best) return undefined;
  if (!isFields(best.place.value)) refusePlace(best.place, 'an object');
  const { isObject, isPlain, keys } = outlineBody(at(best.place, 'schema'), resolve);
  const fitsBeside = taken.size ? isPlain && !keys.some((key) => taken.has(key)) : isObject;
  const key = fitsBeside && best.encoding !== 'raw' ? undefined : freeKey('body', taken);
  const isRequired = !!ifGiven(at(request, 'required'), flagAt);
  return { ...best, isRequired, isObject, key, keys: key ? [key] : keys };
}

export function layOut(operation: FoundOperation, resolve: Resolve, contentType?: string): Layout {
  const remote: DocumentPlace[] = [];
  const open = <TRead>(place: DocumentPlace, read: (chain: DocumentPlace[], end: DocumentPlace) => TRead): TRead[] => {
    const chain = refChain(place, resolve);
    const ref = remoteEnd(chain);
    if (ref) remote.push(ref);
    return ref ? [] : [read(chain, chain.at(-1) ?? place)];
  };
  const declared = [...operation.items.toReversed(), operation.place]
    .flatMap((holder) => ifGiven(at(holder, 'parameters'), itemsAt) ?? [])
    .flatMap((place) => open(place, readParameter))
    // The browser sends cookies by itself, and lets no script set them on a request.
    .filter(({ location, name }) => location !== 'cookie' && !(location === 'header' && RESERVED_HEADERS.test(name)));
  // Of two with one name and location, the later and nearer one counts.
  const distinct = new Map(
    [...impliedParameters(operation), ...declared].map((one) => [`${one.location} ${one.name}`, one]),
  );
  const taken = new Set<string>();
  const parameters = [...distinct.values()].map((parameter) => {
    const { name, location } = parameter;
    const key = freeKey(taken.has(name) ? `${location}_${name}` : name, taken);
    taken.add(key);
    return { ...parameter, key };
  });
  const [body] =
    ifGiven(at(operation.place, 'requestBody'), (place) =>
      open(place, (_, request) => readBody(request, taken, resolve, contentType)),
    ) ?? [];
  return { parameters, body, remote };
}
