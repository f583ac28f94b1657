import { hasOffset } from '../spelling/iso-time.ts';
import { checkOption } from './check-option.ts';
import { Refusal } from './define-field.ts';

/** Whether a time must, may or must not say how far it is from UTC. */
export type OffsetRule = 'required' | 'optional' | 'forbidden';

/** Checks the option, and gives the test that it stands for. */
export function offsetRule(kind: string, rule: OffsetRule): (iso: string) => Refusal | undefined {
  checkOption(
    /^(required|optional|forbidden)$/.test(rule),
    kind,
    "offset must be 'required', 'optional' or 'forbidden'",
  );
  return (iso) => {
    if (rule === 'required' && !hasOffset(iso)) return new Refusal('timezone_aware');
    return rule === 'forbidden' && hasOffset(iso) ? new Refusal('timezone_naive') : undefined;
  };
}
