/**
 * Thrown by `sendTo` when the response does not confirm that the value was saved. A form catches it and shows the
 * backend's errors; other code can read its `response`.
 */
export class NotSavedError extends Error {
  override readonly name = 'NotSavedError';
  readonly response: Response;

  constructor(response: Response) {
    super(`The answer, with status ${response.status}, does not confirm that the value was saved`);
    this.response = response;
  }
}
