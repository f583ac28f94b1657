export type MisuseCode = 'not_a_schema' | 'async_schema' | 'invalid_option' | 'invalid_default' | 'unsupported_schema';

/** A mistake in the program, as opposed to a mistake in the input. It is thrown, and never becomes a problem. */
export class FormglotError extends Error {
  override readonly name = 'FormglotError';
  readonly code: MisuseCode;

  constructor(code: MisuseCode, message: string) {
    super(message);
    this.code = code;
  }
}
