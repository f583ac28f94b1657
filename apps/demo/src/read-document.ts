import {
  type ConvertedSchema,
  fromOpenApi,
  listOperations,
  OpenApiError,
  type Operation,
  type Unsupported,
} from 'formglot/openapi';
import { visit } from 'jsonc-parser';

export interface Reading {
  operations: Operation[];
  unsupported: Unsupported[];
  chosen?: { document: unknown; operation: Operation; schema: ConvertedSchema<object> };
  badJson?: { line: number; column: number };
  badDocument?: string;
}

/** Browsers do not always say where JSON is broken, so a second parser finds the place. */
function findBadJson(text: string): Reading['badJson'] {
  let place: Reading['badJson'];
  const onError = (_: number, _offset: number, _length: number, line: number, column: number) => {
    place ??= { line: line + 1, column: column + 1 };
  };
  visit(text, { onError }, { disallowComments: true });
  return place;
}

/** As much as can be made of a document: its operations, then the schema of one. */
export function readDocument(text: string, index: number): Reading {
  const reading: Reading = { operations: [], unsupported: [] };
  try {
    const badJson = findBadJson(text);
    if (badJson) return { ...reading, badJson };
    const document: unknown = JSON.parse(text);
    reading.operations = listOperations(document);
    const operation = reading.operations[index] ?? reading.operations[0];
    if (!operation) throw new OpenApiError('unknown_operation', '#/paths', 'there is no operation');
    const schema = fromOpenApi(document, operation, { onUnsupported: (found) => reading.unsupported.push(found) });
    return { ...reading, chosen: { document, operation, schema } };
  } catch (error) {
    return { ...reading, badDocument: error instanceof Error ? error.message : `${error}` };
  }
}
