// Random schemas from all of valibot's containers, wrappers and methods, each with inputs that come near it.
import fc from 'fast-check';
import * as v from 'valibot';

const JUNK = fc.constantFrom(undefined, null, '', 'a', 'abc', 0, 5, 12, true);
const either = (...inputs) =>
  fc.oneof(...inputs.map((arbitrary) => ({ arbitrary, weight: 4 })), { arbitrary: JUNK, weight: 1 });
const group = (input) => fc.record({ a: input, b: input }, { requiredKeys: [], noNullPrototype: true });
const BY_NAME = { ...v };
const later = (value) => Promise.resolve(value);
const size = (value) => JSON.stringify(value ?? 0).length;

/** Wrappers that keep their schema's verdict on any value that is given. */
export const TRANSPARENT = {
  message: (schema, V) => V.message(schema, 'No'),
  config: (schema, V) => V.config(schema, { abortPipeEarly: true }),
  'config with lang': (schema, V) => V.config(schema, { lang: 'de' }),
  cache: (schema, V) => V.cache(schema),
  optional: (schema, V) => V.optional(schema),
  exactOptional: (schema, V) => V.exactOptional(schema),
  undefinedable: (schema, V) => V.undefinedable(schema),
  nullable: (schema, V) => V.nullable(schema),
  nullish: (schema, V) => V.nullish(schema),
  nonOptional: (schema, V) => V.nonOptional(schema),
  nonNullable: (schema, V) => V.nonNullable(schema),
  nonNullish: (schema, V) => V.nonNullish(schema),
  unwrap: (schema, V) => V.unwrap(V.optional(schema)),
  lazy: (schema, V) => V.lazy(() => schema),
  pipe: (schema, V) => V.pipe(schema, V.title('A')),
  union: (schema, V) => V.union([schema, V.never()]),
  intersect: (schema, V) => V.intersect([schema, schema]),
};

/** Each gets a schema with its inputs, and `as`, which picks a function's async twin where the schema needs it. */
const STEPS = {
  ...Object.fromEntries(
    ['optional', 'exactOptional', 'undefinedable', 'nullable', 'nullish'].flatMap((name) => [
      [name, ([schema, input], as) => [as(name)(schema), either(input)]],
      [`${name} with default`, ([schema, input], as) => [as(name)(schema, () => 'abc'), either(input)]],
    ]),
  ),
  ...Object.fromEntries(
    ['nonOptional', 'nonNullable', 'nonNullish', 'cache'].map((name) => [
      name,
      ([schema, input], as) => [as(name)(schema), input],
    ]),
  ),
  message: ([schema, input]) => [v.message(schema, 'No'), input],
  abortEarly: ([schema, input]) => [v.config(schema, { abortEarly: true }), input],
  abortPipeEarly: ([schema, input]) => [v.config(schema, { abortPipeEarly: true }), input],
  fallback: ([schema, input], as) => [as('fallback')(schema, 'fell'), input],
  'other fallback': ([schema, input], as) => [as('fallback')(schema, () => 7), input],
  fallbackAsync: ([schema, input]) => [v.fallbackAsync(schema, () => later('fell later')), input],
  optionalAsync: ([schema, input]) => [v.optionalAsync(schema, () => later(5)), either(input)],
  lazy: ([schema, input], as) => [as('lazy')(() => schema), input],
  check: ([schema, input], as) => [
    as('pipe')(
      schema,
      v.check((value) => size(value) % 3 > 0),
    ),
    input,
  ],
  transform: ([schema, input], as) => [as('pipe')(schema, v.transform(size)), input],
  checkAsync: ([schema, input]) => [
    v.pipeAsync(
      schema,
      v.checkAsync((value) => later(size(value) % 4 > 0)),
    ),
    input,
  ],
  transformAsync: ([schema, input]) => [
    v.pipeAsync(
      schema,
      v.transformAsync((value) => later([value])),
    ),
    input,
  ],
  array: ([schema, input], as) => [as('array')(schema), either(fc.array(input, { maxLength: 3 }))],
  ...Object.fromEntries(
    ['tuple', 'looseTuple', 'strictTuple'].map((name) => [
      name,
      ([schema, input], as) => [as(name)([schema]), fc.array(input, { maxLength: 2 })],
    ]),
  ),
  tupleWithRest: ([schema, input], as) => [as('tupleWithRest')([schema], schema), fc.array(input, { maxLength: 3 })],
  ...Object.fromEntries(
    ['object', 'looseObject', 'strictObject'].map((name) => [
      name,
      ([schema, input], as) => [as(name)({ a: schema }), either(group(input))],
    ]),
  ),
  objectWithRest: ([schema, input], as) => [as('objectWithRest')({ a: schema }, schema), group(input)],
  record: ([schema, input], as) => [as('record')(v.picklist(['a', 'b']), schema), group(input)],
  set: ([schema, input], as) => [as('set')(schema), fc.array(input, { maxLength: 2 }).map((items) => new Set(items))],
  map: ([schema, input], as) => [
    as('map')(v.string(), schema),
    group(input).map((fields) => new Map(Object.entries(fields))),
  ],
  union: ([schema, input], as) => [as('union')([v.literal('a'), schema, v.number()]), either(input)],
  intersect: ([schema, input], as) => [
    as('intersect')([as('object')({ a: schema }), as('object')({ b: schema })]),
    group(input),
  ],
  variant: ([schema, input], as) => [
    as('variant')('kind', [
      v.object({ kind: v.literal('x') }),
      as('object')({ kind: v.exactOptional(v.literal('y')), a: schema }),
    ]),
    fc.record({ kind: fc.constantFrom('x', 'y', 'z'), a: input }, { requiredKeys: [], noNullPrototype: true }),
  ],
  partialCheck: ([schema, input], as) => [
    as('pipe')(
      as('object')({ a: schema, b: schema }),
      v.forward(
        v.partialCheck([['a']], ({ a }) => size(a) % 2 > 0),
        ['b'],
      ),
    ),
    group(input),
  ],
  // These apply to an object as it is, also to one inside a wrapper. Anything else is first put into one.
  ...Object.fromEntries(
    [['partial'], ['required'], ['pick', ['a']], ['omit', ['b']]].map(([name, keys]) => [
      name,
      ([schema, input], as) => {
        const method = keys ? BY_NAME[name] : as(name);
        const isObject = schema.entries?.a && !schema.pipe;
        return isObject
          ? [method(schema, keys), input]
          : [method(as('object')({ a: schema, b: schema }), keys), group(input)];
      },
    ]),
  ),
};

/** Gives `{ name, build, input }`, for leaves that are each a name, a function that makes the schema, and inputs. */
export function compositions(leaves) {
  const steps = fc.array(fc.constantFrom(...Object.keys(STEPS)), { maxLength: 5 });
  return fc.tuple(fc.constantFrom(...leaves), steps).chain(([[leaf, make, inputs], names]) => {
    const build = () =>
      names.reduce(
        (inner, name) => STEPS[name](inner, (key) => BY_NAME[inner[0].async ? `${key}Async` : key]),
        [make(), either(fc.constantFrom(...inputs))],
      );
    return build()[1].map((input) => ({ name: [leaf, ...names].join(' < '), input, build: () => build()[0] }));
  });
}
