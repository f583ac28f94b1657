/** What `sendTo` throws for an answer that is no success. A form reads it; other code can look at `response`. */
export class NotSavedError extends Error {
  override readonly name = 'NotSavedError';
  readonly response: Response;

  constructor(response: Response) {
    super(`The answer, with status ${response.status}, does not confirm that the value was saved`);
    this.response = response;
  }
}
