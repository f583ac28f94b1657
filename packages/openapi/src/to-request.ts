import { isFields, locate, mapLeaves, type Node, toNode, valueAt } from '@formglot/schema/internal.ts';
import { fromOpenApi } from './from-open-api.ts';
import { OpenApiError } from './openapi-error.ts';
import { type FoundOperation, findOperation, type OperationSelector } from './operations/find-operation.ts';
import { type Body, layOut, type Parameter } from './operations/lay-out.ts';
import { encode, isGiven, spellPairs, spellText, styleAt, toText } from './operations/spell-parameter.ts';
import { createResolver } from './reading/create-resolver.ts';
import { at, type DocumentPlace, noteAt, top } from './reading/place.ts';
import { mayLackOffset, meantAsWritten, withOffset } from './sending/with-offset.ts';

/** Options of `toRequest`, to send to another server than the document names. */
export interface RequestOptions {
  /** The start of the URL, before the operation's path. By default the first of the document's `servers`, if any. */
  readonly baseUrl?: string | undefined;
}

/** What `toRequest` returns. Send it with `fetch(request.url, request)`, or return it from `sendTo`'s function. */
export interface OperationRequest {
  readonly url: string;
  /** In upper case. */
  readonly method: string;
  readonly headers: Record<string, string>;
  readonly body?: string | FormData | Blob;
}

function serverOf({ place, items }: FoundOperation, root: DocumentPlace): string {
  const server = [place, ...items, root].map((holder) => at(at(holder, 'servers'), 0)).find(({ value }) => value);
  const fill = (whole: string, name: string) =>
    (server && noteAt(at(at(server, 'variables'), name), 'default')) ?? whole;
  return (server && noteAt(server, 'url'))?.replace(/\{([^{}]+)\}/g, fill) ?? '';
}

function fillPath(path: string, texts: ReadonlyMap<string, string>, { pointer }: DocumentPlace): string {
  return path.replace(/\{([^{}]+)\}/g, (_, name: string) => {
    const text = texts.get(name) ?? '';
    // A URL reads these as steps through folders, so the request would go to another operation.
    if (/^\.{0,2}$/.test(text))
      throw new OpenApiError('invalid_argument', pointer, `the path parameter ${name} cannot be missing, "." or ".."`);
    return text;
  });
}

function toMultipart(fields: [string, unknown][], encodings: DocumentPlace): FormData {
  const data = new FormData();
  for (const [key, value] of fields) {
    const type = noteAt(at(encodings, key), 'contentType');
    if (type && /^[^,]*json$/.test(type) && ![value].flat().some((item) => item instanceof Blob))
      data.append(key, new Blob([JSON.stringify(value)], { type }));
    else
      for (const item of [value].flat().filter(isGiven)) data.append(key, item instanceof Blob ? item : toText(item));
  }
  return data;
}

function toUrlEncoded(fields: [string, unknown][], encodings: DocumentPlace): string {
  const pairs = fields.flatMap(([key, value]) => {
    const encoding = at(encodings, key);
    const isStyled = isGiven(at(encoding, 'style').value ?? at(encoding, 'explode').value);
    // With no style, OpenAPI sends an object as JSON.
    return spellPairs(key, isFields(value) && !isStyled ? toText(value) : value, styleAt(encoding, 'query'));
  });
  return pairs.join('&');
}

/** The body with its type. `fetch` must write the type of multipart data itself, since that holds the boundary. */
function encodeBody({ encoding, contentType, place }: Body, content: unknown): [string | FormData | Blob, string?] {
  const fields = isFields(content) ? Object.entries(content).filter(([, value]) => isGiven(value)) : [];
  const exact = contentType.includes('*') ? undefined : contentType;
  if (encoding === 'json') return [JSON.stringify(content), exact ?? 'application/json'];
  if (encoding === 'multipart') return [toMultipart(fields, at(place, 'encoding'))];
  if (encoding === 'urlencoded') return [toUrlEncoded(fields, at(place, 'encoding')), exact];
  return [content instanceof Blob ? content : toText(content), exact];
}

/** For an output that no form has finished. The document is only converted if the output has a time in it. */
function withOffsets(document: unknown, selector: OperationSelector, output: object): unknown {
  let schema: Node | undefined;
  return mapLeaves(output, (leaf, path) => {
    if (!mayLackOffset(leaf) || meantAsWritten.get(Object(document))?.has(leaf)) return leaf;
    schema ??= toNode(fromOpenApi(document, selector, { onUnsupported() {} }));
    return withOffset(leaf, locate(schema, path, (at) => valueAt(output, at))[0]);
  });
}

/**
 * Builds the HTTP request for an operation from the output of its `fromOpenApi` schema, with each value in the path,
 * the query, a header or the body. It does not send the request.
 *
 * @example
 * const request = toRequest(document, { path: '/orders', method: 'post' }, value);
 * await fetch(request.url, request);
 */
export function toRequest(
  document: unknown,
  selector: OperationSelector,
  output: object,
  options: RequestOptions = {},
): OperationRequest {
  const value = withOffsets(document, selector, output);
  const root = top(document);
  const resolve = createResolver(root);
  const operation = findOperation(root, selector, resolve);
  const { parameters, body } = layOut(operation, resolve, selector.contentType);
  const given = (where: Parameter['location']) =>
    parameters
      .map((parameter) => ({ ...parameter, part: valueAt(value, [parameter.key]) }))
      .filter(({ location, part }) => location === where && isGiven(part))
      .map(({ name, part, place, contentType }) => {
        const spelled = contentType?.includes('json') ? JSON.stringify(part) : part;
        return [name, spelled, styleAt(place, where)] as const;
      });
  const inPath = new Map(given('path').map((one) => [one[0], spellText(...one, encode)]));
  const query = given('query')
    .flatMap((one) => spellPairs(...one))
    .join('&');
  const headers = Object.fromEntries(given('header').map((one) => [one[0], spellText(...one, String)]));
  const base = (options.baseUrl ?? serverOf(operation, root)).replace(/\/$/, '');
  // With no base, a path that starts with two slashes would name another host.
  const path = fillPath(operation.path, inPath, operation.place).replace(/^[/\\\s]*/, '/');
  const request = { url: `${base}${path}${query && '?'}${query}`, method: operation.method.toUpperCase(), headers };
  const isOwn = ([key]: [string, unknown]) => !parameters.some((parameter) => parameter.key === key);
  const own = isFields(value) ? Object.fromEntries(Object.entries(value).filter(isOwn)) : value;
  const content = body?.key ? valueAt(value, [body.key]) : own;
  if (!body || content === undefined) return request;
  const [encoded, type] = encodeBody(body, content);
  return { ...request, headers: { ...headers, ...(type && { 'Content-Type': type }) }, body: encoded };
}
