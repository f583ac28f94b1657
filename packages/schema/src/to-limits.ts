import { FormglotError } from './formglot-error.ts';
import { DEFAULT_LIMITS, type Limits } from './limits.ts';

/** Nothing is greater than `undefined` or `NaN`, so either would lift a limit without a word. */
export function toLimits(given: Partial<Limits> = {}): Limits {
  const set = Object.entries(given).filter(([name, most]) => {
    if (most === undefined || most >= 0) return most !== undefined;
    throw new FormglotError('invalid_option', `limits.${name} must be a count, but is ${most}`);
  });
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(set) };
}
