import {
  type ConvertedSchema,
  fromOpenApi,
  listOperations,
  OpenApiError,
  type Operation,
  type Unsupported,
} from 'formglot/openapi';
import { type BadSyntax, parseDocument } from './parse-document.ts';

export interface Reading {
  operations: Operation[];
  unsupported: Unsupported[];
  chosen?: { document: unknown; operation: Operation; schema: ConvertedSchema<object> };
  badSyntax?: BadSyntax;
  badDocument?: string;
}

/** As much as can be made of a document: its operations, then the schema of one. */
export function readDocument(text: string, index: number): Reading {
  const reading: Reading = { operations: [], unsupported: [] };
  try {
    const { document, badSyntax } = parseDocument(text);
    if (badSyntax) return { ...reading, badSyntax };
    reading.operations = listOperations(document);
    const operation = reading.operations[index] ?? reading.operations[0];
    if (!operation) throw new OpenApiError('unknown_operation', '#/paths', 'there is no operation');
    const schema = fromOpenApi(document, operation, { onUnsupported: (found) => reading.unsupported.push(found) });
    return { ...reading, chosen: { document, operation, schema } };
  } catch (error) {
    return { ...reading, badDocument: error instanceof Error ? error.message : `${error}` };
  }
}
