import { DEFAULT_LIMITS } from '../limits.ts';
import type { Spelling } from './define-field.ts';

/**
 * The spelling of a number that is the same in every locale, is sent compact and is shown in groups. `read` gives the
 * compact form, or anything but text for what it refuses.
 */
export function compactSpelling(read: (text: string) => unknown, group: (compact: string) => string): Spelling {
  function toWire(text: unknown): string | undefined {
    const wire = typeof text === 'string' && text.length <= DEFAULT_LIMITS.spelling && read(text);
    return typeof wire === 'string' ? wire : undefined;
  }
  return {
    read: toWire,
    write(value) {
      const wire = toWire(value);
      return wire && group(wire);
    },
  };
}
