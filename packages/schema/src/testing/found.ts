import { validate } from '../validate.ts';

/** A result as one line per problem, `field code`, or as its value. */
export function summarize(result) {
  return result.ok ? result.value : result.problems.map(({ field, code }) => `${field} ${code}`.trim());
}

export function found(schema, input, options) {
  return summarize(validate(schema, input, options));
}
