import type { Config } from '../engine/valibot.ts';
import { DEFAULT_LIMITS } from '../limits.ts';
import { toPlainText } from '../spelling/to-plain-text.ts';
import { trimIdentifier } from '../spelling/trim-text.ts';

/** An ASCII identifier without what pasting and input methods add to it. Empty if it is no text, or too long. */
export function tidyIdentifier(input: unknown, { limits = DEFAULT_LIMITS }: Config, strict: boolean): string {
  if (typeof input !== 'string' || input.length > limits.spelling) return '';
  return strict ? input : trimIdentifier(toPlainText(input));
}
