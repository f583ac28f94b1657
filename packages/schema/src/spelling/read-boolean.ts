import { toPlainText } from './to-plain-text.ts';

/** Yes or no in any of the spellings that pydantic takes, else `undefined`. */
export function readBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  const text = typeof value === 'string' || typeof value === 'number' ? toPlainText(`${value}`).trim() : '';
  if (/^(1|on|t|true|y|yes)$/i.test(text)) return true;
  return /^(0|off|f|false|n|no)$/i.test(text) ? false : undefined;
}
