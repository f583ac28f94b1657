import { isFields } from '@formglot/schema/internal.ts';
import { OpenApiError } from '../openapi-error.ts';
import { remoteReason } from '../reading/create-reader.ts';
import type { Resolve } from '../reading/create-resolver.ts';
import { at, type DocumentPlace, entriesAt, ifGiven, noteAt, refusePlace } from '../reading/place.ts';
import { refChain, remoteEnd } from './ref-chain.ts';

/**
 * Names one operation of a document, by `path` and `method` or by `operationId`. An entry of `listOperations` will do.
 * `contentType` picks the body if the operation takes several kinds.
 */
export type OperationSelector = (
  | { readonly path: string; readonly method: string }
  | { readonly operationId: string }
) & { readonly contentType?: string | undefined };

export interface FoundOperation {
  readonly path: string;
  /** In lower case. */
  readonly method: string;
  readonly place: DocumentPlace;
  /** The path item, then those that it refers to. */
  readonly items: readonly DocumentPlace[];
}

const METHODS = /^(get|put|post|delete|options|head|patch|trace|query)$/;
const MOST_NAMED = 30;

function checkVersion(root: DocumentPlace): void {
  if (!isFields(root.value))
    refusePlace(root, 'an OpenAPI document, parsed into an object by JSON.parse, or for YAML by the package "yaml"');
  const swagger = at(root, 'swagger');
  const version = at(root, 'openapi');
  if (swagger.value !== undefined)
    throw new OpenApiError(
      'unsupported_version',
      swagger.pointer,
      'Swagger 2.0 is not supported. Convert it to OpenAPI 3 first, as the package "@scalar/openapi-upgrader" does',
    );
  if (typeof version.value !== 'string' && typeof version.value !== 'number')
    refusePlace(version, 'a version such as "3.1.0"');
  if (!/^3(\.|$)/.test(`${version.value}`))
    throw new OpenApiError(
      'unsupported_version',
      version.pointer,
      `OpenAPI ${version.value} is not supported, only 3.0 and 3.1`,
    );
}

function pathsOf(root: DocumentPlace): [string, DocumentPlace][] {
  checkVersion(root);
  return (ifGiven(at(root, 'paths'), entriesAt) ?? []).filter(([path]) => !path.startsWith('x-'));
}

function operationsAt(path: string, item: DocumentPlace, resolve: Resolve): FoundOperation[] {
  const items = refChain(item, resolve);
  const methods = new Map(items.toReversed().flatMap(entriesAt));
  return [...methods]
    .filter(([method]) => METHODS.test(method))
    .map(([method, place]) => {
      if (!isFields(place.value)) refusePlace(place, 'an object');
      return { path, method, place, items };
    });
}

/** The operations in the document's order. A path item in another document has none that could be known. */
export function findOperations(root: DocumentPlace, resolve: Resolve): FoundOperation[] {
  return pathsOf(root).flatMap(([path, item]) => operationsAt(path, item, resolve));
}

export function findOperation(root: DocumentPlace, selector: OperationSelector, resolve: Resolve): FoundOperation {
  const paths = pathsOf(root);
  const { path, method, operationId }: Record<string, unknown> = Object(selector);
  const isByPath = typeof path === 'string' && typeof method === 'string';
  if (!isByPath && typeof operationId !== 'string')
    throw new OpenApiError('invalid_argument', '#/paths', 'name the operation as { path, method } or { operationId }');
  const idOf = ({ place }: FoundOperation) => noteAt(place, 'operationId');
  const item = isByPath ? paths.find(([known]) => known === path)?.[1] : undefined;
  const found = isByPath
    ? item && operationsAt(path, item, resolve).find((one) => one.method === method.toLowerCase())
    : findOperations(root, resolve).find((one) => idOf(one) === operationId);
  if (found) return found;
  const remote = item && remoteEnd(refChain(item, resolve));
  if (remote) throw new OpenApiError('remote_ref', remote.pointer, remoteReason(remote));
  const known = findOperations(root, resolve).map(
    (one) => `${one.method.toUpperCase()} ${one.path}${idOf(one) ? ` (${idOf(one)})` : ''}`,
  );
  const more = known.length > MOST_NAMED ? ` and ${known.length - MOST_NAMED} more` : '';
  const wanted = isByPath ? `${method.toUpperCase()} ${path}` : operationId;
  const reason = `there is no operation ${wanted}. The document has ${known.slice(0, MOST_NAMED).join(', ') || 'none'}${more}`;
  throw new OpenApiError('unknown_operation', '#/paths', reason);
}
