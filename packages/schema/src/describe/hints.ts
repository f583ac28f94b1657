// What a field's message should know of the field: its range, and an example that it takes.
import { type Node, run } from '../engine/valibot.ts';
import { DEFAULT_LIMITS } from '../limits.ts';
import type { Hints } from '../problem.ts';
import type { Inspection } from './inspect.ts';

type Limit = string | number;

const LIMIT = /^(min|max|gt|lt)_value$|^(multiple_of|ends_with)$/;
const DAY = 86_400_000;

function numbers(limits: readonly Limit[], usual: string, step: number): string[] {
  const [low = 12, high = low] = limits.map(Number).sort((a, b) => a - b);
  const near = [(low + high) / 2, low + step, high - step, low, high];
  const steps = near.flatMap((each) => [Math.ceil(each / step) * step, Math.floor(each / step) * step]);
  // A fraction shows the decimal sign.
  const fractions = near.map((each) => Math.floor(each) + 0.5);
  const all = [...fractions, ...steps, ...near, 1.5, 0.5, 1, 0];
  return [usual, '12.5', ...all.map((each) => `${+each.toPrecision(12)}`)];
}

/** The last day of a year shows the order of day and month. */
function days(limits: readonly Limit[]): string[] {
  const times = [...limits.map((limit) => Date.parse(`${limit}`.slice(0, 10))), Date.now()];
  const near = times.flatMap((time) =>
    [0, DAY, -DAY].map((shift) => `${new Date(time + shift).toJSON()}`.slice(0, 10)),
  );
  const years = near.flatMap((day) => [0, -1, 1].map((shift) => `${+day.slice(0, 4) + shift}-12-31`));
  return ['2030-12-31', ...(limits.length ? [] : ['1990-12-31']), ...years, ...near];
}

const zoned = (moments: Limit[]) => moments.flatMap((moment) => [`${moment}`, `${moment}+01:00`]);

/** By a field's kind: examples in wire format, the usual one first. */
const EXAMPLES: readonly [RegExp, (limits: Limit[], found: Inspection, step: number) => Limit[]][] = [
  [/^integer$/, (limits, _, step) => numbers(limits, '12', step)],
  [/^(number|decimal)$/, (limits, _, step) => numbers(limits, '1234.5', step)],
  [/^money$/, (limits, { core }, step) => numbers(limits, core.field?.constraints?.places ? '1234.50' : '12', step)],
  [/^percent$/, (limits, _, step) => numbers(limits, '12.5', step)],
  [/^date$/, days],
  [/^dateTime$/, (limits) => zoned([...days(limits).map((day) => `${day}T21:30`), ...limits])],
  [/^time$/, (limits) => zoned(['21:30', '14:30', '09:30', ...limits])],
  [/^duration$/, (limits) => ['1:30:00', '0:30:00', ...limits, '48:00:00']],
  [
    /^email$/,
    (_, { actions }) => [
      'name@example.com',
      ...actions.flatMap(({ requirement: end }) => ['name', 'name@', 'name@example'].map((start) => `${start}${end}`)),
    ],
  ],
  [/^url$/, (_, { core }) => ['https', core.field?.constraints?.schemes].flat().map((name) => `${name}://example.com`)],
  [/^uuid$/, () => [...'41235678'].map((version) => `1b4e28ba-2fa1-${version}1d2-883f-0016d3cca427`)],
];

function findHints(found: Inspection): Hints {
  const { core } = found;
  const actions = found.actions.filter(({ type }) => LIMIT.test(type));
  const limit = (name: string, type = `${name}_value`) => {
    const given = actions.findLast((action) => action.type === type)?.requirement ?? core.field?.constraints?.[name];
    return typeof given === 'string' || typeof given === 'number' ? given : undefined;
  };
  const [min, max] = [limit('min'), limit('max')];
  const range = min !== undefined && max !== undefined && min !== max && { min, max };
  const limits = [min, max, limit('gt'), limit('lt')].filter((each) => each !== undefined);
  const step = Number(limit('multipleOf', 'multiple_of') ?? 1);
  const examples = EXAMPLES.find(([kinds]) => kinds.test(`${core.field?.kind}`))?.[1](limits, found, step) ?? [];
  // The app's own checks are left out: they may cost a request, or expect more than an example is.
  const config = { limits: DEFAULT_LIMITS, isSpellingFixed: true };
  const fitting = examples.find((each) => {
    const { value, issues } = run(core, { value: `${each}` }, config);
    const holds = (action: Node) =>
      core.field?.checks?.[action.type]?.(value, action.requirement) ??
      !run(action, { value, typed: true }, config).issues;
    return !issues && actions.every(holds);
  });
  return { ...range, ...(fitting !== examples[0] && { example: fitting === undefined ? null : `${fitting}` }) };
}

const known = new WeakMap<object, Hints>();

/** The hints that a problem with this code needs, if any. `key` is the same object for the same schema. */
export function hintsFor(code: string, key: object, inspect: () => Inspection): Hints | undefined {
  const isBound = code.endsWith('_than_equal');
  if (!isBound && !/_(parsing|type|from_float|max_places)$|^finite/.test(code)) return undefined;
  const all = known.get(key) ?? findHints(inspect());
  known.set(key, all);
  const { min, max, example } = all;
  return isBound ? (min === undefined ? undefined : { min, max }) : example === undefined ? undefined : { example };
}

/** A field's `example` trait: the usual one, unless the field's limits refuse that. */
export function fittingExample(usual: string): (found: Inspection) => string | null {
  return (found) => {
    const { example = usual } = hintsFor('date_parsing', found, () => found) ?? {};
    return example;
  };
}
