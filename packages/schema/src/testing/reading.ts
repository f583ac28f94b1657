import type * as v from 'valibot';
import { type ValidateOptions, validate } from '../validate.ts';

/** The output, or else the first problem's code with any parameters, so that a test is a list of inputs. */
export function reading(schema: v.GenericSchema, input: unknown, options?: ValidateOptions): unknown {
  const result = validate(schema, input, options);
  return result.ok ? result.value : { code: result.problems[0]?.code, ...result.problems[0]?.params };
}
