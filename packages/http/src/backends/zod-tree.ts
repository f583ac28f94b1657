import type { Path } from '@formglot/schema';
import { isRecord } from '../is-record.ts';
import { place } from './faults/located-fault.ts';
import { findIn } from './find-in.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { readSentence } from './sentences/read-sentence.ts';
import { zodSentence } from './sentences/zod-sentence.ts';

/** A mapper can have put an issue in each sentence's place. */
function readMessages(messages: unknown, path: Path, context: ReaderContext): RawError[] {
  return (Array.isArray(messages) ? messages : []).flatMap((message) => {
    const sentence = isRecord(message) ? message.message : message;
    return place({ path }, zodSentence(sentence) ?? readSentence(sentence, context.valueAt({ path })));
  });
}

function readFlattened(node: unknown, context: ReaderContext): RawError[] | undefined {
  if (!isRecord(node)) return undefined;
  const { formErrors = [], fieldErrors = {} } = node;
  if (!Array.isArray(formErrors) || !isRecord(fieldErrors) || !Object.values(fieldErrors).every(Array.isArray))
    return undefined;
  return [
    ...Object.entries(fieldErrors).flatMap(([key, messages]) => readMessages(messages, [key], context)),
    ...readMessages(formErrors, [], context),
  ];
}

function readFormatted(node: unknown, path: Path, context: ReaderContext): RawError[] {
  // Below the root, next-safe-action leaves `_errors` out of a group that has none.
  if (!isRecord(node) || !(path.length || Array.isArray(node._errors))) return [];
  const inner = Object.entries(node).flatMap(([key, child]) =>
    readFormatted(child, [...path, /^\d+$/.test(key) ? +key : key], context),
  );
  return [...readMessages(node._errors, path, context), ...inner];
}

function isBranch(node: unknown): node is { errors: unknown[]; properties?: unknown; items?: unknown } {
  return isRecord(node) && Array.isArray(node.errors);
}

function childrenOf({ properties, items }: { properties?: unknown; items?: unknown }): [string | number, unknown][] {
  return [...Object.entries(isRecord(properties) ? properties : {}), ...(Array.isArray(items) ? items.entries() : [])];
}

function readBranch(node: unknown, path: Path, context: ReaderContext): RawError[] {
  if (!isBranch(node)) return [];
  return [
    ...readMessages(node.errors, path, context),
    ...childrenOf(node).flatMap(([key, child]) => readBranch(child, [...path, key], context)),
  ];
}

/** Many backends send `{ errors: [sentences] }`. It is zod's tree if it has branches, or nothing but zod's wording. */
function isTree(node: unknown): boolean {
  if (!isBranch(node)) return false;
  const children = childrenOf(node).flatMap(([, child]) => child ?? []);
  return children.length ? children.every(isBranch) : Object.keys(node).length === 1 && node.errors.every(zodSentence);
}

/** Reads what zod's `flatten`, `format` and `treeify` make of an error. They keep only the sentences. */
export function readZodTree(body: unknown, context: ReaderContext): RawError[] | undefined {
  return findIn(body, (node) => {
    const formatted = readFormatted(node, [], context);
    return formatted.length ? formatted : isTree(node) ? readBranch(node, [], context) : readFlattened(node, context);
  });
}
