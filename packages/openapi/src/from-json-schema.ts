import type * as v from 'valibot';
import { createBuilder } from './building/create-builder.ts';
import { type ConversionOptions, convert } from './conversion.ts';
import { OpenApiError } from './openapi-error.ts';
import { createReader } from './reading/create-reader.ts';
import { at, top } from './reading/place.ts';
import { finishing } from './sending/finish-output.ts';

/**
 * The valibot schema that `fromJsonSchema` and `fromOpenApi` return. A document is only known at run time, so any field
 * name is allowed unless you give `TValue`.
 */
export type ConvertedSchema<TValue = Record<string, unknown>> = v.GenericSchema<TValue, TValue>;

/**
 * Converts a JSON Schema of draft 4 to 2020-12 into a valibot schema of Formglot's fields, for a form or for
 * `validate`. A document that cannot be converted throws an `OpenApiError`.
 *
 * @example
 * const schema = fromJsonSchema({ type: 'object', properties: { price: { type: 'number' } } });
 * f.validate(schema, { price: '1,5' }, { locale: 'de' }); // value: { price: 1.5 }
 */
export function fromJsonSchema<TValue = Record<string, unknown>>(
  schema: unknown,
  options: ConversionOptions = {},
): ConvertedSchema<TValue> {
  const root = top(schema);
  if (at(root, 'openapi').value ?? at(root, 'swagger').value)
    throw new OpenApiError('invalid_document', '#', 'this is an OpenAPI document, which fromOpenApi takes');
  const node: unknown = convert(options, (conversion) => {
    const reader = createReader(root, conversion);
    const source = reader.read(root);
    reader.finish();
    const builder = createBuilder(reader, true);
    const built = builder.item([source]);
    builder.finish();
    return Object.assign(built, { finishOutput: finishing({}) });
  });
  // Only the caller can know the type of a document's values.
  return node as ConvertedSchema<TValue>;
}
