/** A rule in a document that the converted schema does not enforce, as `onUnsupported` gets it. */
export interface Unsupported {
  /** `unknown_format` and `invalid_default` are about annotations, and are never thrown. Nor is an unknown keyword. */
  readonly code: 'unsupported' | 'remote_ref' | 'invalid_pattern' | 'unknown_format' | 'invalid_default';
  /** A JSON pointer after `#`, such as `#/components/schemas/Item/unevaluatedItems`. */
  readonly pointer: string;
  readonly message: string;
}

/** The `code` of an `OpenApiError`, which says why a document could not be converted or a request not be made. */
export type OpenApiErrorCode =
  | Exclude<Unsupported['code'], 'unknown_format' | 'invalid_default'>
  | 'invalid_document'
  | 'unsupported_version'
  | 'unknown_operation'
  | 'dangling_ref'
  | 'circular_ref'
  | 'limit_exceeded'
  | 'invalid_argument';

/** Thrown when a document cannot be converted, or a request cannot be made from it. The message names the place. */
export class OpenApiError extends Error {
  override readonly name = 'OpenApiError';
  readonly code: OpenApiErrorCode;
  /** The place in the document, such as `#/components/schemas/Item/minimum`. */
  readonly pointer: string;
  /** Everything that cannot be honoured, if that is the reason. `code` and `pointer` are those of the first. */
  readonly unsupported: readonly Unsupported[];

  constructor(code: OpenApiErrorCode, pointer: string, reason: string, unsupported: readonly Unsupported[] = []) {
    super(unsupported.length ? unsupported.map(({ message }) => message).join('\n') : atPlace(pointer, reason));
    this.code = code;
    this.pointer = pointer;
    this.unsupported = unsupported;
  }
}

export function atPlace(pointer: string, reason: string): string {
  return `At ${pointer === '#' ? 'the top of the document (#)' : pointer}: ${reason}`;
}
