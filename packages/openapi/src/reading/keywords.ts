import { isFormat } from '../building/formats.ts';
import type { SourceReader } from './create-reader.ts';
import { at, type DocumentPlace, entriesAt, flagAt, ifGiven, itemsAt, noteAt, refusePlace, textAt } from './place.ts';
import { readRecursiveRef } from './recursive-refs.ts';
import { ALL_TYPES, type Bound, type JsonType, type Rules, type Source } from './source.ts';
import { toRegExp } from './to-reg-exp.ts';

interface KeywordContext {
  readonly reader: SourceReader;
  readonly source: Source;
  /** The schema that has the keyword. */
  readonly schema: DocumentPlace;
  readonly keyword: string;
}

/** Reads one keyword. It gives the rules that follow from it, or changes the source's other parts. */
type Keyword = (place: DocumentPlace, reading: KeywordContext) => Rules | undefined;

function numberAt(place: DocumentPlace): number {
  return typeof place.value === 'number' && Number.isFinite(place.value) ? place.value : refusePlace(place, 'a number');
}

function countAt(place: DocumentPlace): number {
  const isCount = Number.isInteger(place.value) && Number(place.value) >= 0;
  return isCount ? Number(place.value) : refusePlace(place, 'a whole number, 0 or more');
}

function typeAt(place: DocumentPlace): JsonType[] {
  const type = ALL_TYPES.find((known) => known === place.value) ?? refusePlace(place, `one of ${ALL_TYPES.join(', ')}`);
  return type === 'number' ? ['integer', type] : [type];
}

function schemasAt(place: DocumentPlace, { read }: SourceReader): Source[] {
  const items = itemsAt(place);
  return items.length ? items.map(read) : refusePlace(place, 'one or more schemas');
}

function patternAt(pattern: string, { pointer }: DocumentPlace, { conversion }: SourceReader): RegExp | undefined {
  const regExp = toRegExp(pattern);
  if (!regExp) conversion.report('invalid_pattern', pointer, `${pattern} is no regular expression in JavaScript`);
  return regExp;
}

function listing(places: readonly DocumentPlace[], { reader, source }: KeywordContext): Rules {
  const listed = places.map((place) => [reader.keyOf(place), place.value] as const);
  return { values: new Map(listed.filter(([key]) => source.rules.values?.has(key) !== false)) };
}

const subschema: Keyword = (place, { reader, keyword }) => ({ [keyword]: reader.read(place) });

/** In draft 4 and OpenAPI 3.0, a flag beside the bound makes it exclusive. */
function bound(exclusive: Bound): Keyword {
  return (place, { schema, keyword }) => ({
    [at(schema, exclusive).value === true ? exclusive : keyword]: numberAt(place),
  });
}

const readRef: Keyword = (place, { reader, source }) => {
  source.ref = reader.readRef(place);
  if (source.ref) source.all = [source.ref, ...source.all];
  return undefined;
};

const readRecursion: Keyword = (place, { reader, source }) => {
  source.recursiveRef = source.ref = readRecursiveRef(place, reader);
  source.all = [source.ref, ...source.all];
  return undefined;
};

const reportUnsupported: Keyword = ({ pointer }, { reader, keyword }) =>
  void reader.conversion.report('unsupported', pointer, `the keyword ${keyword} is not supported`);

const readAll: Keyword = (place, { reader, source }) => {
  source.all = [...source.all, ...schemasAt(place, reader)];
  return undefined;
};

const readFork: Keyword = (place, { reader, source, keyword }) => {
  source.forks = [...source.forks, reader.fork(place.pointer, schemasAt(place, reader), keyword === 'oneOf')];
  return undefined;
};

const readNote: Keyword = (place, { source, keyword }) => {
  Object.assign(source.notes, { [keyword]: keyword === 'readOnly' ? flagAt(place) : textAt(place) || undefined });
  return undefined;
};

const readDefault: Keyword = (place, { reader, source }) => {
  source.notes.default = { ...place, size: reader.keyOf(place).split(',').length };
  return undefined;
};

const readFormat: Keyword = (place, { reader: { conversion } }) => {
  const format = textAt(place);
  if (isFormat(format) || conversion.formats.has(format)) return { format };
  conversion.warn('unknown_format', place.pointer, `the format ${format} is not known, so it is not checked`);
  return undefined;
};

const readItems: Keyword = (place, { reader, schema }) =>
  Array.isArray(place.value)
    ? { prefixItems: itemsAt(place).map(reader.read), items: ifGiven(at(schema, 'additionalItems'), reader.read) }
    : { items: reader.read(place) };

