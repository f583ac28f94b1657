import { choicesOf } from '../describe/inspect.ts';
import { ownConfig } from '../engine/language.ts';
import { type Config, createSchema, type Dataset, type Node, run, toNode, typeOfField } from '../engine/valibot.ts';
import { boolean } from '../fields/boolean.ts';
import { choice } from '../fields/choice.ts';
import { date } from '../fields/date.ts';
import { type FieldTraits, Refusal } from '../fields/define-field.ts';
import { INTEGER_SPELLING } from '../fields/integer-spelling.ts';
import { number } from '../fields/number.ts';
import { text } from '../fields/text.ts';
import { isBlank } from '../is-blank.ts';
import { isIsoDate } from '../spelling/iso-date.ts';
import { readCount } from '../spelling/read-count.ts';
import { withChoices } from '../to-fault.ts';

export interface LeafSettings {
  readonly numbersToText: boolean;
  readonly trim: boolean;
  /** Nothing is `false`, as from an unticked box. */
  readonly isBox: boolean;
  /** A number that must be whole, so that rounding it would go unnoticed. */
  readonly isWhole?: boolean | undefined;
  /** The choices of a union's other branches. Input is only converted where it has one reading among them all. */
  readonly rivals?: readonly unknown[] | undefined;
}

/** The value to hand to the plain schema, or the reason why there is none. */
type Convert = (input: unknown, config: Config) => unknown;
type LeafConversion = readonly [traits: FieldTraits, convert: Convert];

const MOMENT = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

function readingOf(schema: { readonly field: FieldTraits }): LeafConversion {
  const convert: Convert = (input, config) => {
    const { value, issues } = run(toNode(schema), { value: input }, config);
    const fault = issues?.[0]?.fault;
    return fault?.code ? new Refusal(fault.code, fault.params) : value;
  };
  return [schema.field, convert];
}

function asText(_: Node, { trim, numbersToText }: LeafSettings): LeafConversion {
  const [traits, read] = readingOf(text(trim ? undefined : { trim }));
  const convert: Convert = (input, config) => {
    if (typeof input !== 'string') return numbersToText ? read(input, config) : input;
    // Whether empty text will do is for the schema's own actions to say.
    return !trim ? input : isBlank(input) ? '' : read(input, config);
  };
  return [traits, convert];
}

function countIn(text: string, { locale, spareLocale, limits }: Config): string | undefined {
  return readCount(text, locale, limits?.spelling) ?? (spareLocale && readCount(text, spareLocale, limits?.spelling));
}

function asNumber(_: Node, { isWhole }: LeafSettings): LeafConversion {
  const [traits, read] = readingOf(number());
  const convert: Convert = (input, config) => {
    if (typeof input === 'number') return input;
    const value = read(input, config);
    if (!isWhole || typeof value !== 'number') return value;
    if (typeof input === 'string' && !countIn(input, config)) return new Refusal('int_parsing');
    return Math.abs(value) > Number.MAX_SAFE_INTEGER ? new Refusal('int_parsing_size') : value;
  };
  return [isWhole ? { ...traits, spelling: INTEGER_SPELLING } : traits, convert];
}

function asBigint(): LeafConversion {
  const convert: Convert = (input, config) => {
    if (typeof input === 'number' && Number.isInteger(input))
      return Number.isSafeInteger(input) ? BigInt(input) : new Refusal('int_parsing_size');
    if (typeof input !== 'string' || isBlank(input)) return input;
    const wire = countIn(input, config);
    const whole = wire && /^(-?\d+)(\.0+)?$/.exec(wire)?.[1];
    return whole ? BigInt(whole) : new Refusal('int_parsing');
  };
  return [{ kind: 'integer', spelling: INTEGER_SPELLING }, convert];
}

function asBoolean(_: Node, { isBox }: LeafSettings): LeafConversion {
  const [traits, read] = readingOf(boolean());
  if (isBox) return [traits, read];
  return [{ kind: traits.kind }, (input, config) => (isBlank(input) ? input : read(input, config))];
}

/** A day becomes midnight in UTC. A time counts only with its offset, or it would move with the machine's zone. */
function asDate(): LeafConversion {
  const [traits, read] = readingOf(date());
  const convert: Convert = (input, config) => {
    if (input instanceof Date) return input;
    const [moment, itsDay = ''] = (typeof input === 'string' && MOMENT.exec(input.trim())) || [];
    if (moment && isIsoDate(itsDay) && !Number.isNaN(Date.parse(moment))) return new Date(moment);
    const day = read(input, config);
    return typeof day === 'string' ? new Date(day) : day;
  };
  return [traits, convert];
}

/** The values that a form can offer. A bigint is offered as its text. */
function toChoices(values: readonly unknown[]): (string | number | boolean)[] {
  return values.flatMap((value) => {
    if (typeof value === 'bigint') return `${value}`;
    const isChoice = typeof value === 'string' || typeof value === 'boolean';
    return isChoice || (typeof value === 'number' && Number.isFinite(value)) ? value : [];
  });
}

function asChoice(node: Node, { trim, numbersToText, rivals = [] }: LeafSettings): LeafConversion {
  const own: readonly unknown[] = choicesOf(node) ?? [];
  const traits = { kind: 'choice', choices: toChoices(own) };
  if (!traits.choices.length) return [traits, (input) => input];
  const [, read] = readingOf(choice(toChoices([...own, ...rivals])));
  const convert: Convert = (input, config) => {
    if (own.includes(input)) return input;
    const found = read(input, config);
    if (found instanceof Refusal) return trim && typeof input === 'string' && isBlank(input) ? '' : input;
    if (typeof found !== 'string') return found;
    const big = own.find((value) => typeof value === 'bigint' && `${value}` === found);
    const isAllowed = typeof input === 'string' ? trim || input === input.trim() : numbersToText;
    return big ?? (isAllowed ? found : input);
  };
  return [traits, convert];
}

const READINGS: Readonly<Record<string, (node: Node, settings: LeafSettings) => LeafConversion>> = {
  string: asText,
  number: asNumber,
  bigint: asBigint,
  boolean: asBoolean,
  date: asDate,
  literal: asChoice,
  picklist: asChoice,
  enum: asChoice,
};

export function isPlainLeaf(node: Node): boolean {
  return Object.hasOwn(READINGS, node.type);
}

/** A plain leaf as a field. The leaf still has the last word, so its issues and messages are its own. */
export function coerceLeaf(plain: Node, settings: LeafSettings): Node {
  const [field, convert] = READINGS[plain.type]?.(plain, settings) ?? [];
  if (!field || !convert) return plain;
  return createSchema({
    ...plain,
    ...typeOfField(field),
    field,
    '~plain': plain,
    run(dataset: Dataset, config: Config): Dataset {
      const value = config.strict ? dataset.value : convert(dataset.value, ownConfig(config, dataset));
      const isRefused = value instanceof Refusal;
      const result = run(plain, isRefused ? dataset : { value, wasRead: !!field.spelling }, config);
      result.issues &&= withChoices(result.issues, plain);
      if (!isRefused) return result;
      const { code, params } = value;
      result.issues &&= result.issues.map((issue) => ({ ...issue, fault: { code, params, text: issue.message } }));
      return result;
    },
  });
}
