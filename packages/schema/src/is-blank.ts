import type { Node } from './engine/valibot.ts';

/** Whether nothing was entered: no value, NaN, only spaces and invisible marks, or a file input with no file. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') {
    // Most text starts with a visible ASCII character, and then no pattern has to run.
    const first = value.charCodeAt(0);
    return !(first > 32 && first < 127) && !/[^\s\u200b-\u200f\u061c\u202a-\u202e\u2060-\u2069]/.test(value);
  }
  if (typeof value !== 'object') return value === undefined || Number.isNaN(value);
  if (value === null) return true;
  // An untouched file input gives an empty FileList, and FormData turns that into a file with no name and no content.
  return (
    (typeof FileList !== 'undefined' && value instanceof FileList && !value.length) ||
    (value instanceof Blob && !value.size && 'name' in value && !value.name)
  );
}

/** Whether a value is blank, or is what the field in this schema takes for blank. */
export function isBlankFor(node: Node, value: unknown): boolean {
  return node.wrapped ? isBlankFor(node.wrapped, value) : isBlank(value) || !!node.field?.isEmpty?.(value);
}
