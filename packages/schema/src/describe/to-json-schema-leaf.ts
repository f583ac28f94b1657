import * as v from 'valibot';
import type { Node } from '../engine/valibot.ts';
import { compareDecimals } from '../fields/decimal-math.ts';
import { FLOAT_LIMITS } from '../numeric/float-reader.ts';
import { INTEGER_RANGES } from '../numeric/integer-reader.ts';
import { describeConstraints, joinConstraints, refineKind } from './describe-constraints.ts';
import type { Constraints } from './description.ts';
import { choicesOf } from './inspect.ts';
import { decimalSides, toJsonSchemaRange } from './to-json-schema-range.ts';
import { type Keywords, toJsonSchemaText } from './to-json-schema-text.ts';

type Plain = v.GenericSchema;

/** valibot's actions for which JSON Schema has a format. */
const FORMATS: Readonly<Record<string, string>> = {
  email: 'email',
  rfc_email: 'email',
  url: 'uri',
  uuid: 'uuid',
  iso_date: 'date',
  ipv4: 'ipv4',
  ipv6: 'ipv6',
};

/** The converter copies `v.metadata` into its result. Keywords without a value are left out. */
export function withKeywords(schema: Plain, keywords: Keywords): Plain {
  const given = Object.entries(keywords).filter(([, value]) => value !== undefined);
  return given.length ? v.pipe(schema, v.metadata(Object.fromEntries(given))) : schema;
}

function listed({ oneOf, noneOf }: Constraints, read: (value: unknown) => unknown = (value) => value): Keywords {
  const none = noneOf?.length ? { enum: noneOf.map(read) } : undefined;
  return oneOf?.length === 0 ? { not: {} } : { enum: oneOf?.map(read), not: none };
}

/** A validator compiles a pattern with the `u` flag and no other. */
function isPortable({ source, flags }: Pick<RegExp, 'source' | 'flags'>): boolean {
  try {
    return !/[imsy]/.test(flags) && !!new RegExp(source, 'u');
  } catch {
    return false;
  }
}

function toText(own: Keywords, constraints: Constraints, checks: readonly Node[], core: Node): Plain {
  const format = checks.map(({ type }) => FORMATS[type]).find(Boolean);
  const ofKinds = checks.flatMap(({ type, requirement }) =>
    requirement instanceof RegExp && !FORMATS[type] ? requirement : [],
  );
  const sources = [...(constraints.patterns ?? []), ...ofKinds].filter(isPortable).map(({ source }) => source);
  const [pattern, ...others] = new Set([own.pattern ?? [], sources].flat());
  return withKeywords(v.string(), {
    format,
    ...own,
    pattern,
    allOf: others.length ? others.map((other) => ({ pattern: other })) : undefined,
    minLength: constraints.minLength,
    maxLength: constraints.maxLength,
    // Where a field compares values and not their text, its pattern has these.
    ...(!core.field?.checks?.value && listed(constraints)),
  });
}

function toNumber(constraints: Constraints, isWhole: boolean): Plain {
  const [minimum, maximum, gt, lt, multipleOf] = (['min', 'max', 'gt', 'lt', 'multipleOf'] as const).map((name) =>
    constraints[name] === undefined ? undefined : Number(constraints[name]),
  );
  let number: v.GenericSchema<number> = v.number();
  // The drafts spell these two differently, which the converter knows.
  if (gt !== undefined) number = v.pipe(number, v.gtValue(gt));
  if (lt !== undefined) number = v.pipe(number, v.ltValue(lt));
  const type = isWhole ? 'integer' : undefined;
  return withKeywords(number, { type, minimum, maximum, multipleOf, ...listed(constraints, Number) });
}

/** A number in the safe range, and digits beyond it if the field's range reaches that far. */
function toInteger(constraints: Constraints): Plain {
  const safe = { min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER };
  const number = toNumber(joinConstraints([constraints, safe]), true);
  if (!(compareDecimals(constraints.min, safe.min) < 0 || compareDecimals(constraints.max, safe.max) > 0))
    return number;
  const unsafe = `(?=-?${decimalSides(safe.max)?.beyond})`;
  const pattern = `^${toJsonSchemaRange(constraints, decimalSides)}${unsafe}-?[1-9]\\d*$`;
  return v.union([number, withKeywords(v.string(), { pattern })]);
}

