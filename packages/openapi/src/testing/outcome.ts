import { validate } from '@formglot/schema';
import { summarize } from '@formglot/schema/testing/found.ts';
import { fromJsonSchema } from '../index.ts';

/** The output for an input, or its problems as `field code`. */
export function outcome(schema, input, options) {
  return summarize(validate(fromJsonSchema(schema), input, options));
}

export function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

export const object = (properties, required = [], more = {}) => ({ type: 'object', properties, required, ...more });
