import { createTranslator } from '@formglot/messages';
import { readErrors } from '../read-errors.ts';

const { translate } = createTranslator();

/** What a person is shown of a body, as `field: message`. The form's own messages have no prefix. */
export function shown(body: unknown, values?: unknown, status = 422): string[] {
  return readErrors(body, { values, status }).map(
    (problem) => `${problem.field && `${problem.field}: `}${translate(problem).message}`,
  );
}
