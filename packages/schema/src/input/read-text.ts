import { choicesOf, type Inspection } from '../describe/inspect.ts';
import { isWireType, kindOf, spellingsOf } from './field-kind.ts';

/** A number with a mark that may set off thousands. */
const THOUSANDS = /^\P{L}*\p{Nd}[.,．，。]\p{Nd}{3}/u;

/** The value for text that must be refused, though it looks like wire format. No wire format takes a question mark. */
export function refused(text: string): string {
  return `${text}?`;
}

/** Stands for text that a control does not hand over, such as half a date. */
export const UNREADABLE = '?';

/** The wire value of an input's text. Text that cannot be read stays as it is, for the schema to refuse. */
export function readText(text: string, found: Inspection | undefined, type: string, locale: string): unknown {
  const choices = found && choicesOf(found.core);
  if (choices) {
    // Typed in German, `1.000` is not the wire spelling of the choice 1.
    const isDoubtful =
      !isWireType(type) && THOUSANDS.test(text) && choices.some((choice) => typeof choice === 'number');
    return choices.find((choice) => `${choice}` === text) ?? (isDoubtful ? refused(text) : text || undefined);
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
  return readings.find((wire) => wire !== refused(text)) ?? readings[0] ?? text;
}
