import { choicesOf, type Inspection, inspect } from '@formglot/schema/describe/inspect.ts';
import type { Spelling } from '@formglot/schema/fields/define-field.ts';

/** A number with a mark that may set off thousands. */
const THOUSANDS = /^\P{L}*\p{Nd}[.,．，。]\p{Nd}{3}/u;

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

const isText = (found: Inspection) => /^(text|string)$/.test(kindOf(found));

/** A union is spelled as the first of its branches that can be, unless one of them takes any text as it is. */
function spellingsOf(found: Inspection | undefined, type: string): Spelling[] {
  if (!found || isWireType(type)) return [];
  // `v.pipe(f.text(), f.decimal())` holds a decimal.
  const keepsText = found.actions.every(({ kind, type: action }) => kind === 'validation' || action.startsWith('trim'));
  if (found.next && keepsText && isText(found)) return spellingsOf(inspect(found.next), type);
  const branches = found.core.type === 'union' ? found.core.options.map((option) => inspect(option)) : [found];
  return branches.some(isText) ? [] : branches.flatMap(({ core }) => core.field?.spelling ?? []);
}

/** The wire value of an input's text. Text that cannot be read stays as it is, for the schema to refuse. */
export function readText(text: string, found: Inspection | undefined, type: string, locale: string): unknown {
  const choices = found && choicesOf(found.core);
  if (choices) {
    // Typed in German, `1.000` is not the wire spelling of the choice 1. No wire format takes a question mark.
    const isDoubtful =
      !isWireType(type) && THOUSANDS.test(text) && choices.some((choice) => typeof choice === 'number');
    return choices.find((choice) => `${choice}` === text) ?? (isDoubtful ? `${text}?` : text || undefined);
  }
  if (kindOf(found) === 'boolean' && /^(true|false)$/.test(text)) return text === 'true';
  if (found?.core.type === 'number') {
    // A plain `v.number()` converts nothing, so it is given what has only one reading.
    const isRound = found.actions.some((action) => action.type.endsWith('integer')) && /[.,]000/.test(text);
    const isPlain = isWireType(type) || (!isRound && /^\s*-?\d+([.,](?!\d{3}\s*$)\d+)?\s*$/.test(text));
    return text ? (isPlain && !Number.isNaN(+text.replace(',', '.')) ? +text.replace(',', '.') : text) : undefined;
  }
  const readings = spellingsOf(found, type).flatMap(({ read }) => read(text, locale) ?? []);
  // One branch of a union may read what another has marked as refused.
  return readings.find((wire) => wire !== `${text}?`) ?? readings[0] ?? text;
}

/** A wire value as an input of this type shows it. */
export function writeText(value: unknown, found: Inspection | undefined, type: string, locale: string): string {
  const spelled = spellingsOf(found, type).reduce<string | undefined>(
    (text, { write }) => text ?? write(value, locale),
    undefined,
  );
  return spelled ?? (value instanceof Date ? value.toJSON()?.slice(0, 10) : undefined) ?? `${value ?? ''}`;
}