function toComplex(limit?: number): Plain {
  const part = toNumber(limit ? { min: -limit, max: limit } : {}, false);
  return v.object({ re: part, im: part });
}

function toCell(dtype: string): Plain {
  const range = Object.entries(INTEGER_RANGES).find(([kind]) => kind === dtype)?.[1];
  if (range) return toInteger(range);
  if (dtype.startsWith('complex')) return toComplex(dtype === 'complex64' ? FLOAT_LIMITS.float32 : undefined);
  const max = Object.entries(FLOAT_LIMITS).find(([kind]) => kind === dtype)?.[1];
  return max ? toNumber({ min: -max, max }, false) : v.boolean();
}

/** Nested rows, or `{ dtype, shape, data }` as `dump` writes it. */
function toNdArray(constraints: Constraints): Plain {
  const dtype = `${constraints.dtype}`;
  // The field gives its shape as a list of lengths and nulls.
  const shape = constraints.shape as readonly (number | null)[] | undefined;
  const cell = toCell(dtype);
  const row = (item: Plain, length?: number | null) =>
    withKeywords(v.array(item), { minItems: length ?? undefined, maxItems: length ?? undefined });
  const anyRows: Plain = v.array(v.union([cell, v.lazy(() => anyRows)]));
  const rows = shape ? shape.reduceRight(row, cell) : anyRows;
  const size = shape?.reduce((product, length) => (product === null || length === null ? null : product * length), 1);
  const record = v.object({
    dtype: v.nullish(v.picklist(/^complex(128)?$/.test(dtype) ? ['complex', 'complex128'] : [dtype])),
    shape: v.nullish(row(v.nullable(toNumber({ min: -1 }, true)), shape?.length)),
    data: shape ? v.union([row(cell, size), rows]) : rows,
  });
  return v.union([rows, record]);
}

/** A file is no JSON. This is how OpenAPI writes one in a multipart body. */
function toFile({ multiple }: Constraints): Plain {
  const file = withKeywords(v.string(), { format: 'binary' });
  return multiple ? withKeywords(v.array(file), { minItems: 1 }) : file;
}

function toChoice(core: Node, { oneOf, noneOf }: Constraints): Plain | undefined {
  const all = choicesOf(core) ?? [];
  if (!all.every((choice) => /^(string|number|boolean)$/.test(typeof choice))) return undefined;
  const choices = all.filter((choice) => oneOf?.includes(choice) !== false && !noneOf?.includes(choice));
  const [first, ...others] = choices;
  if (first === undefined) return v.never();
  const type = others.every((choice) => typeof choice === typeof first) ? typeof first : undefined;
  if (!others.length) return withKeywords(v.literal(first), { type });
  return withKeywords(type === 'string' ? v.string() : v.unknown(), { type, enum: choices });
}

/** A field or a plain leaf with its checks, or `undefined` if JSON has no such value. */
export function toJsonSchemaLeaf(core: Node, checks: readonly Node[]): Plain | undefined {
  const kind = core.field?.kind ?? core.type;
  const constraints = describeConstraints(core, checks);
  const text = kind === 'string' ? {} : core.field && toJsonSchemaText(kind, constraints);
  if (text) return toText(text, constraints, checks, core);
  const table: [RegExp, () => Plain | undefined][] = [
    [/^(integer|u?int\d+)$/, () => toInteger(constraints)],
    [/^(number|percent|float\d+)$/, () => toNumber(constraints, refineKind('number', checks) === 'integer')],
    [/^boolean$/, () => withKeywords(v.boolean(), listed(constraints))],
    [/^(choice|literal|picklist|enum)$/, () => toChoice(core, constraints)],
    [/^complex$/, () => toComplex()],
    [/^ndarray$/, () => toNdArray(constraints)],
    [/^(file|blob)$/, () => toFile(constraints)],
    [/^(any|unknown|custom)$/, v.unknown],
  ];
  return table.find(([kinds]) => kinds.test(kind))?.[1]();
}
