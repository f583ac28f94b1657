import { FormglotError } from '../formglot-error.ts';

/** Throws for an option that makes no sense. `rule` completes "In kind(), …". */
export function checkOption(holds: unknown, kind: string, rule: string): asserts holds {
  if (!holds) throw new FormglotError('invalid_option', `In ${kind}(), ${rule}`);
}
