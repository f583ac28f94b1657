import { choicesOf, type InputHints, type Inspection, inspect, kindOf } from '@formglot/schema/internal.ts';
import { mayBeNegative } from './may-be-negative.ts';

type InputMode = 'text' | 'numeric' | 'decimal' | 'email' | 'url' | 'tel';

// Numbers and dates are typed as text. `type="number"` drops a comma that the browser's own language does not expect,
// so that 1,5 becomes 15 before any script sees it.
const INPUTS: readonly [RegExp, string, InputMode?][] = [
  [/^boolean$/, 'checkbox'],
  [/^(file|blob)$/, 'file'],
  [/^(rfc_)?email$/, 'email', 'email'],
  [/^url$/, 'url', 'url'],
  [/^(integer|u?int\d+)$/, 'text', 'numeric'],
  [/^(number|decimal|float\d+)$/, 'text', 'decimal'],
  [/^iso_date$/, 'date'],
];

export interface InputType {
  readonly type: string;
  readonly inputMode?: InputMode | undefined;
  readonly choices?: readonly (string | number | boolean)[] | undefined;
  readonly multiple?: boolean | undefined;
  readonly accept?: string | undefined;
  /** The other attributes that the field asks for. */
  readonly hints?: Omit<InputHints, 'type' | 'inputMode'>;
}

export function hasLines(value: unknown): boolean {
  return typeof value === 'string' && /[\r\n]/.test(value);
}

const known = new WeakMap<Inspection, InputType>();

/** The control that fits a schema. The rows of a list share theirs. */
export function inputTypeOf(found: Inspection | undefined): InputType {
  if (!found) return { type: 'text' };
  const type = known.get(found) ?? findInputType(found);
  known.set(found, type);
  return type;
}

function findInputType(found: Inspection): InputType {
  const isList = kindOf(found) === 'array';
  const item = isList ? inspect(found.core.item) : found;
  const choices = choicesOf(item.core);
  if (choices?.length === 1 && choices[0] === true) return { type: 'checkbox' };
  if (choices) return { type: isList ? 'checkbox' : 'select', choices, multiple: isList };
  if (found.wrappers.some(({ isQuestion }) => isQuestion)) return { type: 'select' };
  const kinds = [kindOf(item), ...item.actions.map((action) => action.type)];
  const { type: ownType = 'text', inputMode: ownMode, ...hints } = item.core.field?.input ?? {};
  const [, type = ownType, keyboard = ownMode] = INPUTS.find(([names]) => kinds.some((kind) => names.test(kind))) ?? [];
  // The number pads of iOS have no minus sign.
  const inputMode = mayBeNegative(item, kinds) ? 'text' : keyboard;
  const { multiple, accept } = item.core.field?.constraints ?? {};
  return { type, inputMode, hints, multiple: isList || !!multiple, accept: accept ? `${accept}` : undefined };
}
