import { isRecord } from '../is-record.ts';
import { toKeys } from './faults/located-fault.ts';
import { type Entry, findIn, toEntries } from './find-in.ts';
import type { ReaderContext } from './reader.ts';

/** The query itself was refused, by Apollo, Yoga, graphql-java or Hasura. */
const OF_QUERY =
  /^(GRAPHQL_(PARSE|VALIDATION)_FAILED|OPERATION_RESOLUTION_FAILURE|PERSISTED_QUERY_\w+|InvalidSyntax|(validation|parse)-failed|data-exception|permission-error)$/;
/** Hasura's path goes through the query to an argument, and may go on inside it. */
const IN_ARGUMENT = /\.args\.\w+(?:\[0\])?\.(.+)/;
const ABSENT = /^missing required field '(\w+)'/;

/** Only an error with nothing but a `message` and a `path` could be a validator's. `data` and the form tell then. */
function isGraphQl(error: Entry, answer: Entry, { isField }: ReaderContext): boolean {
  const { message, path, locations, extensions, ...rest } = error;
  if (typeof message !== 'string') return false;
  if (locations !== undefined || isRecord(extensions)) return true;
  if (!Array.isArray(path) || Object.keys(rest).length || !('data' in answer)) return false;
  return `${path[0]}` in Object(answer.data) || !isField({ path: toKeys(path) });
}

/** An error as any other backend would send it: without its `path`, which leads into the query. */
function toBody({ path: _path, locations: _locations, extensions, ...own }: Entry): Entry {
  const { path, ...more }: Entry = isRecord(extensions) ? extensions : {};
  const body = { ...more, ...own };
  const { code = body.classification, message } = body;
  // What is said of a variable is read for its field.
  if (!OF_QUERY.test(`${code}`) || `${message}`.startsWith('Variable "$')) return body;
  const absent = ABSENT.exec(`${message}`)?.[1];
  const field = absent ?? IN_ARGUMENT.exec(`${path}`)?.[1];
  return field ? { field, code: absent ? 'missing' : 'value_error' } : { code };
}

/** A GraphQL answer's errors, each as a body of its own. */
export function splitGraphQl(body: unknown, context: ReaderContext): Entry[] | undefined {
  const split = (list: unknown, answer: Entry) =>
    toEntries(list, (error) => isGraphQl(error, answer, context))?.map(toBody);
  return findIn(body, (node) => (isRecord(node) ? split(node.graphQLErrors ?? node.errors, node) : split(node, {})));
}
