import { choicesOf, type Inspection, inspect } from '../describe/inspect.ts';
import type { Spelling } from '../fields/define-field.ts';

/** Whether an input's value is in wire format in every locale. */
export function isWireType(type: string): boolean {
  return /^(number|range|date|time|datetime-local|month|week|hidden|select.*|radio|checkbox)$/.test(type);
}

/** The name of the field, or of the plain valibot schema: `decimal`, `string`, `array`. */
export function kindOf(found: Inspection | undefined): string {
  return found?.core.field?.kind ?? found?.core.type ?? '';
}

export function controlOf(found: Inspection | undefined): 'choice' | 'file' | undefined {
  if (/^(file|blob)$/.test(kindOf(found))) return 'file';
  return found && choicesOf(found.core) && 'choice';
}

/** Whether leaving it blank is allowed. */
export function mayBeAbsent({ isOptional, wrappers }: Inspection): boolean {
  return !!isOptional || wrappers.some(({ type }) => type === 'nullable');
}

const isText = (found: Inspection) => /^(text|string)$/.test(kindOf(found));

/** A union is spelled as the first of its branches that can be, unless one of them takes any text as it is. */
export function spellingsOf(found: Inspection | undefined, type = 'text'): Spelling[] {
  if (!found || isWireType(type)) return [];
  // `v.pipe(f.text(), f.decimal())` holds a decimal.
  const keepsText = found.actions.every(({ kind, type: action }) => kind === 'validation' || action.startsWith('trim'));
  if (found.next && keepsText && isText(found)) return spellingsOf(inspect(found.next));
  const branches = found.core.type === 'union' ? found.core.options.map((option) => inspect(option)) : [found];
  return branches.some(isText) ? [] : branches.flatMap(({ core }) => core.field?.spelling ?? []);
}

/** Whether the app's own code gets the text before a field does, as a `transform` that takes off a unit. */
export function editsText(found: Inspection | undefined): boolean {
  return !!found && (found.next ? !spellingsOf(found).length : found.wrappers.some(({ type }) => type === 'wrap'));
}
