/**
 * The `code` of a `FormglotError`.
 *
 * - `not_a_schema`: something else was given in place of a valibot schema.
 * - `async_schema`: an async schema or function was used where only a synchronous one can run.
 * - `invalid_option`: an option or an argument makes no sense.
 * - `invalid_default`: the default of `optional` does not pass its own schema.
 * - `unsupported_schema`: `AutoFields` was given a schema whose values are not an object.
 */
export type MisuseCode = 'not_a_schema' | 'async_schema' | 'invalid_option' | 'invalid_default' | 'unsupported_schema';

/**
 * Thrown when Formglot is used wrongly, such as with an option that makes no sense. It points to a mistake in the
 * program. Bad input gives problems instead.
 */
export class FormglotError extends Error {
  override readonly name = 'FormglotError';
  /** The kind of mistake. The message has the details. */
  readonly code: MisuseCode;

  constructor(code: MisuseCode, message: string) {
    super(message);
    this.code = code;
  }
}
