export type { ConversionLimits, ConversionOptions } from './conversion.ts';
export { type ConvertedSchema, fromJsonSchema } from './from-json-schema.ts';
export { fromOpenApi } from './from-open-api.ts';
export { listOperations, type Operation } from './list-operations.ts';
export { OpenApiError, type OpenApiErrorCode, type Unsupported } from './openapi-error.ts';
export type { OperationSelector } from './operations/find-operation.ts';
export { type OperationRequest, type RequestOptions, toRequest } from './to-request.ts';
