import type { Path } from '@formglot/schema';
import { choicesOf, type Inspection } from '@formglot/schema/internal.ts';
import { PASSWORD_KEY } from './passwords.ts';

const CARD_OR_CODE_KEY =
  /card[_-]?(number|num|no)$|^(cc[_-]?num(ber)?|cv[cv]2?|csc|t?otp)$|^credit[_-]?card$|(security|one[_-]?time|mfa|2fa|otp|verification|sms|recovery|backup|auth)[_-]?code$/i;

/** The `autocomplete` of an input that holds a secret. */
export const SECRET_AUTOCOMPLETE: RegExp = /(-password|cc-number|cc-csc|one-time-code)\b/;

/** Whether a field's key or schema says that it holds a password, a card number or a one-time code. */
export function isSecret(path: Path, found: Inspection | undefined): boolean {
  if (found && choicesOf(found.core)) return false;
  const [key = '', group = ''] = path.filter((step) => typeof step === 'string').reverse();
  const { input, constraints } = found?.core.field ?? {};
  return (
    PASSWORD_KEY.test(key) ||
    CARD_OR_CODE_KEY.test(key) ||
    (/card$/i.test(group) && /^(number|num|no|code)$/.test(key)) ||
    SECRET_AUTOCOMPLETE.test(`${input?.autoComplete}`) ||
    constraints?.format === 'password' ||
    !!found?.actions.some(({ type }) => type === 'credit_card')
  );
}
