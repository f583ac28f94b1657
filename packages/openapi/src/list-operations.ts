import { findOperations } from './operations/find-operation.ts';
import { layOut, type Parameter } from './operations/lay-out.ts';
import { createResolver } from './reading/create-resolver.ts';
import { noteAt, top } from './reading/place.ts';

/** One entry of `listOperations`. Pass it as it is to `fromOpenApi` or `toRequest` to select that operation. */
export interface Operation {
  readonly path: string;
  /** In lower case, as the document has it. */
  readonly method: string;
  readonly operationId?: string;
  readonly summary?: string;
  /** How the body is sent, if there is one. */
  readonly contentType?: string;
  /** The form's keys, by the part of the request that they go in. */
  readonly keys: Readonly<Record<'path' | 'query' | 'header' | 'body', readonly string[]>>;
  /** Set where one key holds the whole body: a list, a file, or an object that cannot stand beside the parameters. */
  readonly bodyKey?: string;
}

/**
 * Lists the operations of a parsed OpenAPI 3 document, in its order, such as for a menu. Their schemas are not
 * converted, so one that cannot be does not hide the others.
 *
 * @example
 * const titles = listOperations(document).map(({ method, path }) => `${method} ${path}`);
 */
export function listOperations(document: unknown): Operation[] {
  const root = top(document);
  const resolve = createResolver(root);
  return findOperations(root, resolve).map((operation) => {
    const { path, method, place } = operation;
    const { parameters, body } = layOut(operation, resolve);
    const keysIn = (where: Parameter['location']) =>
      parameters.filter(({ location }) => location === where).map(({ key }) => key);
    const operationId = noteAt(place, 'operationId');
    const summary = noteAt(place, 'summary');
    return {
      path,
      method,
      ...(operationId && { operationId }),
      ...(summary && { summary }),
      ...(body && { contentType: body.contentType }),
      keys: { path: keysIn('path'), query: keysIn('query'), header: keysIn('header'), body: body?.keys ?? [] },
      ...(body?.key && { bodyKey: body.key }),
    };
  });
}