const readPatterns: Keyword = (place, { reader }) => ({
  patternProperties: entriesAt(place).flatMap(([pattern, inner]) => {
    const regExp = patternAt(pattern, inner, reader);
    return regExp ? [[regExp, reader.read(inner)] as const] : [];
  }),
});

const readDependents: Keyword = (place, { reader, source, keyword }) => {
  const read = (inner: DocumentPlace) =>
    keyword === 'dependentRequired' || (keyword === 'dependencies' && Array.isArray(inner.value))
      ? reader.make(inner.pointer, { required: itemsAt(inner).map(textAt) })
      : reader.read(inner);
  const dependents = entriesAt(place).map(([key, inner]) => [key, read(inner)] as const);
  return { dependents: [...(source.rules.dependents ?? []), ...dependents] };
};

const readCondition: Keyword = (place, { reader: { read }, schema }) => ({
  condition: { test: read(place), met: ifGiven(at(schema, 'then'), read), unmet: ifGiven(at(schema, 'else'), read) },
});

/** Each pattern names the keywords that it reads. One with no reader asks nothing of a value, or is read with another. */
const KEYWORDS: readonly [RegExp, Keyword?][] = [
  [/^type$/, (place) => ({ types: (Array.isArray(place.value) ? itemsAt(place) : [place]).flatMap(typeAt) })],
  [/^(title|description|readOnly)$/, readNote],
  [/^default$/, readDefault],
  [/^\$ref$/, readRef],
  [/^\$recursiveRef$/, readRecursion],
  [/^(\$dynamicRef|unevaluatedItems)$/, reportUnsupported],
  [/^allOf$/, readAll],
  [/^(any|one)Of$/, readFork],
  [/^enum$/, (place, reading) => listing(itemsAt(place), reading)],
  [/^const$/, (place, reading) => listing([place], reading)],
  [/^(min|max)(Length|Items|Properties|Contains)$/, (place, { keyword }) => ({ [keyword]: countAt(place) })],
  [/^minimum$/, bound('exclusiveMinimum')],
  [/^maximum$/, bound('exclusiveMaximum')],
  [
    /^exclusiveM(in|ax)imum$/,
    (place, { keyword }) => (typeof place.value === 'boolean' ? undefined : { [keyword]: numberAt(place) }),
  ],
  [
    /^multipleOf$/,
    (place) => ({ multipleOf: numberAt(place) > 0 ? numberAt(place) : refusePlace(place, 'a number above 0') }),
  ],
  [/^pattern$/, (place, { reader }) => ({ pattern: patternAt(textAt(place), place, reader) })],
  [/^format$/, readFormat],
  [
    /^contentMediaType$/,
    (place, { schema }) => (noteAt(schema, 'contentEncoding') ? undefined : { mediaType: textAt(place) }),
  ],
  [/^(writeOnly|uniqueItems)$/, (place, { keyword }) => (flagAt(place) ? { [keyword]: true } : undefined)],
  [/^items$/, readItems],
  [/^prefixItems$/, (place, { reader }) => ({ prefixItems: itemsAt(place).map(reader.read) })],
  [
    /^properties$/,
    (place, { reader }) => ({ properties: new Map(entriesAt(place).map(([key, inner]) => [key, reader.read(inner)])) }),
  ],
  [/^patternProperties$/, readPatterns],
  [/^(contains|not|propertyNames|(additional|unevaluated)Properties)$/, subschema],
  [/^required$/, (place) => ({ required: itemsAt(place).map(textAt) })],
  [/^dependen(cies|tRequired|tSchemas)$/, readDependents],
  [/^if$/, readCondition],
  [/^(then|else|additionalItems|nullable|discriminator)$/],
  [/^(\$(schema|id|anchor|dynamicAnchor|recursiveAnchor|defs|comment|vocabulary)|id|definitions|components)$/],
  [/^(examples?|deprecated|summary|externalDocs|xml|contentEncoding|contentSchema)$|^x-/],
];

/** Puts what a keyword says into its source, or reports that it cannot be honoured. */
export function readKeyword(place: DocumentPlace, reading: KeywordContext): void {
  const { keyword, reader, source } = reading;
  const known = KEYWORDS.find(([names]) => names.test(keyword));
  if (known) Object.assign(source.rules, known[1]?.(place, reading));
  else
    reader.conversion.warn('unsupported', place.pointer, `the keyword ${keyword} is not known, so it is not checked`);
}
